package org.vaxplan.analysis.ensemble;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.strategy.run.Observer;

/**
 * What a strategy knows of the epidemic: a report that is some days old and miscounts the infected,
 * brought up to date only for the doses since. One instance serves one run.
 */
final class NoisyObserver implements Observer {
  private final Uncertainty uncertainty;
  private final Epidemic nominal;
  private final Dynamics dynamics;
  private final StateLayout layout;
  private final Deque<State> pending = new ArrayDeque<>();

  /** The algorithms of this class are fixed by its specification, down to the last bit. */
  private final Random random;

  NoisyObserver(Scenario nominal, long seed) {
    this.uncertainty = nominal.uncertainty();
    this.nominal = Epidemic.of(nominal);
    this.dynamics = Dynamics.of(nominal);
    this.layout = dynamics.layout();
    this.random = new Random(seed);
  }

  @Override
  public State observe(State real) {
    State truth = nominal.fitting(real);
    pending.addLast(truth);
    State report =
        pending.size() > uncertainty.delayDays() ? pending.removeFirst() : pending.getFirst();
    double[] x = StateArrays.of(report, layout);
    addDoses(x, report.day(), truth);
    State.Builder seen = truth.toBuilder();
    for (int o = 0; o < nominal.scenario().allOutcomes().size(); o++) {
      for (int k = 0; k < truth.size(); k++) {
        seen.inCare(o, k, report.inCare(o, k));
      }
    }
    for (int k = 0; k < truth.size(); k++) {
      // One number for each group and day, whatever the state, so that all strategies meet the
      // same.
      miscount(x, k, StrictMath.exp(uncertainty.noise() * random.nextGaussian()));
      for (Block block : layout.blocks()) {
        seen.people(
            block.stage(),
            block.status(),
            k,
            Math.max(0, StateLayout.sum(x, layout.parts(block), k)));
      }
    }
    return seen.build();
  }

  /** Lets the doses that the nominal model expects to have worked since the report take effect on it. */
  private void addDoses(double[] x, int reportDay, State truth) {
    DoseIndex index = layout.doses();
    int past = dynamics.rules().memory();
    double[][] given = new double[past + truth.day() - reportDay + 1][];
    Arrays.setAll(given, i -> StateArrays.dosesBefore(reportDay - past + i, truth, index));
    double[] work = dynamics.newWork();
    double[] doses = new double[index.columns()];
    int susceptible = layout.offsets(Stage.SUSCEPTIBLE)[0];
    for (int t = past; t + 1 < given.length; t++) {
      for (int c = 0; c < doses.length; c++) {
        double most = layout.listsVaccines() ? Double.POSITIVE_INFINITY : x[susceptible + c];
        doses[c] = Math.min(most, given[t + 1][c] - given[t][c]);
      }
      dynamics.vaccinate(given[t], given, t, doses, work, x);
    }
  }

  /** Miscounted people are taken from the immune or added to them, so the group keeps its size. */
  private void miscount(double[] x, int k, double error) {
    int[] immune = layout.offsets(Compartment.RECOVERED);
    int[] susceptible = layout.offsets(Compartment.SUSCEPTIBLE);
    double spare = StateLayout.sum(x, immune, k);
    double extra = Math.min(
        StateLayout.sum(x, layout.infected(), k) * (error - 1),
        spare + StateLayout.sum(x, susceptible, k));
    add(x, layout.infected(), k, extra);
    add(x, immune, k, -Math.min(extra, spare));
    add(x, susceptible, k, -Math.max(0, extra - spare));
  }

  /** Adds people to some blocks in proportion or, where those are empty, to the unvaccinated recovered. */
  private void add(double[] x, int[] blocks, int k, double people) {
    double total = StateLayout.sum(x, blocks, k);
    if (total > 0) {
      for (int offset : blocks) {
        x[offset + k] += people * (x[offset + k] / total);
      }
    } else if (people > 0) {
      x[layout.offsets(Stage.RECOVERED)[0] + k] += people;
    }
  }
}
