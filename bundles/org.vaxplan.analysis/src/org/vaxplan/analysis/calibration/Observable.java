package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;

/**
 * What a stream counts, in the scenario's terms.
 *
 * @param source what of a run leads to it
 * @param risks for each group, the share of that source which does
 * @param daysBeforeDelay the mean days from an infection to the source
 * @param delay the wait after that
 * @param stayDays the mean days for which one person is counted
 */
record Observable(
    RecordedRun.Source source,
    double[] risks,
    double daysBeforeDelay,
    Delay delay,
    double stayDays) {
  /** A risk of 0 cannot be scaled to the reports. */
  private static final double LEAST_RISK = 1e-9;

  /** @param reported the share of all deaths that the reports count */
  static Observable of(StreamKind kind, Scenario scenario, double reported) {
    double[] risks = new double[scenario.size()];
    if (kind == StreamKind.DEATHS) {
      Arrays.fill(risks, reported);
      Disease disease = scenario.disease();
      return new Observable(
          RecordedRun.Source.DEATHS,
          risks,
          disease.get(Disease.Key.LATENT_DAYS).orElse(0)
              + 1
                  / scenario.groups().stream()
                      .mapToDouble(Group::removalRate)
                      .average()
                      .orElseThrow(),
          new Delay(
              disease.get(Disease.Key.DEATH_DELAY_DAYS).orElse(0), disease.deathDelayStages()),
          1);
    }
    HealthOutcome outcome = ObservedOutcomes.find(kind, scenario).orElseThrow();
    Arrays.setAll(risks, k -> Math.max(LEAST_RISK, outcome.risk().in(scenario.groupOf(k))));
    return new Observable(
        outcome.severe() ? RecordedRun.Source.SEVERE_INFECTIONS : RecordedRun.Source.INFECTIONS,
        risks,
        0,
        new Delay(outcome.delayDays(), outcome.delayStages()),
        kind.isOccupancy() ? outcome.stayDays() : 1);
  }

  /** The mean days from an infection to its first report. */
  double daysToReport() {
    return daysBeforeDelay + delay.days();
  }

  double highestRisk(int[] groups) {
    return Arrays.stream(groups).mapToDouble(k -> risks[k]).max().orElseThrow();
  }

  /** Some groups' people who start the delay on each day. */
  double[] entering(RecordedRun run, int[] groups, int days) {
    double[] people = new double[days];
    for (int k : groups) {
      for (int day = 0; day < days; day++) {
        people[day] += risks[k] * run.count(source, day, k);
      }
    }
    return people;
  }

  /**
   * The people who are counted on each day, in place of those who arrive.
   *
   * @param before those who arrived on each day before day 0
   */
  double[] present(double[] arriving, double before) {
    double present = before * stayDays;
    for (int day = 0; stayDays > 1 && day < arriving.length; day++) {
      present += arriving[day] - present / stayDays;
      arriving[day] = present;
    }
    return arriving;
  }
}
