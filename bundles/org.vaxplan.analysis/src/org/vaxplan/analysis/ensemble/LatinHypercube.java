package org.vaxplan.analysis.ensemble;

import java.util.Objects;
import org.vaxplan.model.Scenario;

/**
 * One dimension of a Latin hypercube: the range from 0 to 1 is cut into as many strata as there are
 * draws, and each draw gets one. The shuffle is computed, not stored, so it needs no memory.
 *
 * @param seed this dimension's own
 * @param count the number of draws
 */
record LatinHypercube(long seed, int count) {
  private static final int ROUNDS = 8;

  /** A Feistel network on fewer bits than this shuffles unevenly. */
  private static final int FEWEST_BITS = 3;

  /** The draw's stratum: a Feistel permutation, applied until it lands below the count. */
  int of(int index) {
    int bits = Math.max(FEWEST_BITS, (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(count)) / 2);
    int mask = (1 << bits) - 1;
    int stratum = Objects.checkIndex(index, count);
    do {
      for (long round = 1; round <= ROUNDS; round++) {
        int low = stratum & mask;
        int scrambled = (int) Seeds.derive(seed, round << Integer.SIZE | low) & mask;
        stratum = low << bits | (stratum >>> bits ^ scrambled);
      }
    } while (stratum >= count);
    return stratum;
  }

  /** The one of a fitted scenario's draws that lies at this draw's share of them; without a fit, the scenario. */
  Scenario fitDraw(Scenario scenario, int index) {
    return scenario
        .uncertainty()
        .fit()
        .map(fit -> fit.draw(scenario, (int) (share(index) * fit.draws().size())))
        .orElse(scenario);
  }

  /** A random point in the draw's stratum, never 0 or 1. */
  double share(int index) {
    double within = ((Seeds.derive(seed, index) >>> 34) + 0.5) / (1 << 30);
    return (of(index) + within) / count;
  }
}
