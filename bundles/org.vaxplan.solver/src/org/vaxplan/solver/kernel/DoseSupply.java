package org.vaxplan.solver.kernel;

import java.util.Arrays;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;

/** The doses that a plan may use, from its first day on. The vaccines' own stores are the model's. */
public final class DoseSupply {
  /** Fewer doses than this could not be told from rounding. */
  static final double FEWEST_DOSES = 1e-6;

  private final double[] capacity;
  private final double stock;
  private final boolean laterDosesFirst;
  private final boolean atOnce;
  private final int horizon;
  private final double most;

  private DoseSupply(
      double[] capacity, double stock, boolean laterDosesFirst, boolean atOnce, int horizon) {
    this.atOnce = atOnce;
    this.horizon = Math.min(horizon, capacity.length);
    this.capacity = capacity;
    this.stock = stock;
    this.laterDosesFirst = laterDosesFirst;
    double largest = 0;
    for (double doses : capacity) {
      largest = Math.max(largest, doses);
    }
    most = largest;
  }

  /**
   * @param days how far to look ahead
   * @param dosingDays on how many of those days, from the first, doses can be given
   */
  public static DoseSupply of(Vaccination supply, State from, int days, int dosingDays) {
    double[] capacity = new double[days];
    for (int t = 0; t < Math.min(days, dosingDays); t++) {
      capacity[t] = supply.capacityOn(from.day() + t);
    }
    double stock = supply.stock().orElse(Double.POSITIVE_INFINITY)
        - (from.totalDosesGiven()
            - supply.given().stream().mapToDouble(GivenDoses::doses).sum());
    return new DoseSupply(capacity, Math.max(0, stock), false, false, days);
  }

  /** A copy in which later doses must be given as soon as they are due, and all doses as soon as they can be, or need not. */
  public DoseSupply withTiming(boolean laterFirst, boolean allAtOnce) {
    return new DoseSupply(capacity, stock, laterFirst, allAtOnce, horizon);
  }

  /** A copy in which a solver changes only so many days from the first, and keeps the start's other doses. */
  public DoseSupply withHorizon(int days) {
    return new DoseSupply(capacity, stock, laterDosesFirst, atOnce, days);
  }

  /** The number of days, from the first, whose doses a solver may change. */
  int horizon() {
    return horizon;
  }

  /** The number of days. */
  public int days() {
    return capacity.length;
  }

  /** The most doses on day t. */
  public double capacity(int t) {
    return capacity[t];
  }

  /** The largest capacity of any day. */
  public double most() {
    return most;
  }

  /** The most doses in all; infinite without a stock. */
  public double stock() {
    return stock;
  }

  /** Whether later doses must be given as soon as they are due. */
  public boolean laterDosesFirst() {
    return laterDosesFirst;
  }

  /** Whether no dose may wait in store while someone could have it, except for a later dose that is promised. */
  public boolean isAtOnce() {
    return atOnce;
  }

  /** A copy whose days offer no more than can be used, so that steps are scaled to real doses. */
  DoseSupply atMost(double usable) {
    double[] less = new double[capacity.length];
    for (int t = 0; t < less.length; t++) {
      less[t] = Math.min(capacity[t], Math.min(stock, usable));
    }
    return new DoseSupply(less, stock, laterDosesFirst, atOnce, horizon);
  }

  /** What is left after the first day, on which so many doses were given. */
  DoseSupply after(double doses) {
    return new DoseSupply(
        Arrays.copyOfRange(capacity, 1, capacity.length),
        Math.max(0, stock - doses),
        laterDosesFirst,
        atOnce,
        horizon - 1);
  }
}
