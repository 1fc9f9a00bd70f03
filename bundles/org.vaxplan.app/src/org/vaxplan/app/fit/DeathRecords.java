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
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DeathSeries;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.records.CountReader;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.tables.records.GroupLabels;

/** A table of deaths, laid on a scenario's days and groups. */
final class DeathRecords {
  private static final Setting FROM = Setting.of("from");
  private static final Setting START_DATE = Setting.of("startDate");

  /** With fewer days there is no trend to fit. */
  private static final int FEWEST_DAYS = 3;

  private static final int WEEK = 7;

  private final FitInputs inputs;
  private final Scenario dated;
  private final Table table;
  private final CountReader reader;
  private final Counts counts;

  /** The table's time on day 0. */
  private final int zero;

  private DeathRecords(
      FitInputs inputs, Scenario dated, Table table, CountReader reader, Counts counts) {
    this.inputs = inputs;
    this.dated = dated;
    this.table = table;
    this.reader = reader;
    this.counts = counts;
    zero = counts.dated() ? (int) dated.startDate().orElseThrow().toEpochDay() : 0;
  }

  static DeathRecords read(FitInputs inputs, Scenario scenario, Remarks remarks) {
    Table table = Table.read(inputs.deaths(), "deaths");
    CountReader reader = new CountReader(table, scenario, remarks);
    Counts counts = reader.read(CountReader.DEATHS, List.of());
    Optional<LocalDate> startDate =
        inputs.startDate().or(scenario::startDate).or(() -> assumedStart(inputs, counts, remarks));
    return new DeathRecords(
        inputs, scenario.toBuilder().startDate(startDate).build(), table, reader, counts);
  }

  /** The table as it would be read if it had no row after a day; empty if it has none by then. */
  Optional<DeathRecords> upTo(int day) {
    return reader
        .upTo(day + zero)
        .map(known -> new DeathRecords(inputs, dated, table, reader, known));
  }

  /** The scenario, with the date of day 0 if there is one. */
  Scenario dated() {
    return dated;
  }

  /** The first day that the table covers; it may lie before day 0. */
  int firstDay() {
    return counts.first() - zero;
  }

  /** The last day that the table covers. */
  int lastDay() {
    return counts.last() - zero;
  }

  /** The scenario's day for what the user gave in a setting. */
  int day(Setting setting, DayOrDate moment) {
    if (moment instanceof DayOrDate.OnDate on) {
      LocalDate start = dated
          .startDate()
          .orElseThrow(() -> new InvalidInputException(
              setting,
              "neither the scenario nor the deaths have dates. Give a day's number, or add ",
              START_DATE,
              "."));
      return (int) (on.date().toEpochDay() - start.toEpochDay());
    }
    return ((DayOrDate.OnDay) moment).day();
  }

  /** Those of the user's contact changes that the deaths up to a day can show. */
  List<Integer> changeDaysBefore(int lastDay) {
    return changeDays(Scenario.MAX_DAYS).stream().filter(day -> day < lastDay).toList();
  }

  /** The days of the contact changes that the user named, each after day 0 and before another day. */
  List<Integer> changeDays(int before) {
    Setting setting = Setting.of("contactChange");
    List<Integer> days = inputs.contactChanges().stream()
        .map(moment -> day(setting, moment))
        .distinct()
        .toList();
    for (int day : days) {
      if (day < 1 || day >= before) {
        throw new InvalidInputException(
            setting,
            "the deaths of the period cannot show a change on " + name(day) + ". Give a day after "
                + name(0) + " and before " + name(before) + ".");
      }
    }
    return days;
  }

