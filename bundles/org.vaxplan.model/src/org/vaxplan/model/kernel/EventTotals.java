package org.vaxplan.model.kernel;

import java.util.List;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/** Each stratum's deaths and infections over some days, as they are and discounted to day 0. Not thread-safe. */
public final class EventTotals {
  /** What is counted. */
  public enum Event {
    /** Deaths. */
    DEATH,
    /** Infections. */
    INFECTION,
    /** Infections, of which a vaccinated case counts for less, as its fatality is lower. Only with outcomes. */
    SEVERE_INFECTION,
    /** The exposed and infectious of day 0. */
    INITIAL,
    /** The same, of which a vaccinated case counts for less. */
    SEVERE_INITIAL
  }

  private final Dynamics dynamics;
  private final int n;
  private final double[][] plain;
  private final double[][] discounted;

  /** Starts with nothing counted. */
  public EventTotals(Dynamics dynamics) {
    this.dynamics = dynamics;
    n = dynamics.layout().groups();
    plain = new double[Event.values().length][n];
    discounted = new double[plain.length][n];
  }

  /** Adds the day that led from x to next, whose infections are given. */
  public void add(int day, double[] x, double[] next, double[] infections) {
    add(plain, 1, x, next, infections);
    dynamics
        .scenario()
        .economics()
        .ifPresent(economics -> add(discounted, economics.discount(day), x, next, infections));
  }

  /** Adds the exposed and infectious of the state of day 0. */
  public void addInitial(double[] x) {
    for (int offset : dynamics.layout().infected()) {
      Status status = dynamics.layout().blockAt(offset).status();
      for (double[][] sums : List.of(plain, discounted)) {
        for (int k = 0; k < n; k++) {
          sums[Event.INITIAL.ordinal()][k] += x[offset + k];
          sums[Event.SEVERE_INITIAL.ordinal()][k] +=
              x[offset + k] * dynamics.effects().severity(status, k);
        }
      }
    }
  }

  /** A stratum's count. */
  public double count(Event event, int stratum) {
    return plain[event.ordinal()][stratum];
  }

  /** The same with each day's weight, if the scenario has economics. */
  public double discounted(Event event, int stratum) {
    return discounted[event.ordinal()][stratum];
  }

  /** The deaths in all strata. */
  public double deaths() {
    return sum(Event.DEATH);
  }

  /** The infections in all strata. */
  public double infections() {
    return sum(Event.INFECTION);
  }

  private double sum(Event event) {
    double sum = 0;
    for (double count : plain[event.ordinal()]) {
      sum += count;
    }
    return sum;
  }

  private void add(double[][] sums, double weight, double[] x, double[] next, double[] infections) {
    StateLayout layout = dynamics.layout();
    int dead = layout.offsets(Stage.DECEASED)[0];
    double[] deaths = sums[Event.DEATH.ordinal()];
    for (int k = 0; k < n; k++) {
      deaths[k] += weight * (next[dead + k] - x[dead + k]);
    }
    Vectors.add(sums[Event.INFECTION.ordinal()], weight, infections, 0, n);
    double[] severe = sums[Event.SEVERE_INFECTION.ordinal()];
    for (int k = 0; layout.outcomes().countsInfections() && k < n; k++) {
      severe[k] += weight * next[layout.outcomes().infections(true) + k];
    }
  }
}
