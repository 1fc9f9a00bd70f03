package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.function.Predicate;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * One day of any {@link FlowTable}, and its derivative by the adjoint method. States are arrays in
 * the order of {@link StateLayout}, and doses in that of {@link DoseIndex}. A day is {@link #force},
 * {@link #progress} and {@link #vaccinate}, with one array of working space that the derivative
 * reads again. Thread-safe.
 */
public class Dynamics {
  private final FlowTable table;
  private final StateLayout layout;
  private final int n;
  private final Mixing mixing;
  private final DoseRules rules;
  private final CellFlows infections;
  private final CellFlows transitions;
  private final CellFlows wanings;
  private final DoseEffect[] doseEffects;
  /** For each cell, the share that no transition takes away. */
  private final double[] staying;
  /** For each cell of the infectious stage, from its first on: 1 - the efficacy against transmission. */
  private final double[] infectiousness;
  /** For each of the infections, the share that is admitted to intensive care. */
  private final double[] admissions;

  Dynamics(Scenario scenario, FlowTable table, StateLayout layout) {
    this.table = table;
    this.layout = layout;
    n = layout.groups();
    mixing = new Mixing(scenario);
    rules = new DoseRules(scenario, table, layout);
    infections = new CellFlows(table.infections(), layout);
    transitions = new CellFlows(table.transitions(), layout);
    wanings = new CellFlows(table.wanings(), layout);
    doseEffects = new DoseEffect[layout.doses().kinds()];
    for (int kind = 0; kind < doseEffects.length; kind++) {
      doseEffects[kind] =
          new DoseEffect(table, rules, kind, kind == 0 ? 2 * n : doseEffects[kind - 1].recordEnd());
    }
    staying = new double[layout.width()];
    for (int e = 0; e < transitions.rate.length; e++) {
      staying[transitions.from[e]] += transitions.rate[e];
    }
    Arrays.setAll(staying, cell -> Math.max(0, 1 - staying[cell]));
    staying[staying.length - 1] =
        1 - 1 / scenario.icu().map(IntensiveCare::stayDays).orElse(1.0);
    int[] infectious = layout.offsets(Stage.INFECTIOUS);
    infectiousness = new double[infectious.length * n];
    Arrays.setAll(
        infectiousness, i -> table.effects().infectiousness(statusAt(infectious[0] + i), i % n));
    admissions = new double[infections.rate.length];
    for (int e = 0; scenario.icu().isPresent() && e < admissions.length; e++) {
      int k = infections.group[e];
      admissions[e] = scenario.groups().get(k).icuRisk().orElse(0)
          * table.effects().severity(statusAt(infections.from[e]), k);
    }
  }

  /** A scenario's equations. */
  public static Dynamics of(Scenario scenario) {
    FlowTable table = new FlowTable(scenario);
    StateLayout layout = table.layout();
    return layout.equals(StateLayout.paper(scenario.size()))
        ? new PaperDynamics(scenario, table, layout)
        : new Dynamics(scenario, table, layout);
  }

  /** The same from the table of flows, even where a faster kernel exists. */
  public static Dynamics general(Scenario scenario) {
    FlowTable table = new FlowTable(scenario);
    return new Dynamics(scenario, table, table.layout());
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

  /** Working space for one day. After {@link #force}, it begins with each group's force of infection. */
  public final double[] newWork() {
    return new double[doseEffects[doseEffects.length - 1].recordEnd()];
  }

  /** Working space for {@link #stepBack}. */
  public final double[] newScratch() {
    return new double[Math.max(layout.width(), 2 * n) + 2 * n];
  }

  /** Writes each group's force of infection to the start of the working space. */
  public void force(int day, double[] x, double[] work) {
    int first = layout.offsets(Stage.INFECTIOUS)[0];
    Arrays.fill(work, n, 2 * n, 0);
    for (int block = 0; block < infectiousness.length; block += n) {
      for (int k = 0; k < n; k++) {
        work[n + k] += infectiousness[block + k] * x[first + block + k];
      }
    }
    mixing.force(day, work, n, work);
  }

  /** Writes the state after the day's flows between stages and the waning, before any dose. */
  public void progress(double[] x, double[] work, double[] next) {
    for (int cell = 0; cell < staying.length; cell++) {
      next[cell] = staying[cell] * x[cell];
    }
    double admitted = 0;
    for (int e = 0; e < admissions.length; e++) {
      double infected = work[infections.group[e]] * infections.rate[e] * x[infections.from[e]];
      next[infections.from[e]] -= infected;
      next[infections.to[e]] += infected;
      admitted += admissions[e] * infected;
    }
    next[next.length - 1] += admitted;
    for (int e = 0; e < transitions.rate.length; e++) {
      next[transitions.to[e]] += transitions.rate[e] * x[transitions.from[e]];
    }
    for (int e = 0; e < wanings.rate.length; e++) {
      double waned = wanings.rate[e] * next[wanings.from[e]];
      next[wanings.from[e]] -= waned;
      next[wanings.to[e]] += waned;
    }
  }

  /**
   * Finishes the next state with today's doses u, and with the earlier ones that take effect today. It
   * checks no limit.
   *
   * @param earlier the states before x, as {@link DoseRules#daysAgo} takes them
   */
  public final void vaccinate(
      double[] x, double[][] earlier, int count, double[] u, double[] work, double[] next) {
    for (DoseEffect effect : doseEffects) {
      effect.apply(x, earlier, count, u, next, work);
    }
  }

  /** The rest of the day after {@link #force}: writes states[t + 1] from the states before it. */
  public void step(double[][] states, int t, double[] u, double[] work) {
    progress(states[t], work, states[t + 1]);
    vaccinate(states[t], states, t, u, work, states[t + 1]);
  }

  /**
   * The derivative of a whole day, taken backwards. On entry p is the gradient of some quantity by
   * the next day's state, and on return by today's state x. For equations made by {@link #general}, the
   * last n cells of scratch hold on return the gradient by each group's force of infection.
   *
   * @param byDoses the gradient by each day's doses, which is added to; it may end before day t
   * @param t today's place in it
   */
  public void stepBack(
      int day, double[] x, double[] work, double[] p, double[][] byDoses, int t, double[] scratch) {
    for (int kind = doseEffects.length - 1; kind >= 0; kind--) {
      doseEffects[kind].back(x, work, p, byDoses, t);
    }
    for (int e = 0; e < wanings.rate.length; e++) {
      p[wanings.from[e]] += wanings.rate[e] * (p[wanings.to[e]] - p[wanings.from[e]]);
    }
    double[] after = scratch;
    int byForce = scratch.length - n;
    for (int cell = 0; cell < staying.length; cell++) {
      after[cell] = p[cell];
      p[cell] *= staying[cell];
    }
    for (int e = 0; e < transitions.rate.length; e++) {
      p[transitions.from[e]] += transitions.rate[e] * after[transitions.to[e]];
    }
    Arrays.fill(scratch, byForce, scratch.length, 0);
    double byIcu = after[p.length - 1];
    for (int e = 0; e < admissions.length; e++) {
      int from = infections.from[e];
      double loss =
          infections.rate[e] * (after[infections.to[e]] - after[from] + admissions[e] * byIcu);
      p[from] += work[infections.group[e]] * loss;
      scratch[byForce + infections.group[e]] += x[from] * loss;
    }
    mixing.forceBack(day, scratch, byForce, scratch);
    int first = layout.offsets(Stage.INFECTIOUS)[0];
    for (int block = 0; block < infectiousness.length; block += n) {
      for (int k = 0; k < n; k++) {
        p[first + block + k] += infectiousness[block + k] * scratch[k];
      }
    }
  }

  /** Each group's people on whom the force of infection acts, weighted by their susceptibility. */
  public final double[] atRisk(double[] x) {
    double[] people = new double[n];
    for (int e = 0; e < admissions.length; e++) {
      people[infections.group[e]] += infections.rate[e] * x[infections.from[e]];
    }
    return people;
  }

  /**
   * For each cell of a state, the share of its people who pass in one day from the stages that the
   * test accepts to the others, infections aside.
   */
  public final double[] leaving(Predicate<Stage> stages) {
    double[] shares = new double[layout.width()];
    for (int e = 0; e < transitions.rate.length; e++) {
      if (stages.test(blockAt(transitions.from[e]).stage())
          && !stages.test(blockAt(transitions.to[e]).stage())) {
        shares[transitions.from[e]] += transitions.rate[e];
      }
    }
    return shares;
  }

  /** For each cell of a state, the chance that one of its people dies of the infection that they have. */
  public final double[] fatality() {
    double[] chance = new double[layout.width()];
    int dead = layout.offsets(Stage.DECEASED)[0];
    Arrays.fill(chance, dead, dead + n, 1);
    for (int s = Stage.values().length - 1; s >= 0; s--) {
      Stage stage = Stage.values()[s];
      for (int e = 0; stage != Stage.RECOVERED && e < transitions.rate.length; e++) {
        int from = transitions.from[e];
        if (blockAt(from).stage() == stage) {
          chance[from] += transitions.rate[e] / (1 - staying[from]) * chance[transitions.to[e]];
        }
      }
    }
    Arrays.fill(chance, dead, dead + n, 0);
    return chance;
  }

  /** With the paper's single dose: the share of a group's takers who can still be infected. */
  public final double unprotectedShare(int group) {
    return 1 - doseEffects[0].immuneShare(group);
  }

  /** With the paper's single dose: the risk of those takers, relative to the unvaccinated. */
  public final double relativeRisk(int group) {
    return table.effects().susceptibility(new Status(0, 0, Status.Effect.PARTIAL), group);
  }

  final StatusEffects effects() {
    return table.effects();
  }

  private Block blockAt(int cell) {
    return layout.blocks().get((cell - layout.doses().columns()) / n);
  }

  private Status statusAt(int cell) {
    return blockAt(cell).status();
  }
}
