package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EarliestDoses;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.kernel.LaterPeriod;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;

/**
 * The states that a plan leads to (single shooting), and the gradient of anything that depends on them, by
 * the discrete adjoint method. For {@code x(t+1) = F(x(t), u(t))} and a quantity {@code Σ g(x(t))}, it goes back
 * through {@code p(t) = ∂g/∂x + (∂F/∂x)ᵀ·p(t+1)}; the gradient by a day's doses is {@code (∂F/∂u)ᵀ·p(t+1)}.
 */
public final class Forecast {
  /** Adds a quantity's own dependence on one day's state to its gradient. */
  @FunctionalInterface
  public interface Sensitivity {
    /** Adds to p the partial derivatives by x, the state t days into the forecast. */
    void add(int t, double[] x, double[] p);
  }

  /** Chooses one day's doses while a forecast is simulated. */
  @FunctionalInterface
  public interface Policy {
    /** Gives the doses of day t of the forecast, out of what is available then. */
    void give(int t, DoseSource today);
  }

  /** A region that lacks 1% of its fair share weighs as much as this many percent of the cost. */
  private static final double UNFAIRNESS_WEIGHT = 50;

  private final Dynamics dynamics;
  private final DoseSupply supply;
  private final int firstDay;
  /** The days before the first whose doses still matter; their states come first in {@link #states}. */
  private final int past;

  private final double[][] states;
  private final double[][] work;
  private final Optional<LaterPeriod> later;
  private final double[][] unstarted;
  private final double[] costate;
  private final double[] scratch;
  private final LocalMethod method;
  private final Rollout rollout;
  private final double[] none;

  /** The error, as a share of all days of illness, at which a series may stand for the rest of the later days. */
  private double negligible = 1e-7;

  /** By day and region, the doses that fair shares asked for in the last delivery. */
  private final double[][] leastDoses;

  /** The largest share of those that a region then lacked. */
  private double unfairness;

  private int end;
  private int allocated;

  /** A forecast for as many days as the supply covers. */
  public Forecast(Dynamics dynamics, DoseSupply supply, State from) {
    this(dynamics, supply, from, Optional.empty());
  }

  /** The same, perhaps followed by the later days without doses. */
  public Forecast(Dynamics dynamics, DoseSupply supply, State from, Optional<LaterPeriod> later) {
    this(dynamics, supply, from.day(), history(dynamics, from), later);
  }

  private Forecast(
      Dynamics dynamics,
      DoseSupply supply,
      int firstDay,
      double[][] history,
      Optional<LaterPeriod> later) {
    this.dynamics = dynamics;
    this.firstDay = firstDay;
    past = history.length - 1;
    this.later = later;
    end = supply.days();
    work = new double[end + (later.isPresent() ? later.get().days() : 0)][];
    states = Arrays.copyOf(history, history.length + work.length);
    for (int t = 0; t < end; t++) {
      makeRoom(t);
    }
    unstarted = new double[end][groups()];
    none = new double[dynamics.layout().doses().columns()];
    costate = new double[dynamics.layout().width()];
    scratch = dynamics.newScratch();
    method = LocalMethod.of(dynamics.rules());
    this.supply = supply.atMost(usableDoses());
    rollout = new Rollout(dynamics.rules(), this.supply, firstDay, history);
    leastDoses = new double[days()][limits().fairShares().size()];
  }

  /** The rest of this forecast, once the first day's doses have been delivered. */
  public Forecast after(double[] doses) {
    dynamics.step(firstDay, states, past, doses, work[0]);
    double[][] history = Arrays.copyOfRange(states, 1, past + 2);
    history[past] = history[past].clone();
    return new Forecast(
        dynamics, supply.after(Arrays.stream(doses).sum()), firstDay + 1, history, later);
  }

  /** The equations. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** The capacities and the stock. */
  public DoseSupply supply() {
    return supply;
  }

  /** The scenario's day on which the forecast starts. */
  public int firstDay() {
    return firstDay;
  }

  /** The number of days with doses to plan. */
  public int days() {
    return unstarted.length;
  }

  /** The last day of the last simulation: {@link #days}, and those of the later days that were simulated. */
  public int end() {
    return end;
  }

