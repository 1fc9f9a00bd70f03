package org.vaxplan.analysis.plan;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;

/**
 * The first week of a plan as it is handed out: in whole batches, within every limit.
 *
 * @param course the epidemic under these doses; it has fewer than seven days if the scenario ends sooner
 */
public record DoseWeek(Trajectory course) {
  /** The days of a week. */
  public static final int DAYS = 7;

  /**
   * The doses of one kind for one group on one day.
   *
   * @param day the scenario's day
   * @param group the index of the group, which with regions is that of one region
   * @param vaccine its index
   * @param dose its place in the course, from 0
   * @param doses how many
   */
  public record Portion(int day, int group, int vaccine, int dose, long doses) {}

  /** Rounds the first week of a course. */
  public static DoseWeek of(Trajectory planned) {
    return new DoseWeek(BatchRounding.of(planned, DAYS));
  }

  /**
   * The scenario with its daily limits rounded down to whole batches, so that a plan for it does not count on
   * parts of a batch. A group's reach is one share for all regions, so with regions it stays.
   */
  public static Scenario inWholeBatches(Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    DoubleUnaryOperator down = doses -> Math.floor(doses / supply.batch() + 1e-9) * supply.batch();
    return supply.batch() == 1
            && scenario.groups().stream().allMatch(group -> group.dailyReach() == 1)
        ? scenario
        : scenario.toBuilder()
            .vaccination(supply
                .withDailyCapacity(down.applyAsDouble(supply.dailyCapacity()))
                .withCapacityChanges(supply.capacityChanges().stream()
                    .map(change -> new CapacityChange(
                        change.day(), down.applyAsDouble(change.dailyCapacity())))
                    .toList()))
            .eachGroup(group -> {
              double people = down.applyAsDouble(group.dailyReach() * group.population());
              return group.dailyReach() < 1 && people > 0 && scenario.regions().isEmpty()
                  ? group.withDailyReach(people / group.population())
                  : group;
            })
            .build();
  }

  /** The scenario. */
  public Scenario scenario() {
    return course.epidemic().scenario();
  }

  /** Its days, from today on. */
  public List<Integer> days() {
    return IntStream.range(course.firstDay(), course.lastDay()).boxed().toList();
  }

  /** A day's portions by vaccine, dose and group, those of 0 included. */
  public List<Portion> on(int day) {
    DoseIndex index = DoseIndex.of(scenario());
    Doses doses = course.dosesOn(day);
    return IntStream.range(0, index.kinds())
        .boxed()
        .flatMap(kind -> IntStream.range(0, index.groups())
            .mapToObj(k -> new Portion(
                day,
                k,
                index.vaccine(kind),
                index.dose(kind),
                Math.round(doses.get(index.vaccine(kind), index.dose(kind), k)))))
        .toList();
  }

  /** Every portion above 0, day by day. */
  public List<Portion> portions() {
    return days().stream()
        .flatMap(day -> on(day).stream())
        .filter(portion -> portion.doses() > 0)
        .toList();
  }

  /** All its doses. */
  public long total() {
    return days().stream().mapToLong(this::total).sum();
  }

  /** All the doses of one day. */
  public long total(int day) {
    return Math.round(course.dosesOn(day).total());
  }

  /** Whether a portion is a second or later dose, or a booster. */
  public boolean isLater(Portion portion) {
    return portion.dose() > 0
        || (!scenario().vaccination().vaccines().isEmpty()
            && scenario().vaccination().vaccines().get(portion.vaccine()).isBooster());
  }

  /** The most people by whom, on one day, it leaves more overdue for a later dose than another course does. */
  double moreOverdueThan(Trajectory other) {
    DoseLimits limits = DoseLimits.of(scenario());
    return days().stream()
        .mapToDouble(day ->
            limits.overdue(day, DoseRecord.of(course.state(day + 1), limits.index()))
                - limits.overdue(day, DoseRecord.of(other.state(day + 1), limits.index())))
        .max()
        .orElse(0);
  }
}
