package org.vaxplan.solver.kernel;

import java.util.List;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRules;
import org.vaxplan.model.kernel.Limit;

/** How a local optimum is found, and how long to try. Everything that differs between the two methods is here. */
public enum LocalMethod {
  /**
   * For the paper's problem: its one dose, lifelong immunity, and no limits but the people, the stock and the capacity.
   * A few constraints on the last day then stand for all days, and the steps are cheap and precise.
   */
  PROXIMAL(
      new Solver.Effort(1e-4, 150),
      new Solver.Effort(1e-6, 200),
      new Solver.Effort(1e-6, 2000),
      new Solver.Effort(1e-6, 4000)) {
    @Override
    List<Constraint> constraints(Forecast forecast) {
      return Constraints.totals(forecast);
    }

    @Override
    Descent descent(
        Problem problem,
        List<ConstraintGradient> jacobian,
        Penalty penalty,
        Solution start,
        double length,
        Solver.Effort effort) {
      return new ProximalDescent(problem, jacobian, penalty, start, length);
    }
  },

  /** For any limits. Its steps cost many times more, and end at a lower precision. */
  PROJECTED(
      new Solver.Effort(1e-3, 50),
      new Solver.Effort(1e-4, 50, true),
      new Solver.Effort(1e-4, 50),
      new Solver.Effort(1e-4, 250)) {
    @Override
    List<Constraint> constraints(Forecast forecast) {
      return List.of();
    }

    @Override
    Descent descent(
        Problem problem,
        List<ConstraintGradient> jacobian,
        Penalty penalty,
        Solution start,
        double length,
        Solver.Effort effort) {
      return new ProjectedDescent(problem, penalty, start, effort);
    }
  };

  /** The proximal method solves a dense system of twice this size in each step. */
  private static final int MOST_GROUPS = 200;

  private final Solver.Effort brief;
  private final Solver.Effort revision;
  private final Solver.Effort daily;
  private final Solver.Effort thorough;

  LocalMethod(
      Solver.Effort brief, Solver.Effort revision, Solver.Effort daily, Solver.Effort thorough) {
    this.brief = brief;
    this.revision = revision;
    this.daily = daily;
    this.thorough = thorough;
  }

  /** The one that suits these limits. */
  public static LocalMethod of(DoseRules rules) {
    boolean paper = rules.layout().offsets(Stage.RECOVERED).length == 1
        && rules.layout().groups() <= MOST_GROUPS
        && !rules.limits().hasLowerLimits();
    for (DoseLimits.Layer layer : rules.limits().layers()) {
      Limit.Kind kind = layer.kind();
      paper &= kind == Limit.Kind.UPTAKE || kind == Limit.Kind.STOCK || kind == Limit.Kind.CAPACITY;
    }
    return paper ? PROXIMAL : PROJECTED;
  }

  /** Enough to tell which of several starts leads furthest. */
  public Solver.Effort brief() {
    return brief;
  }

  /** For a plan that was made for a nearby state, and is revised again soon. */
  public Solver.Effort revision() {
    return revision;
  }

  /** For each day's horizon of the paper's controller. */
  public Solver.Effort daily() {
    return daily;
  }

  /** For a plan of which only the first day is wanted. */
  public Solver.Effort sketch() {
    return new Solver.Effort(brief.tolerance(), 2 * brief.steps());
  }

  /** For the final plan. */
  public Solver.Effort thorough() {
    return thorough;
  }

  /** Whether a solve costs so little that many starts can have one. */
  public boolean isCheap() {
    return this == PROXIMAL;
  }

  /** The limits on doses that it does not keep by projection. */
  abstract List<Constraint> constraints(Forecast forecast);

  /** The length is that of the last problem's steps. */
  abstract Descent descent(
      Problem problem,
      List<ConstraintGradient> jacobian,
      Penalty penalty,
      Solution start,
      double length,
      Solver.Effort effort);
}