  /** The later days after {@link #end}, on each of which the ill shrink by the same factor as on the last. */
  public int daysAfterEnd() {
    return later.isPresent() && later.get().endsInSeries() ? work.length - end : 0;
  }

  /** A measure of what the last simulation cost: its days, times the numbers that a day works on. */
  public double work() {
    return (double) end * dynamics.work();
  }

  /** Sets the error allowed in the later days, as a share of all days of illness. */
  public void neglect(double share) {
    negligible = share;
  }

  /** The number of groups. */
  public int groups() {
    return dynamics.layout().groups();
  }

  /** The method that suits the limits. */
  public LocalMethod method() {
    return method;
  }

  /** The scenario's limits, with this forecast's supply. */
  public DoseLimits limits() {
    return rollout.limits();
  }

  /** The doses of a column that are booked for day t, for people who had the dose before ahead of the forecast. */
  double owed(int t, int column) {
    return rollout.owed(t, column);
  }

  /** With the paper's dose: the people of a group who could take one at the start. */
  public double takers(int k) {
    double susceptible = state(0)[dynamics.layout().offsets(Stage.SUSCEPTIBLE)[0] + k];
    return Math.max(0, Math.min(susceptible, dynamics.rules().willing(k) - state(0)[k]));
  }

  /**
   * Whether the solver gives the group doses. A remnant of under half a person and a millionth of a
   * day's doses gets none: the range of prices that fills it is too narrow for a search to hit.
   */
  boolean isOpen(int k) {
    return takers(k) >= Math.max(DoseSupply.FEWEST_DOSES, Math.min(0.5, 1e-6 * supply.most()));
  }

  /** The state on day t of the last simulation; the array is reused. Before day 0 it has only the doses given. */
  public double[] state(int t) {
    return states[Math.max(0, past + t)];
  }

  /** An array that begins with the force of infection on day t of the last simulation; it is reused. */
  public double[] force(int t) {
    return work[t];
  }

  /** The people of a group who could still have had a first dose on day t of the last delivery. */
  public double unstarted(int t, int k) {
    return unstarted[t][k];
  }

  /** The least doses that a region must have had by the end of day t, going by the last delivery; 0 on most days. */
  double leastDoses(int t, int region) {
    return leastDoses[t][region];
  }

  /** The factor by which the last delivery's cost counts for more because it left a region below its fair share. */
  public double unfairnessFactor() {
    return 1 + UNFAIRNESS_WEIGHT * unfairness;
  }

  /** A plan without doses. */
  public double[][] noDoses() {
    return new double[days()][dynamics.layout().doses().columns()];
  }

  /** Simulates the doses as they are, even if they leave fewer than no people. */
  public void simulate(double[][] doses) {
    for (int t = 0; t < days(); t++) {
      dynamics.step(firstDay + t, states, past + t, doses[t], work[t]);
    }
    simulateLaterDays();
  }

  /** Simulates the doses as the limits and the timing let them be given, and returns those. */
  public double[][] deliver(double[][] doses) {
    double[][] delivered = noDoses();
    deliver(doses, delivered);
    return delivered;
  }

  /** The same into a given array, which may be the request itself. */
  public void deliver(double[][] doses, double[][] delivered) {
    boolean fair = !limits().fairShares().isEmpty();
    if (supply.isAtOnce()) {
      EarliestDoses earliest = new EarliestDoses(limits().index(), doses);
      follow(
          doses,
          (t, today) -> {
            rollout.giveDueDoses(doses[t], today);
            earliest.give(t, today);
          },
          delivered);
    } else if (!fair) {
      follow(doses, (t, today) -> give(doses[t], today), delivered);
    }
    if (fair) {
      deliverFairly(supply.isAtOnce() ? delivered : doses, delivered);
    }
  }

  /** Gives one day's request, after the later doses that are due if those must come first. */
  public void give(double[] request, DoseSource today) {
    rollout.give(request, today);
  }

  /** Simulates a policy, and writes the doses that it gave. */
  public void follow(Policy policy, double[][] delivered) {
    follow(new double[0][], policy, delivered);
  }

