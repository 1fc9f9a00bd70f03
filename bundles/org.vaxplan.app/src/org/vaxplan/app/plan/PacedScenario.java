package org.vaxplan.app.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Numbers;

/**
 * A scenario with the limits that a plan keeps.
 *
 * @param scenario what is planned for
 * @param assumptions a sentence on each limit that was filled in
 */
record PacedScenario(Scenario scenario, List<String> assumptions) {
  /** A campaign can be asked for so many times its busiest day. */
  private static final double FIRST_GROWTH = 2;

  private static final double WEEKLY_GROWTH = 1.5;
  private static final double DAILY_REACH = 0.05;

  /** The days after its least gap within which a later dose must follow. */
  private static final int GRACE_DAYS = 7;

  /** The scenario as it is or, at the record's pace, with the limits that it leaves open filled in. */
  static PacedScenario of(Scenario scenario, Pace pace, CampaignSoFar record, int today) {
    PacedScenario plain = new PacedScenario(scenario, List.of());
    PacedScenario paced = pace == Pace.SCENARIO
        ? plain
        : plain.withCapacity(record.busiestDay(), today).withReach().withLongestGaps();
    return new PacedScenario(DoseWeek.inWholeBatches(paced.scenario), paced.assumptions);
  }

  private PacedScenario withCapacity(double busiest, int today) {
    Vaccination supply = scenario.vaccination();
    Vaccination stated = supply.withStartDay(0);
    List<CapacityChange> changes = new ArrayList<>(
        supply.capacityChanges().stream().filter(change -> change.day() < today).toList());
    int lastLowered = -1;
    double before = -1;
    for (int day = today; day < scenario.days(); day++) {
      double grown = Math.floor(
          FIRST_GROWTH * busiest * Math.pow(WEEKLY_GROWTH, (day - today) / DoseWeek.DAYS));
      double capacity = Math.min(stated.capacityOn(day), grown);
      if (capacity != before) {
        changes.add(new CapacityChange(day, capacity));
      }
      before = capacity;
      lastLowered = capacity < stated.capacityOn(day) ? day : lastLowered;
    }
    if (busiest < 1 || lastLowered < 0) {
      return this;
    }
    return assuming(
        scenario.toBuilder().vaccination(supply.withCapacityChanges(changes)),
        "At most " + Numbers.grouped(Math.floor(FIRST_GROWTH * busiest), 0)
            + " doses a day can be given this week: twice the busiest day so far. That grows by half each week"
            + (lastLowered + 1 < scenario.days()
                ? ", and reaches the scenario's "
                    + Numbers.grouped(stated.capacityOn(lastLowered + 1), 0) + " on "
                    + Dates.name(scenario.startDate(), lastLowered + 1)
                : "")
            + ".");
  }

  private PacedScenario withReach() {
    long open = scenario.groups().stream()
        .filter(group -> group.statedDailyReach().isEmpty())
        .count();
    return open == 0
        ? this
        : assuming(
            scenario.toBuilder()
                .eachGroup(group ->
                    group.statedDailyReach().isEmpty() ? group.withDailyReach(DAILY_REACH) : group),
            "At most " + Numbers.grouped(100 * DAILY_REACH, 0)
                + "% of a group can have a dose on one day"
                + (open < scenario.size() ? ", unless the scenario gives its dailyReach." : "."));
  }

  /** A booster's first dose gets none: nobody was promised one. */
  private PacedScenario withLongestGaps() {
    List<String> gaps = new ArrayList<>();
    List<Vaccine> vaccines = new ArrayList<>();
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      List<Dose> course = new ArrayList<>(vaccine.doses());
      for (int d = 1; d < course.size(); d++) {
        Dose dose = course.get(d);
        if (dose.withinDays().isEmpty()) {
          int within = Math.min(Scenario.MAX_DAYS, dose.afterDays() + GRACE_DAYS);
          course.set(d, dose.withWithinDays(within));
          gaps.add(vaccine.name() + (course.size() > 2 ? " dose " + (d + 1) : "") + " "
              + dose.afterDays() + " to " + within + " days");
        }
      }
      vaccines.add(vaccine.withDoses(course));
    }
    return gaps.isEmpty()
        ? this
        : assuming(
            scenario.toBuilder().vaccination(scenario.vaccination().withVaccines(vaccines)),
            "A later dose is given within " + GRACE_DAYS + " days of falling due, so the gaps are: "
                + String.join("; ", gaps) + ". People who are overdue already come first.");
  }

  private PacedScenario assuming(Scenario.Builder changed, String sentence) {
    return new PacedScenario(
        changed.build(),
        Stream.concat(assumptions.stream(), Stream.of(sentence)).toList());
  }
}
