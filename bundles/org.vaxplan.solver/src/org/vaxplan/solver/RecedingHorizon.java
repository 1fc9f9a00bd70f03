package org.vaxplan.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.kernel.Beds;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.LinearCost;
import org.vaxplan.solver.kernel.LocalMethod;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;
import org.vaxplan.solver.kernel.TerminalSet;

/**
 * The controller of Sonveaux, Dumont, Fiacchini and Ajami: each day it plans the next days so as to
 * end in the terminal set, starting from yesterday's plan. One instance serves one run.
 */
public final class RecedingHorizon {
  private static final Solver.Effort EFFORT = LocalMethod.PROXIMAL.daily();

  /** Costs or overflows that differ by less than this share count as the same. */
  private static final double SAME = 1e-4;

  /** How a day's plan stands to the terminal set; later releases may add cases. */
  public enum Terminal {
    /** It ends inside, so its cost bounds the deaths to come. */
    REACHED,
    /** No plan was found that ends inside. */
    OUT_OF_REACH,
    /** Ending inside would have put more patients beyond the beds. */
    YIELDED_TO_BEDS,
    /** Today's doses for ending inside would have cost lives. */
    YIELDED_TO_LIVES,
    /** The scenario goes beyond the paper's model, for which alone the set is defined. */
    NOT_DEFINED
  }

  /** One day's result. Immutable. */
  public static final class Step {
    private final Doses doses;
    private final double cost;
    private final Terminal terminal;

    private Step(Doses doses, Solution plan, Terminal terminal) {
      this.doses = doses;
      this.cost = plan.cost();
      this.terminal = terminal;
    }

    /** Today's doses, by group. */
    public double[] doses() {
      return doses.byGroup();
    }

    /** Today's doses, by vaccine, dose and group. */
    public Doses dosesByVaccine() {
      return doses;
    }

    /** Whether the plan ends in the terminal set, and why not. */
    public Terminal terminal() {
      return terminal;
    }

    /** The plan's cost where that bounds the deaths to come, as long as the controller runs. */
    public OptionalDouble deathBound() {
      return terminal == Terminal.REACHED ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }
  }

  private final Epidemic epidemic;
  private final Dynamics dynamics;
  private final int horizon;
  private final double epsilon;
  private final boolean eager;
  private final boolean hasTerminalSet;
  private final Timing timing;
  private final Runnable checkCancelled;
  private final LinearCost linearCost;
  private final Solver bounded;
  private final Solver free;
  /** Yesterday's plan, if it ended in the terminal set. */
  private Optional<double[][]> promised = Optional.empty();

  private Optional<double[][]> yesterdaysBest = Optional.empty();

  /**
   * @param horizon the days planned each day
   * @param epsilon the least share by which daily deaths shrink inside the terminal set
   * @param checkCancelled run often; it may throw to end the work
   * @throws InvalidInputException unless 0 &lt; epsilon &lt; {@link #epsilonLimit}
   */
  public RecedingHorizon(Epidemic epidemic, int horizon, double epsilon, Runnable checkCancelled) {
    this(epidemic, horizon, epsilon, false, Timing.FREE, checkCancelled);
  }

  private RecedingHorizon(
      Epidemic epidemic,
      int horizon,
      double epsilon,
      boolean eager,
      Timing timing,
      Runnable checkCancelled) {
    double limit = epsilonLimit(epidemic.scenario());
    if (!(epsilon > 0 && epsilon < limit)) {
      throw new InvalidInputException(
          "epsilon",
          Numbers.exact(epsilon) + " is out of range. Give a number above 0 and below "
              + Numbers.significant(limit, 6) + ", the smallest recoveryRate + deathRate.");
    }
    if (horizon < 1) {
      throw new InvalidInputException("horizon", horizon + " is out of range. Give 1 or more.");
    }
    this.epidemic = epidemic;
    this.dynamics = Dynamics.forPlanning(epidemic.scenario());
    this.horizon = horizon;
    this.epsilon = epsilon;
    this.eager = eager;
    this.hasTerminalSet = hasTerminalSet(epidemic.scenario());
    this.timing = timing;
    this.checkCancelled = checkCancelled;
    linearCost = LinearCost.deaths(dynamics, k -> 1).withFinal(terminalCost());
    bounded = new Solver(checkCancelled);
    free = new Solver(checkCancelled);
  }

  /** Whether the scenario is within the paper's model, for which alone the terminal set is defined. */
  public static boolean hasTerminalSet(Scenario scenario) {
    return StateLayout.of(scenario).isPaper()
        && scenario.size() <= Scenario.MAX_GROUPS
        && !scenario.disease().isImported()
        && LocalMethod.of(Dynamics.of(scenario).rules()) == LocalMethod.PROXIMAL;
  }

  /** What epsilon must stay below: the smallest daily rate of removal. */
  public static double epsilonLimit(Scenario scenario) {
    return scenario.groups().stream().mapToDouble(Group::removalRate).min().orElseThrow();
  }

