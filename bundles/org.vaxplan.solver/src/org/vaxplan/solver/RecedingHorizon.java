package org.vaxplan.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.kernel.Burden;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.Limits;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solution;
import org.vaxplan.solver.kernel.Solver;
import org.vaxplan.solver.kernel.TerminalSet;

/**
 * The controller of Sonveaux, Dumont, Fiacchini and Ajami: each day it plans the next days so as to
 * end in the terminal set, starting from yesterday's plan. One instance serves one run.
 */
public final class RecedingHorizon {
  private static final Solver.Effort EFFORT = new Solver.Effort(1e-6, 2000);

  /** How a day's plan stands to the terminal set; later releases may add cases. */
  public enum Terminal {
    /** It ends inside, so its cost bounds the deaths to come. */
    REACHED,
    /** No plan was found that ends inside. */
    OUT_OF_REACH,
    /** Ending inside would have put more patients beyond the beds. */
    YIELDED_TO_BEDS
  }

  /** One day's result. Immutable. */
  public static final class Step {
    private final double[] doses;
    private final double cost;
    private final Terminal terminal;

    private Step(Solution plan, Terminal terminal) {
      this.doses = plan.doses()[0];
      this.cost = plan.cost();
      this.terminal = terminal;
    }

    /** Today's doses, by group. */
    public double[] doses() {
      return doses.clone();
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
  private final Burden burden;
  private final Solver bounded;
  private final Solver free;
  private double[][] yesterday = new double[0][];
  private boolean promised;

  /**
   * @param horizon the days planned each day
   * @param epsilon the least share by which daily deaths shrink inside the terminal set
   * @param checkCancelled run often; it may throw to end the work
   * @throws InvalidInputException unless 0 &lt; epsilon &lt; {@link #epsilonLimit}
   */
  public RecedingHorizon(Epidemic epidemic, int horizon, double epsilon, Runnable checkCancelled) {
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
    this.dynamics = new Dynamics(epidemic.scenario());
    this.horizon = horizon;
    this.epsilon = epsilon;
    double[] deathRates =
        epidemic.scenario().groups().stream().mapToDouble(Group::deathRate).toArray();
    burden = new Burden(
        deathRates, Arrays.stream(deathRates).map(rate -> rate / epsilon).toArray());
    bounded = new Solver(checkCancelled);
    free = new Solver(checkCancelled);
  }

  /** What epsilon must stay below: the smallest daily rate of removal. */
  public static double epsilonLimit(Scenario scenario) {
    return scenario.groups().stream().mapToDouble(Group::removalRate).min().orElseThrow();
  }

  /** Plans from the state, which should be of the day after the last call's. */
  public Step next(State state) {
    return next(state, epidemic.scenario().vaccination());
  }

  /** The same with other capacities and another stock than the scenario's. */
  public Step next(State state, Vaccination supply) {
    Scenario scenario = epidemic.scenario();
    Forecast forecast = new Forecast(dynamics, supply, state, horizon, horizon);
    Problem plain = Problem.of(forecast, burden);
    Problem open = plain.with(Limits.beds(forecast, scenario.icu()));
    TerminalSet set = new TerminalSet(forecast, epsilon);
    Problem closed = open.with(set.limits());
    Solution shifted = closed.assess(start(forecast));
    Solution plan = shifted;
    if (shifted.isFeasible() || set.mayBeReachable()) {
      plan = bounded.solve(closed, shifted.doses(), EFFORT);
    }
    if (promised && shifted.isFeasible() && plan.cost() > shifted.cost()) {
      // Yesterday's bound stands only if the cost does not rise, even to spare beds.
      plan = closed.assess(
          bounded.solve(plain.with(set.limits()), shifted.doses(), EFFORT).doses());
      plan = shifted.better(plan);
    } else if (!plan.isFeasible() || plan.overflow() > 0 && !(promised && shifted.isFeasible())) {
      Solution other = closed.assess(free.solve(open, shifted.doses(), EFFORT).doses());
      if (!plan.isFeasible()) {
        return adopt(other, Terminal.OUT_OF_REACH);
      }
      plan = other.overflow() < plan.overflow() * (1 - 1e-4) ? other : plan;
    }
    return adopt(plan, Terminal.YIELDED_TO_BEDS);
  }

  /**
   * Yesterday's plan a day on. A day that it does not cover asks for everyone, which delivery turns
   * into equal shares; on the last day that can neither raise the cost nor leave the terminal set.
   */
  private double[][] start(Forecast forecast) {
    double[] takers =
        IntStream.range(0, forecast.groups()).mapToDouble(forecast::takers).toArray();
    double[][] doses = new double[horizon][];
    Arrays.setAll(doses, t -> t + 1 < yesterday.length ? yesterday[t + 1] : takers);
    return doses;
  }

  private Step adopt(Solution plan, Terminal ifOutside) {
    yesterday = plan.doses();
    promised = plan.isFeasible();
    return new Step(plan, promised ? Terminal.REACHED : ifOutside);
  }
}
