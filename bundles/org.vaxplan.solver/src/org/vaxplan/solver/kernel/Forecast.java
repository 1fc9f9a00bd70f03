package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.Dynamics;

/** The states that a plan leads to, and the gradient of anything that depends on them. */
public final class Forecast {
  /** Adds a quantity's own dependence on one day's state to its gradient. */
  @FunctionalInterface
  public interface Sensitivity {
    /** Adds to p the partial derivatives by x, the state t days into the forecast. */
    void add(int t, double[] x, double[] p);
  }

  private final Dynamics dynamics;
  private final int firstDay;
  private final double[] capacity;
  private final double stock;
  private final double mostDoses;
  private final double[][] states;
  private final double[][] forces;
  private final double[] costate;
  private final double[] scratch;

  /**
   * @param days how far to look ahead
   * @param dosingDays on how many of those days, from the first, doses can be given
   */
  public Forecast(Dynamics dynamics, Vaccination supply, State from, int days, int dosingDays) {
    this(
        dynamics,
        from.day(),
        Dynamics.vector(from),
        Math.max(0, supply.stock().orElse(Double.POSITIVE_INFINITY) - from.totalDosesGiven()),
        IntStream.range(0, days)
            .mapToDouble(t -> t < dosingDays ? supply.capacityOn(from.day() + t) : 0)
            .toArray());
  }

  private Forecast(Dynamics dynamics, int firstDay, double[] start, double stock, double[] supply) {
    int n = dynamics.size();
    this.dynamics = dynamics;
    this.firstDay = firstDay;
    this.stock = stock;
    states = new double[supply.length + 1][Dynamics.width(n)];
    states[0] = start;
    forces = new double[supply.length][n];
    costate = new double[Dynamics.width(n)];
    scratch = new double[2 * n];
    double usable =
        Math.min(stock, IntStream.range(0, n).mapToDouble(this::takers).sum());
    capacity = Arrays.stream(supply).map(doses -> Math.min(usable, doses)).toArray();
    mostDoses = Arrays.stream(capacity).max().orElse(0);
  }

  /** The rest of this forecast, once the first day's doses have been delivered. */
  public Forecast after(double[] doses) {
    double[] force = new double[groups()];
    double[] next = new double[states[0].length];
    dynamics.force(firstDay, states[0], force);
    dynamics.step(states[0], force, doses, next);
    return new Forecast(
        dynamics,
        firstDay + 1,
        next,
        Math.max(0, stock - Arrays.stream(doses).sum()),
        Arrays.copyOfRange(capacity, 1, capacity.length));
  }

  /** The equations. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** The scenario's day on which the forecast starts. */
  public int firstDay() {
    return firstDay;
  }

  /** The number of steps. */
  public int days() {
    return forces.length;
  }

  /** The number of groups. */
  public int groups() {
    return dynamics.size();
  }

  /** The most doses on day t. */
  public double capacity(int t) {
    return capacity[t];
  }

  /** The most doses from now on; infinite without a stock. */
  public double stock() {
    return stock;
  }

  /** The people of a group who could take a dose at the start. */
  public double takers(int k) {
    return dynamics.eligible(states[0], k, 0);
  }

  /**
   * Whether the solver gives the group doses. A remnant of under half a person and a millionth of a
   * day's doses gets none: the range of prices that fills it is too narrow for a search to hit.
   */
  boolean isOpen(int k) {
    return takers(k) >= Math.max(Limits.FEWEST_DOSES, Math.min(0.5, 1e-6 * mostDoses));
  }

  /** The largest capacity of any day. */
  double mostDoses() {
    return mostDoses;
  }

  /** The state on day t of the last simulation; the array is reused. */
  public double[] state(int t) {
    return states[t];
  }

  /** The force of infection on day t of the last simulation; the array is reused. */
  public double[] force(int t) {
    return forces[t];
  }

  /** A plan without doses. */
  public double[][] noDoses() {
    return new double[days()][groups()];
  }

  /** Simulates the doses as they are, even if they leave fewer than no people. */
  public void simulate(double[][] doses) {
    for (int t = 0; t < forces.length; t++) {
      dynamics.force(firstDay + t, states[t], forces[t]);
      dynamics.step(states[t], forces[t], doses[t], states[t + 1]);
    }
  }

  /** Simulates the doses cut to the people, the capacity and the stock, and returns those. */
  public double[][] deliver(double[][] doses) {
    double[][] delivered = noDoses();
    double left = stock;
    for (int t = 0; t < forces.length; t++) {
      dynamics.force(firstDay + t, states[t], forces[t]);
      left -= dynamics.deliver(
          states[t], forces[t], doses[t], Math.max(0, Math.min(capacity[t], left)), delivered[t]);
      dynamics.step(states[t], forces[t], delivered[t], states[t + 1]);
    }
    return delivered;
  }

  /** Writes the gradient by the doses at the last simulation, in one backward sweep. */
  public void gradient(Sensitivity sensitivity, double[][] byDoses) {
    Arrays.fill(costate, 0);
    for (int t = forces.length - 1; t >= 0; t--) {
      sensitivity.add(t + 1, states[t + 1], costate);
      dynamics.stepBack(firstDay + t, states[t], forces[t], costate, byDoses[t], scratch);
    }
  }

  /**
   * Writes, for each day and group of the last simulation, the share of that day's remaining
   * susceptibles who would escape infection to the end: what one dose takes off the final S.
   */
  public void escape(double[][] shares) {
    int last = forces.length - 1;
    Arrays.fill(shares[last], 1);
    for (int t = last - 1; t >= 0; t--) {
      for (int k = 0; k < shares[t].length; k++) {
        shares[t][k] = shares[t + 1][k] * (1 - forces[t + 1][k]);
      }
    }
  }
}