  /**
   * A new controller that makes for the terminal set on the first day that it can, as the paper's
   * does, even where the only way in is to let more people be infected.
   */
  public RecedingHorizon eager() {
    return new RecedingHorizon(epidemic, horizon, epsilon, true, timing, checkCancelled);
  }

  /** A new controller that treats second doses and boosters in this way. */
  public RecedingHorizon withLaterDoses(LaterDoses value) {
    return new RecedingHorizon(
        epidemic, horizon, epsilon, eager, new Timing(value, timing.holdBack()), checkCancelled);
  }

  /** A new controller that may, or may not, leave doses in store while people could have them; at first it may. */
  public RecedingHorizon withHoldBack(boolean value) {
    return new RecedingHorizon(
        epidemic, horizon, epsilon, eager, new Timing(timing.laterDoses(), value), checkCancelled);
  }

  /** Plans from the state, which should be of the day after the last call's. */
  public Step next(State state) {
    return next(state, epidemic.scenario().vaccination());
  }

  /** The same with other capacities and another stock than the scenario's. */
  public Step next(State state, Vaccination supply) {
    List<Group> groups = epidemic.scenario().groups();
    Forecast forecast = new Forecast(
        dynamics,
        timing.on(DoseSupply.of(supply, state, horizon, horizon)),
        epidemic.fitting(state));
    Problem open = open(forecast);
    // The best plan of all comes first: most days it ends in the set by itself.
    Solution unbound = free.solve(
        open,
        WarmStart.dayOn(forecast, groups, yesterdaysBest),
        forecast.method().daily());
    yesterdaysBest = Optional.of(unbound.doses());
    if (!hasTerminalSet) {
      return adopt(unbound, Terminal.NOT_DEFINED);
    }
    TerminalSet set = new TerminalSet(forecast, groups, epsilon);
    Problem closed = open.with(set.constraints());
    Solution best = closed.assess(unbound.doses());
    if (promised.isPresent()) {
      Solution shifted = closed.assess(WarmStart.dayOn(forecast, groups, promised));
      if (shifted.isFeasible()) {
        return keep(closed, set, best, shifted);
      }
    }
    return enter(open, closed, set, best);
  }

  /** Yesterday's bound stands only if the cost does not rise, even to spare beds. */
  private Step keep(Problem closed, TerminalSet set, Solution best, Solution shifted) {
    Solution plan =
        best.isFeasible() ? shifted.better(best) : bounded.solve(closed, shifted.doses(), EFFORT);
    if (plan.cost() > shifted.cost()) {
      Problem withoutBeds = Problem.of(closed.forecast(), linearCost).with(set.constraints());
      plan = shifted.better(
          closed.assess(bounded.solve(withoutBeds, shifted.doses(), EFFORT).doses()));
    }
    return adopt(plan, Terminal.REACHED);
  }

  private Step enter(Problem open, Problem closed, TerminalSet set, Solution best) {
    if (best.isFeasible()) {
      return adopt(best, Terminal.REACHED);
    }
    Solution plan = set.mayBeReachable() ? bounded.solve(closed, best.doses(), EFFORT) : best;
    if (!plan.isFeasible()) {
      return adopt(best, Terminal.OUT_OF_REACH);
    }
    if (best.overflow() < plan.overflow() * (1 - SAME)) {
      return adopt(best, Terminal.YIELDED_TO_BEDS);
    }
    return eager || isHarmlessToday(open, plan, best)
        ? adopt(plan, Terminal.REACHED)
        : adopt(best, Terminal.YIELDED_TO_LIVES);
  }

  private Step adopt(Solution plan, Terminal terminal) {
    promised = terminal == Terminal.REACHED ? Optional.of(plan.doses()) : Optional.empty();
    return new Step(Doses.of(epidemic.scenario(), plan.doses()[0]), plan, terminal);
  }

  /** Whether some plan that begins with this one's doses for today is as cheap as the best. */
  private boolean isHarmlessToday(Problem open, Solution plan, Solution best) {
    double allowed = best.cost() * (1 + SAME);
    if (plan.cost() <= allowed) {
      return true;
    }
    double[][] later = Arrays.copyOfRange(plan.doses(), 1, horizon);
    double[][] doses = plan.doses().clone();
    Problem rest = open(open.forecast().after(doses[0]));
    double[][] cheapest = new Solver(checkCancelled).solve(rest, later, EFFORT).doses();
    System.arraycopy(cheapest, 0, doses, 1, horizon - 1);
    return open.assess(doses).cost() <= allowed;
  }

  private Problem open(Forecast forecast) {
    return Problem.of(forecast, linearCost).with(Beds.of(forecast));
  }

  /** The paper's γD/ε for each case, and the same multiple of the deaths to come for the exposed. */
  private double[] terminalCost() {
    double[] weights = dynamics.fatality();
    for (int offset : dynamics.layout().infected()) {
      for (int k = 0; k < epidemic.scenario().size(); k++) {
        weights[offset + k] *= epidemic.scenario().groups().get(k).removalRate() / epsilon;
      }
    }
    return weights;
  }
}
