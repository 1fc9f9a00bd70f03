package org.vaxplan.app.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.DeathSeries;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.records.CountReader;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.tables.records.GroupLabels;

/** A table of deaths, laid on a scenario's days and groups. */
final class DeathRecords {
  private static final List<String> NAMES =
      List.of("deaths?|deceased|dead|died|fatalities|deces", "count|value|n");

  /** With fewer days there is no trend to fit. */
  private static final int FEWEST_DAYS = 3;

  private final CalibrationRequest request;
  private final Scenario scenario;
  private final Remarks remarks;
  private final Table table;
  private final Counts counts;
  private final Optional<LocalDate> startDate;

  /** The table's time on day 0. */
  private final int zero;

  private final int first;
  private final int last;

  DeathRecords(CalibrationRequest request, Scenario scenario, Remarks remarks) {
    this.request = request;
    this.scenario = scenario;
    this.remarks = remarks;
    table = Table.read(request.deaths(), "deaths");
    counts = new CountReader(table, scenario, remarks).read(NAMES, List.of());
    startDate = request.startDate().or(scenario::startDate).or(this::assumedStart);
    zero = counts.dated() ? (int) startDate.orElseThrow().toEpochDay() : 0;
    first = request
        .from()
        .map(moment -> day("--from", moment))
        .orElse(Math.max(0, counts.first() - zero));
    last = request.to().map(moment -> day("--to", moment)).orElse(counts.last() - zero);
  }

  /** The scenario, with the date of day 0 if there is one. */
  Scenario dated() {
    return scenario.toBuilder().startDate(startDate).build();
  }

  List<Integer> changeDays() {
    checkPeriod();
    List<Integer> days = request.contactChanges().stream()
        .map(moment -> day("--contact-change", moment))
        .distinct()
        .toList();
    for (int day : days) {
      if (day < 1 || day >= last) {
        throw new InvalidInputException(
            "--contact-change",
            "the deaths of the period cannot show a change on " + name(day) + ". Give a day after "
                + name(0) + " and before " + name(last) + ".");
      }
    }
    return days;
  }

  Observations observations() {
    GroupLabels labels = new GroupLabels(scenario, counts.labels());
    List<Counts.Entry> inPeriod = counts.entries().stream()
        .filter(entry -> entry.time() - zero >= from() && entry.time() - zero <= until())
        .toList();
    Map<String, List<Integer>> groupsOf = new HashMap<>();
    List<TreeSet<Integer>> parts = new ArrayList<>(IntStream.range(0, scenario.size())
        .mapToObj(k -> new TreeSet<>(Set.of(k)))
        .toList());
    for (String label : inPeriod.stream().map(Counts.Entry::label).distinct().toList()) {
      double[] shares = labels.shares(label);
      List<Integer> groups =
          IntStream.range(0, shares.length).filter(k -> shares[k] > 0).boxed().toList();
      groupsOf.put(label, groups);
      join(parts, groups);
    }
    List<DeathSeries> series = new ArrayList<>();
    for (TreeSet<Integer> part : parts) {
      double[] deaths = new double[until() - from() + 1];
      inPeriod.stream()
          .filter(entry ->
              !Collections.disjoint(part, Objects.requireNonNull(groupsOf.get(entry.label()))))
          .forEach(entry -> deaths[entry.time() - zero - from()] += entry.count());
      series.add(new DeathSeries(
          name(part), List.copyOf(part), Arrays.stream(deaths).boxed().toList()));
    }
    account(
        series,
        inPeriod.stream()
            .filter(entry -> Objects.requireNonNull(groupsOf.get(entry.label())).isEmpty())
            .toList());
    return new Observations(from(), series);
  }

  /** Before a table of running totals starts, the deaths of each day are unknown, not 0. */
  private int from() {
    boolean backlog = counts.entries().stream()
        .anyMatch(entry -> entry.time() < counts.first() && entry.count() > 0);
    return backlog ? Math.max(first, counts.first() - zero) : first;
  }

  private int until() {
    return Math.min(last, counts.last() - zero);
  }

  private void checkPeriod() {
    if (first < 0) {
      throw new InvalidInputException(
          "--from",
          name(first) + " is before the scenario starts, on " + name(0)
              + ". Give a later day, or an earlier --start-date.");
    }
    if (until() - from() + 1 < FEWEST_DAYS) {
      throw table.fault(
          "it covers " + name(counts.first() - zero) + " to " + name(counts.last() - zero)
              + ", which leaves fewer than " + FEWEST_DAYS + " days of the period from "
              + name(first) + " to " + name(last) + ". Check --from, --to and the start date.");
    }
    if (until() >= Scenario.MAX_DAYS) {
      throw new InvalidInputException(
          "--to",
          "the period ends on day " + until() + ", but a scenario has at most " + Scenario.MAX_DAYS
              + " days. Give an earlier end or a later --start-date.");
    }
  }

