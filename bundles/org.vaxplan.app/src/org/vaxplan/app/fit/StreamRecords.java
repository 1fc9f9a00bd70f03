package org.vaxplan.app.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.LateReports;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.GroupLabels;
import org.vaxplan.tables.records.Series;
import org.vaxplan.tables.records.SeriesFile;

/** A series as it was read, laid on a scenario's days and groups. */
final class StreamRecords {
  private static final int WEEK = 7;

  private final StreamKind kind;
  private final SeriesFile file;
  private final Series series;
  private final Scenario dated;
  private final List<String> regionMap;
  private final Areas areas;

  /** The series' time on day 0. */
  private final int zero;

  /** For each label, its groups in any one region. */
  private final Map<String, List<Integer>> groupsOf = new HashMap<>();

  StreamRecords(
      StreamKind kind, SeriesFile file, Series series, Scenario dated, List<String> regionMap) {
    this.regionMap = regionMap;
    areas = new Areas(
        dated, series.counts().stream().map(Series.Count::region).distinct().toList(), regionMap);
    this.kind = kind;
    this.file = file;
    this.series = series;
    this.dated = dated;
    zero = series.dated() ? (int) dated.startDate().orElseThrow().toEpochDay() : 0;
    GroupLabels labels = new GroupLabels(dated);
    groupsOf.put(Counts.NO_AGE, List.of());
    for (String label : series.labels()) {
      double[] shares = labels.shares(label);
      groupsOf.put(
          label,
          IntStream.range(0, shares.length)
              .filter(k -> shares[k] > 0)
              .map(dated::groupOf)
              .distinct()
              .sorted()
              .boxed()
              .toList());
    }
  }

  StreamKind kind() {
    return kind;
  }

  SeriesFile file() {
    return file;
  }

  /** The first day that the table covers; it may lie before day 0. */
  int firstDay() {
    return series.first() - zero;
  }

  /** The last day that the table covers. */
  int lastDay() {
    return series.last() - zero;
  }

  /** The length of the last row's period. */
  int lastPeriod() {
    return series.counts().get(series.counts().size() - 1).days();
  }

  /** A copy without the versions that were reported after a day. */
  StreamRecords reportedBy(int day) {
    if (series.versions().stream().allMatch(version -> version.reported() <= day + zero)) {
      return this;
    }
    Map<List<Object>, Double> values = new HashMap<>();
    for (Series.Version version : series.versions()) {
      if (version.reported() <= day + zero) {
        values.put(cell(version.count()), version.count().value());
      } else {
        values.putIfAbsent(cell(version.count()), Double.NaN);
      }
    }
    return new StreamRecords(
        kind,
        file,
        new Series(
            series.dated(),
            series.counts().stream()
                .map(count -> new Series.Count(
                    count.first(),
                    count.last(),
                    count.label(),
                    count.region(),
                    values.getOrDefault(cell(count), count.value())))
                .toList(),
            series.versions().stream()
                .filter(version -> version.reported() <= day + zero)
                .toList(),
            series.earlier(),
            series.undated()),
        dated,
        regionMap);
  }

  /** The counts whose periods lie from one day up to and including another, as they were reported. */
  CountStream between(int from, int until) {
    List<Series.Count> rows = within(from, until).stream()
        .filter(row -> !groups(row).isEmpty())
        .sorted(Comparator.comparingInt(Series.Count::first))
        .toList();
    List<CountStream.Band> bands = bands(rows);
    int[] bandOf = new int[dated.size()];
    for (int band = 0; band < bands.size(); band++) {
      for (int k : bands.get(band).groups()) {
        bandOf[k] = band;
      }
    }
    List<Count> counts = new ArrayList<>();
    // Daily deaths start with the first that there was. Before other tables start, the counts are
    // unknown.
    if (kind == StreamKind.DEATHS
        && series.earlier() == 0
        && series.counts().get(0).days() == 1) {
      for (int day = from; day < Math.min(firstDay(), until + 1); day++) {
        counts.add(new Count(new Period(day, day), new double[bands.size()]));
      }
    }
    for (int i = 0; i < rows.size(); ) {
      // Where the labels' periods overlap, they make one period together.
      int first = rows.get(i).first();
      int last = first;
      double[] values = new double[bands.size()];
      for (; i < rows.size() && rows.get(i).first() <= last; i++) {
        last = Math.max(last, rows.get(i).last());
        values[bandOf[stratum(rows.get(i))]] += rows.get(i).value();
      }
      counts.add(new Count(new Period(first - zero, last - zero), values));
    }
    return CountStream.of(kind, bands, counts);
  }

