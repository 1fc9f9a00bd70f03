package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * One day of any {@link FlowTable}, and its derivative by the adjoint method. States are arrays in
 * the order of {@link StateLayout}, and doses in that of {@link DoseIndex}. Every simulation takes its days
 * through {@link #step}, with one array of working space that {@link #stepBack} reads again. Thread-safe.
 */
public class Dynamics {
  /** Chooses a day's doses. */
  @FunctionalInterface
  public interface Dosing {
    /** The doses by column, given the state after the day's flows between stages and the waning. */
    double[] choose(double[] next);
  }

  private static final double[] NOTHING = {};

  private final Scenario scenario;
  private final FlowTable table;
  private final StateLayout layout;
  private final int n;
  private final int steps;
  private final Mixing mixing;
  private final DoseRules rules;
  private final StageFlows flows;
  private final OutcomeFlows[] outcomes;
  private final StatusFlows statuses;
  /** Whether {@link #stepBack} also gives the derivatives by the scenario's factors. */
  private final boolean forFits;

  Dynamics(Scenario scenario, FlowTable table, StateLayout layout, boolean forFits) {
    this.forFits = forFits;
    this.scenario = scenario;
    this.table = table;
    this.layout = layout;
    n = layout.groups();
    steps = layout.steps();
    mixing = new Mixing(scenario);
    rules = new DoseRules(scenario, table, layout);
    flows = new StageFlows(table, layout);
    outcomes = scenario.allOutcomes().stream()
        .filter(outcome -> layout.outcomes().indexOf(outcome.name()) >= 0)
        .map(outcome -> new OutcomeFlows(outcome, layout, table.effects()))
        .toArray(OutcomeFlows[]::new);
    statuses = new StatusFlows(table, rules, atRiskRecord(steps));
  }

  /** A copy with other mixing, which shares all else. */
  private Dynamics(Dynamics base, Mixing mixing) {
    forFits = true;
    this.mixing = mixing;
    scenario = base.scenario;
    table = base.table;
    layout = base.layout;
    n = base.n;
    steps = base.steps;
    rules = base.rules;
    flows = base.flows;
    outcomes = base.outcomes;
    statuses = base.statuses;
  }

  /** A scenario's equations. */
  public static Dynamics of(Scenario scenario) {
    FlowTable table = new FlowTable(scenario);
    return fastest(scenario, table, table.layout());
  }

  /** The same with only what a planner needs of the outcomes: all people in care of those that have beds. */
  public static Dynamics forPlanning(Scenario scenario) {
    FlowTable table = new FlowTable(scenario);
    List<HealthOutcome> limited = scenario.allOutcomes().stream()
        .filter(outcome -> outcome.beds().isPresent())
        .toList();
    return fastest(scenario, table, table.layout(limited, true));
  }

  /** The same as {@link #of} from the table of flows, even where a faster kernel exists. */
  public static Dynamics general(Scenario scenario) {
    FlowTable table = new FlowTable(scenario);
    return new Dynamics(scenario, table, table.layout(), true);
  }

  private static Dynamics fastest(Scenario scenario, FlowTable table, StateLayout layout) {
    return layout.isPaper()
        ? new PaperDynamics(scenario, table, layout)
        : new Dynamics(scenario, table, layout, false);
  }

  /**
   * A cheap copy with factors on the scenario's force of infection, but not on its imported cases. It has no
   * faster kernel, so it gives {@link #byTransmission}. An empty array changes nothing.
   *
   * @param onTransmission for each stratum
   * @param onContacts for each day; the last holds for ever
   * @param onRegion the same for each day and region, on how much its cases infect
   */
  public final Dynamics scaled(double[] onTransmission, double[] onContacts, double[][] onRegion) {
    return new Dynamics(this, mixing.scaled(onTransmission, onContacts, onRegion));
  }

  /** The scenario. */
  public final Scenario scenario() {
    return scenario;
  }

  /** Where each number lies in a state. */
  public final StateLayout layout() {
    return layout;
  }

  /** Who infects whom. */
  public final Mixing mixing() {
    return mixing;
  }

  /** Who may have which dose. */
  public final DoseRules rules() {
    return rules;
  }

  /** The people of day 0, spread equally over the parts of their stages, before any dose. */
  public final double[] initialState() {
    double[] x = new double[layout.width()];
    for (int k = 0; k < n; k++) {
      Group group = scenario.groups().get(k);
      spread(x, Stage.SUSCEPTIBLE, k, group.susceptible());
      spread(x, Stage.EXPOSED, k, group.exposed());
      spread(x, Stage.INFECTIOUS, k, group.infected());
      spread(x, Stage.RECOVERED, k, group.immune());
    }
    return x;
  }

  /** Working space for one day. After it, this begins with each stratum's force of infection at the day's start. */
  public final double[] newWork() {
    return new double[statuses.recordEnd()];
  }

  /** A measure of what a day costs: the numbers that its steps work on. */
  public final double work() {
    return steps * (layout.outcomes().first() + 1 + mixing.products() / 8.0);
  }

  /** Working space for {@link #stepBack}. */
  public final double[] newScratch() {
    return new double[2 * n];
  }

  /** A whole day: writes states[t + 1] from the states before it, with doses u. It checks no limit. */
  public void step(int day, double[][] states, int t, double[] u, double[] work) {
    progress(day, states[t], work, states[t + 1], false);
    vaccinate(states[t], states, t, u, work, states[t + 1]);
  }

  /** The same with doses that depend on the day's flows; returns those. */
  public final double[] step(int day, double[][] states, int t, Dosing dosing, double[] work) {
    progress(day, states[t], work, states[t + 1], false);
    double[] u = dosing.choose(states[t + 1]);
    vaccinate(states[t], states, t, u, work, states[t + 1]);
    return u;
  }

  /**
   * The same for a day after the campaign, with a force of infection that is too high cut to what a step allows.
   *
   * @param daysIn how many such days have passed
   */
  final void stepLater(int day, int daysIn, double[][] states, int t, double[] work) {
    progress(day, states[t], work, states[t + 1], true);
    statuses.withoutDoses(daysIn, states, t, work);
  }

  /** The first half of {@link #step}: writes the state after the day's flows and the waning, before any dose. */
  public final void progress(int day, double[] x, double[] work, double[] next) {
    progress(day, x, work, next, false);
  }

  /**
   * The second half of {@link #step}: finishes the next state with today's doses u, and with the earlier
   * ones that take effect today.
   *
   * @param earlier the states before x, as {@link DoseRules#daysAgo} takes them
   */
  public final void vaccinate(
      double[] x, double[][] earlier, int count, double[] u, double[] work, double[] next) {
    statuses.vaccinate(x, earlier, count, u, work, next);
  }

  /** Lets one day's protection wane, in place. */
  public final void wane(double[] x) {
    statuses.wane(x);
  }

  /** Writes each stratum's force of infection at a state to the start of the working space. */
  public final void force(int day, double[] x, double[] work) {
    Buffers buffers = Buffers.of(layout.width());
    flows.infectious(x, buffers.b, buffers);
    mixing.force(day, buffers.b, 0, work);
  }

  /** A stratum's highest force of infection in the steps of the day that left this working space. */
  public final double highestForce(double[] work, int k) {
    double highest = work[k];
    for (int step = 1; step < steps; step++) {
      highest = Math.max(highest, work[forceRecord(step) + k]);
    }
    return highest;
  }

  /** The share of a stratum's unprotected people who escaped infection on that day. */
  public final double escaping(double[] work, int k) {
    if (steps == 1) {
      return 1 - work[k];
    }
    double share = 1;
    for (int step = 0; step < steps; step++) {
      share *= 1 - work[forceRecord(step) + k] / steps;
    }
    return share;
  }

  /** Whether no step of that day had a force of infection that would infect more than everyone. */
  public final boolean isValid(double[] work) {
    boolean valid = true;
    for (int k = 0; k < n; k++) {
      valid &= highestForce(work, k) <= steps;
    }
    return valid;
  }

  /** Writes each stratum's infections during the day that led from x to next, and left this working space. */
  public final void infections(double[] x, double[] work, double[] next, double[] people) {
    if (layout.outcomes().countsInfections()) {
      System.arraycopy(next, layout.outcomes().infections(false), people, 0, n);
    } else {
      flows.atRisk(x, people, Buffers.of(layout.width()));
      Vectors.setProducts(people, people, work, 0, n);
    }
  }

  /**
   * The derivative of a whole day, taken backwards. On entry p is the gradient of some quantity by
   * the next day's state, and on return by today's state x.
   *
   * @param byDoses the gradient by each day's doses, which is added to; it may end before day t
   * @param t today's place in it
   */
  public void stepBack(
      int day, double[] x, double[] work, double[] p, double[][] byDoses, int t, double[] scratch) {
    Buffers buffers = Buffers.of(layout.width());
    statuses.back(x, work, p, byDoses, t, buffers);
    double[] initial = outcomesBack(day, p);
    if (forFits) {
      Arrays.fill(scratch, 0);
    }
    for (int step = steps - 1; step >= 0; step--) {
      flowsBack(day, step, x, work, p, scratch, buffers);
    }
    Vectors.add(p, 1, initial, 0, initial.length);
  }

  /** After {@link #stepBack} of {@link #general} or {@link #scaled}: the derivative by the logarithm of the day's transmission to a stratum. */
  public final double byTransmission(double[] scratch, int k) {
    return scratch[k];
  }

  /** The same by the logarithm of a factor on how much the stratum's cases infect, as a region's is. */
  public final double byInfectiousness(double[] scratch, int k) {
    return scratch[n + k];
  }

  /** Each stratum's people on whom the force of infection acts, weighted by their susceptibility. */
  public final double[] atRisk(double[] x) {
    double[] people = new double[n];
    flows.atRisk(x, people, Buffers.of(layout.width()));
    return people;
  }

  /**
   * For each cell of a state, the share of its people who pass in one step from the stages that the
   * test accepts to the others, infections aside.
   */
  public final double[] leaving(Predicate<Stage> stages) {
    return flows.leaving(stages);
  }

  /** For each cell of a state, the chance that one of its people dies of the infection that they have. */
  public final double[] fatality() {
    return flows.fatality();
  }

  /** With the paper's single dose: the share of a group's takers who can still be infected. */
  public final double unprotectedShare(int group) {
    return 1 - table.effects().immuneShare(0, 0, group);
  }

  /** With the paper's single dose: the risk of those takers, relative to the unvaccinated. */
  public final double relativeRisk(int group) {
    return table.effects().susceptibility(new Status(0, 0, Status.Effect.PARTIAL), group);
  }

  final StatusEffects effects() {
    return table.effects();
  }

  /** Each step's force comes from the state that the step before has left. */
  void progress(int day, double[] x, double[] work, double[] next, boolean capped) {
    Buffers buffers = Buffers.of(layout.width());
    double[] force = buffers.c;
    double[] now = x;
    for (int step = 0; step < steps; step++) {
      flows.infectious(now, buffers.b, buffers);
      mixing.force(day, buffers.b, 0, force);
      if (capped) {
        cap(force);
      }
      System.arraycopy(force, 0, work, forceRecord(step), n);
      if (forFits) {
        System.arraycopy(buffers.b, 0, work, forceRecord(step) + n, n);
      }
      double[] after = (steps - step) % 2 == 1 ? next : buffers.d;
      flows.step(now, force, after, buffers);
      if (step > 0) {
        System.arraycopy(now, flows.firstAtRisk(), work, atRiskRecord(step), flows.cellsAtRisk());
        Vectors.add(after, 1, now, layout.outcomes().first(), layout.outcomes().firstChain());
      }
      now = after;
    }
    advanceOutcomes(day, x, next);
    wane(next);
  }

  final void cap(double[] force) {
    for (int k = 0; k < n; k++) {
      if (force[k] > steps) {
        force[k] = steps;
      }
    }
  }

  final void advanceOutcomes(int day, double[] x, double[] next) {
    for (OutcomeFlows outcome : outcomes) {
      outcome.advance(day, x, next);
    }
  }

  /** Returns the gradient by the state that comes through day 0's infected; it is empty on other days. */
  final double[] outcomesBack(int day, double[] p) {
    double[] initial = day == 0 && outcomes.length > 0 ? new double[layout.waiting()] : NOTHING;
    for (OutcomeFlows outcome : outcomes) {
      outcome.back(day, p, initial);
    }
    return initial;
  }

  private void flowsBack(
      int day, int step, double[] x, double[] work, double[] p, double[] scratch, Buffers buffers) {
    double[] force = buffers.c;
    double[] byForce = buffers.d;
    double[] then = step == 0 ? x : buffers.e;
    int record = forceRecord(step);
    System.arraycopy(work, record, force, 0, n);
    if (step > 0) {
      System.arraycopy(work, atRiskRecord(step), then, flows.firstAtRisk(), flows.cellsAtRisk());
    }
    flows.stepBack(then, force, p, step > 0, byForce, buffers);
    double[] byInfectious = buffers.b;
    mixing.forceBack(day, byForce, 0, byInfectious);
    flows.infectiousBack(byInfectious, p, buffers);
    double imported = mixing.imported();
    for (int k = 0; forFits && k < n; k++) {
      scratch[k] += byForce[k] * (force[k] - imported);
      scratch[n + k] += byInfectious[k] * work[record + n + k];
    }
  }

  /** Where a step's force, and then for fits its infectious people, lie in the working space. */
  private int forceRecord(int step) {
    return 2 * n * step;
  }

  /** Where the susceptible at the start of a step lie in the working space; the first step's are the state's. */
  private int atRiskRecord(int step) {
    return forceRecord(steps) + (step - 1) * flows.cellsAtRisk();
  }

  private void spread(double[] x, Stage stage, int k, double people) {
    int[] parts = layout.parts(new Block(stage, Status.NO_DOSE));
    for (int offset : parts) {
      x[offset + k] = people / parts.length;
    }
  }
}