  /** Says what became of every death in the table. */
  private void account(List<DeathSeries> series, List<Counts.Entry> ungrouped) {
    double fitted = series.stream()
        .flatMap(one -> one.deaths().stream())
        .mapToDouble(Double::doubleValue)
        .sum();
    String period = name(from()) + " to " + name(until());
    if (fitted == 0) {
      throw table.fault("it has no deaths in the scenario's groups from " + period
          + ". Check the period, the rows chosen, and that the groups are named by age.");
    }
    double outside = total(counts.entries()) - fitted - total(ungrouped);
    remarks.note(table.about(Numbers.grouped(fitted, 0) + " deaths from " + period + " are fitted"
        + (outside >= 0.5 ? "; " + Numbers.grouped(outside, 0) + " lie outside that period." : ".")
        + (last > until() ? " The table ends there." : "")));
    List<Counts.Entry> ageless = counts.entries().stream()
        .filter(entry -> entry.label().equals(Counts.NO_AGE))
        .toList();
    if (!ageless.isEmpty()) {
      remarks.note(table.about("rows with no age are left out: "
          + tally(ageless.stream().filter(Set.copyOf(ungrouped)::contains).toList())
          + " in the period, of " + tally(ageless) + " in all."));
    }
    List<Counts.Entry> strangers =
        ungrouped.stream().filter(entry -> !entry.label().equals(Counts.NO_AGE)).toList();
    if (!strangers.isEmpty()) {
      remarks.warn(table.about("ages that no group has are left out: " + tally(strangers) + "."));
    }
    if (counts.undated() > 0) {
      remarks.warn(table.about(
          Numbers.grouped(counts.undated(), 0) + " deaths have no date, and are left out."));
    }
    List<String> spared = series.stream()
        .filter(one -> one.deaths().stream().allMatch(count -> count == 0))
        .map(DeathSeries::name)
        .toList();
    if (!spared.isEmpty()) {
      remarks.note(table.about("it has no deaths in " + String.join(", ", spared)
          + " in the period. That is taken to mean none, not unknown."));
    }
    List<String> joined = series.stream()
        .filter(one -> one.groups().size() > 1)
        .map(DeathSeries::name)
        .toList();
    if (!joined.isEmpty()) {
      remarks.note(
          table.about("its bands do not tell the groups apart within " + String.join(", ", joined)
              + ". Those keep their ratios of transmission and of infections."));
    }
  }

  private Optional<LocalDate> assumedStart() {
    if (!counts.dated()) {
      return Optional.empty();
    }
    LocalDate date = request.from().orElse(new DayOrDate.OnDay(0)) instanceof DayOrDate.OnDate from
        ? from.date()
        : LocalDate.ofEpochDay(counts.first());
    remarks.note(
        "The scenario has no startDate, so day 0 is " + date + "; --start-date gives another.");
    return Optional.of(date);
  }

  private int day(String flag, DayOrDate moment) {
    if (moment instanceof DayOrDate.OnDate on) {
      LocalDate start = startDate.orElseThrow(
          () -> new InvalidInputException(
              flag,
              "neither the scenario nor the deaths have dates. Give a day's number, or add --start-date."));
      return (int) (on.date().toEpochDay() - start.toEpochDay());
    }
    return ((DayOrDate.OnDay) moment).day();
  }

  private String name(int day) {
    return startDate.map(date -> date.plusDays(day).toString()).orElse("day " + day);
  }

  private String name(TreeSet<Integer> part) {
    List<Group> groups = part.stream().map(k -> scenario.groups().get(k)).toList();
    List<AgeBand> ages =
        groups.stream().flatMap(group -> group.ages().stream()).sorted().toList();
    return groups.size() == 1
        ? groups.get(0).name()
        : new AgeBand(ages.get(0).from(), ages.get(ages.size() - 1).until()).label();
  }

  /** Merges the parts that hold these groups into the first of them. */
  private static void join(List<TreeSet<Integer>> parts, List<Integer> groups) {
    List<TreeSet<Integer>> touched =
        parts.stream().filter(part -> !Collections.disjoint(part, groups)).toList();
    for (TreeSet<Integer> part : touched.stream().skip(1).toList()) {
      parts.remove(part);
      touched.get(0).addAll(part);
    }
  }

  private static String tally(List<Counts.Entry> entries) {
    return Numbers.count(
            entries.stream().mapToInt(entry -> entry.row().number()).distinct().count(), "row")
        + " with " + Numbers.count(Math.round(total(entries)), "death");
  }

  private static double total(List<Counts.Entry> entries) {
    return entries.stream().mapToDouble(Counts.Entry::count).sum();
  }
}
