package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/** Finds the scenario's outcome that a stream observes, and adds a usual one where there is none. */
final class ObservedOutcomes {
  private static final double CASE_RISK = 0.3;
  private static final Delay TO_CASE = new Delay(7, 3);
  private static final Delay TO_ADMISSION = new Delay(11, 4);
  private static final Delay TO_DEATH = new Delay(12, 3);
  private static final double STAY_DAYS = 10;

  private ObservedOutcomes() {}

  /** People in care are those of the admissions, if these have a stay and no outcome is named for them. */
  static Optional<HealthOutcome> find(StreamKind kind, Scenario scenario) {
    return named(kind, scenario)
        .or(() -> named(StreamKind.ADMISSIONS, scenario)
            .filter(admissions -> kind.isOccupancy() && admissions.stayDays() > 1));
  }

  /** The scenario with an outcome for each stream, and what was added for them. */
  static Scenario completed(Scenario given, List<StreamKind> kinds, List<Message> notes) {
    Scenario scenario = given;
    for (StreamKind kind : kinds) {
      if (kind != StreamKind.DEATHS && find(kind, scenario).isEmpty()) {
        HealthOutcome outcome = usual(kind, scenario);
        scenario = scenario.toBuilder()
            .outcomes(
                Stream.concat(scenario.outcomes().stream(), Stream.of(outcome)).toList())
            .build();
        notes.add(Message.of("The scenario has no outcome \"" + kind.key()
            + "\", so one is added that follows the infection after "
            + Numbers.exact(outcome.delayDays()) + " days"
            + (kind.isOccupancy() ? " and lasts " + Numbers.exact(STAY_DAYS) : "")
            + (kind == StreamKind.CASES
                ? ". Its risk starts at " + Numbers.exact(CASE_RISK) + " for all ages."
                : ". Its risk rises with the square root of each group's fatality.")));
      }
    }
    if (!notes.isEmpty()
        && kinds.contains(StreamKind.DEATHS)
        && scenario.disease().get(Disease.Key.DEATH_DELAY_DAYS).isEmpty()) {
      notes.add(Message.of(
          "The scenario has no disease.deathDelayDays, so its deaths would come before that outcome. The fit starts from "
              + Numbers.exact(TO_DEATH.days()) + " days."));
      return scenario.toBuilder()
          .disease(scenario
              .disease()
              .with(Disease.Key.DEATH_DELAY_DAYS, TO_DEATH.days())
              .withDeathDelayStages(TO_DEATH.stages()))
          .build();
    }
    return scenario;
  }

  /** The share of a group's unvaccinated infected who die. */
  static double fatality(Group group) {
    return group.deathRate() / group.removalRate();
  }

  private static Optional<HealthOutcome> named(StreamKind kind, Scenario scenario) {
    return scenario.outcomes().stream()
        .filter(outcome -> outcome.name().replaceAll("[-_ ]", "").equalsIgnoreCase(kind.setting()))
        .findFirst();
  }

  private static HealthOutcome usual(StreamKind kind, Scenario scenario) {
    if (kind == StreamKind.CASES) {
      return HealthOutcome.of(kind.key(), ByGroup.of(CASE_RISK))
          .withSevere(false)
          .withDelay(TO_CASE.days(), TO_CASE.stages());
    }
    // For COVID-19 that gives 0.5% in the young and 15% in the very old, much as was observed.
    List<Double> risks = scenario.nationalGroups().stream()
        .map(group -> Math.max(1e-3, Math.sqrt(fatality(group)) / 2))
        .toList();
    return HealthOutcome.of(kind.key(), ByGroup.each(risks))
        .withDelay(TO_ADMISSION.days(), TO_ADMISSION.stages())
        .withStayDays(kind.isOccupancy() ? STAY_DAYS : 1);
  }
}