  /** Each period's total, as it stood after each report. */
  LateReports versions() {
    Map<List<Object>, Double> cells = new HashMap<>();
    Map<Integer, Double> totals = new HashMap<>();
    List<LateReports.Version> versions = new ArrayList<>();
    for (Series.Version version : series.versions().stream()
        .filter(one -> !one.count().isMissing() && !groups(one.count()).isEmpty())
        .sorted(Comparator.comparingInt(Series.Version::reported))
        .toList()) {
      Series.Count count = version.count();
      double total = totals.getOrDefault(count.last(), 0.0)
          + count.value()
          - cells.getOrDefault(cell(count), 0.0);
      cells.put(cell(count), count.value());
      totals.put(count.last(), total);
      versions.add(new LateReports.Version(count.last() - zero, version.reported() - zero, total));
    }
    return new LateReports(versions);
  }

  /** Says what became of every count in the table, given those of the period and a sentence to add. */
  void account(CountStream stream, String more, Remarks remarks) {
    List<Series.Count> rows = within(stream.firstDay(), stream.lastDay());
    double outside = series.total() + series.earlier() - total(rows.stream());
    String period = name(stream.firstDay()) + " to " + name(stream.lastDay());
    remarks.note(file.about(
        kind.isOccupancy()
            ? "the people in care from " + period + " are fitted."
            : amount(stream.total()) + " from " + period + " are fitted"
                + (outside >= 0.5
                    ? "; " + Numbers.grouped(outside, 0) + " lie "
                        + (lastDay() > stream.lastDay() ? "outside" : "before") + " that period."
                    : "."),
        more));
    double ageless = total(rows.stream().filter(row -> row.label().equals(Counts.NO_AGE)));
    if (ageless >= 0.5) {
      remarks.note(file.about(amount(ageless) + " of the period have no age, and are left out."));
    }
    double strangers = total(rows.stream().filter(row -> groups(row).isEmpty())) - ageless;
    if (strangers >= 0.5) {
      remarks.warn(file.about("ages "
          + (dated.regions().isEmpty() ? "that no group has" : "or regions that the scenario lacks")
          + " are left out: " + amount(strangers) + "."));
    }
    areas.mismatch().ifPresent(text -> remarks.warn(file.about(Harm.DOUBT, text)));
    if (series.undated() > 0) {
      remarks.warn(file.about(amount(series.undated()) + " have no date, and are left out."));
    }
    String spared = IntStream.range(0, stream.bands().size())
        .filter(band -> stream.counts().stream().allMatch(count -> count.value(band) == 0))
        .mapToObj(band -> stream.bands().get(band).title())
        .collect(Collectors.joining(", "));
    if (!spared.isEmpty()) {
      remarks.note(file.about("it has no " + kind.noun() + " in " + spared
          + " in the period. That is taken to mean none, not unknown."));
    }
    String joined = stream.bands().stream()
        .filter(band -> band.groups().stream().map(dated::groupOf).distinct().count() > 1)
        .map(CountStream.Band::name)
        .distinct()
        .collect(Collectors.joining(", "));
    if (!joined.isEmpty() && kind == StreamKind.DEATHS) {
      remarks.note(
          file.about(
              "its bands do not tell the groups apart within " + joined
                  + ". Unless another table does, those keep their ratios of transmission and of infections."));
    }
  }

