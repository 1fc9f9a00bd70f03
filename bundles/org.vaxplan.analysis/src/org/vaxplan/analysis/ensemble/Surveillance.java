package org.vaxplan.analysis.ensemble;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Random;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.strategy.run.Observer;

/**
 * What a strategy knows of the epidemic: a report that is some days old and miscounts the infected,
 * brought up to date only for the doses given since. One instance serves one run.
 */
final class Surveillance implements Observer {
  private final Uncertainty uncertainty;
  private final Deque<State> pending = new ArrayDeque<>();

  /** The algorithms of this class are fixed by its specification, down to the last bit. */
  private final Random random;

  /** The state into which the nominal model turns one susceptible of each group who has a dose. */
  private final double[] afterDose;

  Surveillance(Scenario nominal, long seed) {
    int n = nominal.size();
    double[] oneEach = new double[n];
    Arrays.fill(oneEach, 1);
    this.uncertainty = nominal.uncertainty();
    this.random = new Random(seed);
    this.afterDose = new double[Dynamics.width(n)];
    new Dynamics(nominal).step(new double[afterDose.length], new double[n], oneEach, afterDose);
  }

  @Override
  public State observe(State truth) {
    pending.addLast(truth);
    State report =
        pending.size() > uncertainty.delayDays() ? pending.removeFirst() : pending.getFirst();
    int n = truth.size();
    State.Builder seen = State.builder(truth.day(), n).intensiveCare(report.intensiveCare());
    for (int k = 0; k < n; k++) {
      double dosed = Math.min(report.susceptible(k), truth.dosesGiven(k) - report.dosesGiven(k));
      double susceptible = report.susceptible(k) - dosed;
      double immune = report.get(Compartment.RECOVERED, k) + dosed * afterDose[Dynamics.R * n + k];
      // One number for each group and day, whatever the state, so that all strategies meet the
      // same.
      double error = StrictMath.exp(uncertainty.noise() * random.nextGaussian());
      // Miscounted people are taken from the immune or added to them, so the group keeps its size.
      double extra = Math.min(report.infected(k) * (error - 1), immune + susceptible);
      seen.set(Compartment.SUSCEPTIBLE, k, Math.max(0, susceptible - Math.max(0, extra - immune)))
          .set(
              Compartment.VACCINATED,
              k,
              report.get(Compartment.VACCINATED, k) + dosed * afterDose[Dynamics.V * n + k])
          .set(Compartment.INFECTED, k, report.infected(k) + extra)
          .set(Compartment.RECOVERED, k, Math.max(0, immune - extra))
          .set(Compartment.DECEASED, k, report.get(Compartment.DECEASED, k))
          .dosesGiven(k, truth.dosesGiven(k));
    }
    return seen.build();
  }
}