  private void follow(double[][] plan, Policy policy, double[][] delivered) {
    rollout.restart(plan);
    unfairness = 0;
    for (int t = 0; t < days(); t++) {
      double[] given = delivered[t];
      if (supply.capacity(t) == 0) {
        System.arraycopy(t > 0 ? unstarted[t - 1] : none, 0, unstarted[t], 0, groups());
        Arrays.fill(given, 0);
        dynamics.step(firstDay + t, states, past + t, none, work[t]);
        continue;
      }
      int day = t;
      dynamics.step(
          firstDay + t, states, past + t, next -> choose(policy, day, next, given), work[t]);
    }
    simulateLaterDays();
  }

  /** Writes the gradient by the doses at the last simulation, in one backward sweep. */
  public void gradient(Sensitivity sensitivity, double[][] byDoses) {
    Arrays.fill(costate, 0);
    for (double[] day : byDoses) {
      Arrays.fill(day, 0);
    }
    for (int t = end - 1; t >= 0; t--) {
      sensitivity.add(t + 1, states[past + t + 1], costate);
      dynamics.stepBack(firstDay + t, states[past + t], work[t], costate, byDoses, t, scratch);
    }
  }

  /**
   * Writes, for each day and group of the last simulation, the share of that day's remaining
   * susceptibles who would escape infection to the end: what one dose takes off the final S.
   */
  public void escape(double[][] shares) {
    int last = days() - 1;
    Arrays.fill(shares[last], 1);
    for (int t = last - 1; t >= 0; t--) {
      for (int k = 0; k < shares[t].length; k++) {
        shares[t][k] = shares[t + 1][k] * dynamics.escaping(work[t + 1], k);
      }
    }
  }

  /** No share is promised for a last week that the days cut short. */
  private void deliverFairly(double[][] doses, double[][] delivered) {
    FairShares shares = new FairShares(limits());
    List<double[]> plan = Arrays.asList(doses);
    follow(
        doses,
        (t, today) -> {
          int weekEnd = t + FairShares.daysToWeekEnd(firstDay + t);
          if (weekEnd < days()) {
            rollout.giveDueDoses(doses[t], today);
            shares.give(firstDay + t, state(t), plan.subList(t, weekEnd + 1), today);
          } else {
            give(doses[t], today);
          }
        },
        delivered);
    DoseLimits limits = limits();
    for (int t = 0; t < days(); t++) {
      double all = FairShares.endsWeek(firstDay + t)
          ? limits.row(limits.stockRow()).counted(state(t + 1))
          : 0;
      for (int r = 0; all > 0 && r < leastDoses[t].length; r++) {
        leastDoses[t][r] = shares.least(firstDay + t, r, all);
        double had = limits.fairShares().get(r).counted(state(t + 1));
        unfairness =
            had < leastDoses[t][r] ? Math.max(unfairness, 1 - had / leastDoses[t][r]) : unfairness;
      }
    }
  }

  private double[] choose(Policy policy, int t, double[] next, double[] given) {
    policy.give(t, rollout.open(t, states, past + t, next));
    System.arraycopy(rollout.left().given(), 0, given, 0, given.length);
    for (int k = 0; k < groups(); k++) {
      unstarted[t][k] = rollout.left().unstarted(k);
    }
    return given;
  }

  private void simulateLaterDays() {
    end = days() == work.length
        ? days()
        : later.orElseThrow().simulate(firstDay, states, past, work, this::makeRoom, negligible);
  }

  private void makeRoom(int t) {
    if (t == allocated) {
      states[past + t + 1] = new double[dynamics.layout().width()];
      work[t] = dynamics.newWork();
      allocated++;
    }
  }

  /** The paper's dose reaches only the susceptible, and nobody has more doses than there are kinds. */
  private double usableDoses() {
    StateLayout layout = dynamics.layout();
    if (layout.offsets(Stage.RECOVERED).length == 1) {
      return IntStream.range(0, groups()).mapToDouble(this::takers).sum();
    }
    return layout.doses().kinds()
        * Arrays.stream(state(0), layout.doses().columns(), layout.waiting()).sum();
  }

  private static double[][] history(Dynamics dynamics, State from) {
    int past = dynamics.rules().memory();
    double[][] history = new double[past + 1][];
    for (int i = 0; i < past; i++) {
      history[i] =
          StateArrays.dosesBefore(from.day() - past + i, from, dynamics.layout().doses());
    }
    history[past] = StateArrays.of(from, dynamics.layout());
    return history;
  }
}
