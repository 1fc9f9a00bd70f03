package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * A scenario's equations, as a table of flows between blocks of people. This is the one place that
 * says who moves where; the state's layout, the daily step, its derivative and the outputs follow
 * from it. The paper's model is the smallest table.
 */
final class FlowTable {
  /**
   * People who move from one block to another each day.
   *
   * @param rate for each group, the share that moves; an infection's is multiplied by the force of infection
   */
  record Flow(Block from, Block to, double[] rate) {}

  /** Where a dose takes a block's people: those whom it makes immune, and the rest. */
  record DoseFlow(Block from, Block immune, Block rest) {}

  private final List<Flow> infections = new ArrayList<>();
  private final List<Flow> transitions = new ArrayList<>();
  private final List<Flow> wanings = new ArrayList<>();
  private final List<List<DoseFlow>> doseFlows = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Scenario scenario;
  private final StatusEffects effects;
  private final boolean listsVaccines;
  /** The paper's dose changes nothing for a case, so a case's status matters only if immunity ends. */
  private final boolean casesKeepStatus;

  FlowTable(Scenario scenario) {
    this.scenario = scenario;
    effects = new StatusEffects(scenario);
    listsVaccines = !scenario.vaccination().vaccines().isEmpty();
    casesKeepStatus = listsVaccines || has(Disease.Key.IMMUNITY_DAYS);
    for (Status status : effects.all()) {
      if (status.effect() != Status.Effect.FULL) {
        addDisease(status);
      }
      addWaning(status);
    }
    for (int v = 0; v < effects.vaccines().size(); v++) {
      for (int d = 0; d < effects.vaccines().get(v).doses().size(); d++) {
        addDose(v, d);
      }
    }
  }

  /** Flows whose rate is multiplied by the force of infection. */
  List<Flow> infections() {
    return infections;
  }

  /** Flows between stages, which act on the counts at the start of the day. */
  List<Flow> transitions() {
    return transitions;
  }

  /** Flows between statuses, which act after those between stages. */
  List<Flow> wanings() {
    return wanings;
  }

  /** The people on whom one kind of dose takes effect. */
  List<DoseFlow> doseFlows(int kind) {
    return doseFlows.get(kind);
  }

  StatusEffects effects() {
    return effects;
  }

  StateLayout layout() {
    return layout(scenario.allOutcomes(), false);
  }

  /** A layout that follows only these outcomes, perhaps with one cell for all strata. */
  StateLayout layout(List<HealthOutcome> followed, boolean pooled) {
    List<OutcomeLayout.Chain> chains = followed.stream()
        .map(outcome -> new OutcomeLayout.Chain(
            outcome.name(), outcome.delayDays() > 0 ? outcome.delayStages() : 0))
        .toList();
    boolean counted =
        scenario.disease().stepsPerDay() > 1 || !scenario.allOutcomes().isEmpty();
    return new StateLayout(
        DoseIndex.of(scenario),
        listsVaccines,
        scenario.disease(),
        scenario.groupCount(),
        blocks,
        new OutcomeLayout.Shape(chains, counted, pooled && !chains.isEmpty()));
  }

  /** The way from infection to recovery or death. */
  private void addDisease(Status status) {
    Status ofCase = casesKeepStatus ? status : Status.NO_DOSE;
    Block infectious = block(Stage.INFECTIOUS, ofCase);
    boolean latent = has(Disease.Key.LATENT_DAYS);
    Block infected = latent ? block(Stage.EXPOSED, ofCase) : infectious;
    infections.add(
        flow(block(Stage.SUSCEPTIBLE, status), infected, k -> effects.susceptibility(status, k)));
    if (status.isDosed() && !casesKeepStatus) {
      return;
    }
    if (latent) {
      transitions.add(flow(infected, infectious, k -> rate(Disease.Key.LATENT_DAYS)));
    }
    Block dead = block(Stage.DECEASED, Status.NO_DOSE);
    boolean delayed = has(Disease.Key.DEATH_DELAY_DAYS);
    Block dying = delayed ? block(Stage.DYING, Status.NO_DOSE) : dead;
    if (delayed && !status.isDosed()) {
      transitions.add(flow(dying, dead, k -> rate(Disease.Key.DEATH_DELAY_DAYS)));
    }
    IntToDoubleFunction fatal = k -> group(k).deathRate() * effects.severity(status, k);
    transitions.add(flow(
        infectious,
        block(Stage.RECOVERED, status),
        k -> group(k).recoveryRate() + (group(k).deathRate() - fatal.applyAsDouble(k))));
    transitions.add(flow(infectious, dying, fatal));
  }

  private void addWaning(Status status) {
    if (has(Disease.Key.IMMUNITY_DAYS)
        && (listsVaccines || status.effect() != Status.Effect.FULL)) {
      transitions.add(flow(
          block(Stage.RECOVERED, status),
          block(Stage.SUSCEPTIBLE, status),
          k -> rate(Disease.Key.IMMUNITY_DAYS)));
    }
    if (status.isDosed() && status.effect() != Status.Effect.WANED) {
      Status waned = new Status(status.vaccine(), status.dose(), Status.Effect.WANED);
      effects.vaccines().get(status.vaccine()).protectionDays().ifPresent(days -> {
        for (Stage stage : List.of(Stage.SUSCEPTIBLE, Stage.RECOVERED)) {
          wanings.add(flow(block(stage, status), block(stage, waned), k -> 1 / days));
        }
      });
    }
  }

  /** A listed vaccine's dose also lands on the recovered; the paper's reaches only the susceptible. */
  private void addDose(int vaccine, int dose) {
    Status partial = new Status(vaccine, dose, Status.Effect.PARTIAL);
    Status full = scenario.vaccination().protection() == Protection.LEAKY
        ? partial
        : new Status(vaccine, dose, Status.Effect.FULL);
    List<DoseFlow> flows = new ArrayList<>();
    for (Stage stage :
        listsVaccines ? List.of(Stage.SUSCEPTIBLE, Stage.RECOVERED) : List.of(Stage.SUSCEPTIBLE)) {
      Block immune = casesKeepStatus ? block(stage, full) : block(Stage.RECOVERED, Status.NO_DOSE);
      for (Status before : before(vaccine, dose)) {
        flows.add(new DoseFlow(block(stage, before), immune, block(stage, partial)));
      }
    }
    doseFlows.add(flows);
  }

  /** A booster's first dose reaches those who have finished the course of a vaccine that it follows. */
  private List<Status> before(int vaccine, int dose) {
    if (dose > 0 || !effects.vaccines().get(vaccine).isBooster()) {
      return effects.after(vaccine, dose - 1);
    }
    return scenario.vaccination().followed(vaccine).stream()
        .flatMap(v -> effects.after(v, effects.vaccines().get(v).doses().size() - 1).stream())
        .toList();
  }

  private Block block(Stage stage, Status status) {
    Block block = new Block(stage, status);
    blocks.add(block);
    return block;
  }

  private Flow flow(Block from, Block to, IntToDoubleFunction ofGroup) {
    double[] rate = new double[scenario.size()];
    Arrays.setAll(rate, ofGroup);
    return new Flow(from, to, rate);
  }

  private Group group(int k) {
    return scenario.groups().get(k);
  }

  private boolean has(Disease.Key key) {
    return scenario.disease().get(key).isPresent();
  }

  /** The daily share that leaves a stage of this mean duration. */
  private double rate(Disease.Key duration) {
    return 1 / scenario.disease().get(duration).orElseThrow();
  }
}