  /** The deaths to fit, up to a day or the table's end, less the incomplete days. */
  Observations observations(int last, Remarks remarks) {
    int first = inputs.from().map(moment -> day(FROM, moment)).orElse(Math.max(0, firstDay()));
    // Before a table of running totals starts, the deaths of each day are unknown, not 0.
    boolean backlog = counts.entries().stream()
        .anyMatch(entry -> entry.time() < counts.first() && entry.count() > 0);
    int from = backlog ? Math.max(first, firstDay()) : first;
    int until = Math.min(last, lastDay()) - inputs.incompleteDays();
    checkPeriod(first, last, from, until);
    List<Counts.Entry> inPeriod = counts.entries().stream()
        .filter(entry -> entry.time() - zero >= from && entry.time() - zero <= until)
        .toList();
    GroupLabels labels = new GroupLabels(dated, counts.labels());
    Map<String, List<Integer>> groupsOf = new HashMap<>();
    List<TreeSet<Integer>> parts = new ArrayList<>(
        IntStream.range(0, dated.size()).mapToObj(k -> new TreeSet<>(Set.of(k))).toList());
    for (String label : inPeriod.stream().map(Counts.Entry::label).distinct().toList()) {
      double[] shares = labels.shares(label);
      List<Integer> groups =
          IntStream.range(0, shares.length).filter(k -> shares[k] > 0).boxed().toList();
      groupsOf.put(label, groups);
      join(parts, groups);
    }
    List<DeathSeries> series = new ArrayList<>();
    for (TreeSet<Integer> part : parts) {
      double[] deaths = new double[until - from + 1];
      inPeriod.stream()
          .filter(entry ->
              !Collections.disjoint(part, Objects.requireNonNull(groupsOf.get(entry.label()))))
          .forEach(entry -> deaths[entry.time() - zero - from] += entry.count());
      series.add(new DeathSeries(
          name(part),
          List.copyOf(part),
          Arrays.stream(deaths).boxed().toList(),
          beforeStart(labels, part)));
    }
    Observations deaths = new Observations(from, series);
    account(
        deaths,
        inPeriod.stream()
            .filter(entry -> Objects.requireNonNull(groupsOf.get(entry.label())).isEmpty())
            .toList(),
        last > lastDay(),
        remarks);
    return deaths;
  }

  /** Some groups' deaths a day, in as much of the week before day 0 as the table covers. */
  private double beforeStart(GroupLabels labels, Set<Integer> groups) {
    int first = Math.max(-WEEK, firstDay());
    return counts.entries().stream()
        .filter(entry -> entry.time() - zero >= first && entry.time() < zero)
        .mapToDouble(entry -> {
          double[] shares = labels.shares(entry.label());
          return entry.count()
              / -first
              * groups.stream().mapToDouble(k -> shares[k]).sum();
        })
        .sum();
  }

  /** The period from the first to the last day was asked for, and the days between the other two are left of it. */
  private void checkPeriod(int first, int last, int from, int until) {
    if (first < 0) {
      throw new InvalidInputException(
          FROM,
          name(first) + " is before the scenario starts, on " + name(0)
              + ". Give a later day, or an earlier ",
          START_DATE,
          ".");
    }
    if (until - from + 1 < FEWEST_DAYS) {
      throw table.fault("it covers " + name(firstDay()) + " to " + name(lastDay())
          + ", which leaves fewer than " + FEWEST_DAYS
          + (inputs.incompleteDays() > 0 ? " complete" : "") + " days of the period from "
          + name(first) + " to " + name(last)
          + ". Check that the period, the start date and the table overlap in time.");
    }
    if (until >= Scenario.MAX_DAYS) {
      throw table.fault(
          "the period ends on day " + until + ", but a scenario has at most " + Scenario.MAX_DAYS
              + " days. Give an earlier end or a later ",
          START_DATE,
          ".");
    }
  }

  /** Says what became of every death in the table. */
  private void account(
      Observations deaths, List<Counts.Entry> ungrouped, boolean endsEarly, Remarks remarks) {
    List<DeathSeries> series = deaths.series();
    double fitted = deaths.total(deaths.firstDay(), deaths.lastDay());
    String period = name(deaths.firstDay()) + " to " + name(deaths.lastDay());
    if (fitted == 0) {
      throw table.fault("it has no deaths in the scenario's groups from " + period
          + ". Check the period, the rows chosen, and that the groups are named by age.");
    }
    double outside = total(counts.entries()) - fitted - total(ungrouped);
    remarks.note(table.about(Numbers.grouped(fitted, 0) + " deaths from " + period + " are fitted"
        + (outside >= 0.5
            ? "; " + Numbers.grouped(outside, 0) + " lie "
                + (lastDay() > deaths.lastDay() ? "outside" : "before") + " that period."
            : ".")
        + (inputs.incompleteDays() > 0
            ? " The " + Numbers.count(inputs.incompleteDays(), "day")
                + " after it count as incomplete."
            : endsEarly ? " The table ends there." : "")));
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

  private static Optional<LocalDate> assumedStart(
      FitInputs inputs, Counts counts, Remarks remarks) {
    if (!counts.dated()) {
      return Optional.empty();
    }
    LocalDate date = inputs.from().orElse(new DayOrDate.OnDay(0)) instanceof DayOrDate.OnDate from
        ? from.date()
        : LocalDate.ofEpochDay(counts.first());
    remarks.note(
        "The scenario has no startDate, so day 0 is " + date + "; ", START_DATE, " gives another.");
    return Optional.of(date);
  }

  private String name(int day) {
    return DayNames.of(dated, day);
  }

  private String name(TreeSet<Integer> part) {
    List<Group> groups = part.stream().map(k -> dated.groups().get(k)).toList();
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