  /** A group without rows had no deaths; of its other outcomes, the table says nothing. */
  private List<CountStream.Band> bands(List<Series.Count> rows) {
    List<TreeSet<Integer>> parts = new ArrayList<>(IntStream.range(0, dated.groupCount())
        .mapToObj(k -> new TreeSet<>(Set.of(k)))
        .toList());
    Set<Integer> named = new HashSet<>();
    for (List<Integer> groups : rows.stream().map(this::groups).distinct().toList()) {
      named.addAll(groups);
      List<TreeSet<Integer>> touched =
          parts.stream().filter(part -> !Collections.disjoint(part, groups)).toList();
      for (TreeSet<Integer> part : touched.subList(1, touched.size())) {
        parts.remove(part);
        touched.get(0).addAll(part);
      }
    }
    parts.removeIf(
        part -> kind != StreamKind.DEATHS && !named.isEmpty() && !named.containsAll(part));
    List<Series.Count> before = series.counts().stream()
        .filter(row -> row.first() < zero && row.last() >= zero - WEEK && !row.isMissing())
        .toList();
    List<CountStream.Band> bands = new ArrayList<>();
    for (Areas.Area area : areas.all()) {
      for (TreeSet<Integer> part : parts) {
        bands.add(new CountStream.Band(
            name(part),
            area.regions().stream()
                .sorted()
                .flatMap(region -> part.stream().map(group -> dated.stratum(region, group)))
                .toList(),
            beforeStart(before.stream()
                .filter(
                    row -> !Collections.disjoint(part, groups(row)) && area(row).equals(area))
                .toList()),
            area.name()));
      }
    }
    return bands;
  }

  /** These rows' count a day, in as much of the week before day 0 as they cover. */
  private double beforeStart(List<Series.Count> rows) {
    double sum = 0;
    Set<Integer> covered = new HashSet<>();
    for (Series.Count row : rows) {
      int from = Math.max(-WEEK, row.first() - zero);
      int until = Math.min(0, row.last() + 1 - zero);
      sum += row.value() * (until - from) / (kind.isOccupancy() ? 1 : row.days());
      IntStream.range(from, until).forEach(covered::add);
    }
    return covered.isEmpty() ? 0 : Math.max(0, sum / covered.size());
  }

  private List<Series.Count> within(int from, int until) {
    return series.counts().stream()
        .filter(row -> row.first() - zero >= from && row.last() - zero <= until)
        .toList();
  }

  /** None if its ages or its region are not the scenario's. */
  private List<Integer> groups(Series.Count row) {
    return areas.of(row.region()).isEmpty()
        ? List.of()
        : groupsOf.getOrDefault(row.label(), List.of());
  }

  private Areas.Area area(Series.Count row) {
    return areas.of(row.region()).orElseThrow();
  }

  /** One of the strata that a row counts. */
  private int stratum(Series.Count row) {
    return dated.stratum(area(row).regions().iterator().next(), groups(row).get(0));
  }

  private String amount(double count) {
    return Numbers.grouped(count, 0) + " " + kind.noun();
  }

  private String name(int day) {
    return DayNames.of(dated, day);
  }

  private String name(TreeSet<Integer> part) {
    List<Group> groups = part.stream().map(k -> dated.nationalGroups().get(k)).toList();
    List<AgeBand> ages =
        groups.stream().flatMap(group -> group.ages().stream()).sorted().toList();
    return groups.size() == 1 || ages.isEmpty()
        ? groups.stream().map(Group::name).collect(Collectors.joining(" and "))
        : new AgeBand(ages.get(0).from(), ages.get(ages.size() - 1).until()).label();
  }

  private static List<Object> cell(Series.Count count) {
    return List.of(count.first(), count.label(), count.region());
  }

  private static double total(Stream<Series.Count> rows) {
    return rows.filter(row -> !row.isMissing()).mapToDouble(Series.Count::value).sum();
  }
}
