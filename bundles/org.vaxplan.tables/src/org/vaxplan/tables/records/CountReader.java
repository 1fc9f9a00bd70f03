package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.DateColumn;
import org.vaxplan.tables.Findings;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Reads deaths, doses or deliveries by date or day: a row for each time and age, or a column for each age. */
public final class CountReader {
  /** What a column of deaths may be called, for {@link #read}. */
  public static final List<String> DEATHS = List.of(
      "deaths?|deceased|dead|died|fatalities|deces|decessi|deceduti|obitos|mortes|muertes|fallecidos|defunciones|todesfa?e?lle|gestorbene|overleden|zgony|umrti",
      "count|value|n");

  private final Table table;
  private final List<Group> groups;
  private final Remarks remarks;
  private final TimeColumn times;
  private Optional<CountSeries> series = Optional.empty();

  /** @throws InvalidInputException if the table has no dates or days */
  public CountReader(Table table, Scenario scenario, Remarks remarks) {
    this(table, scenario.groups(), remarks);
  }

  /** @param groups the groups that labels may name and that rates refer to; there may be none */
  public CountReader(Table table, List<Group> groups, Remarks remarks) {
    this.table = table;
    this.groups = groups;
    this.remarks = remarks;
    times = new TimeColumn(table, remarks);
  }

  /** Whether the table has several dates or days. */
  public static boolean hasSeveralTimes(Table table) {
    return Stream.concat(DateColumn.all(table).stream(), TimeColumn.days(table).stream())
        .anyMatch(c -> table.values(c).size() > 1);
  }

  /**
   * Reads the counts, and notes their total.
   *
   * @param names what the column of counts may be called, as for {@link Columns#value}
   * @param kept columns whose values must not be summed over
   */
  public Counts read(List<String> names, List<Integer> kept) {
    return read(names, kept.stream().collect(Collectors.toMap(c -> c, c -> label -> false)), true);
  }

  /**
   * What {@link #read} would have given had the table ended at a time, in the unit of {@link
   * Counts.Entry#time}. No later row moves these counts, and a week that ends later is left out whole.
   *
   * @return empty if no row is that early
   */
  public Optional<Counts> upTo(int time) {
    return series.orElseThrow().upTo(time);
  }

  /**
   * @param kept the columns that are not summed over, with their labels that are known to be no totals
   * @param ofPeople whether people are counted, who have ages and are spread over a week; deliveries are not
   */
  Counts read(List<String> names, Map<Integer, Predicate<String>> kept, boolean ofPeople) {
    CountRows rows = new CountRows(table, times, groups, names, kept, remarks);
    if (ofPeople) {
      tellOfLayout(rows);
    }
    Map<String, Map<String, TreeMap<Integer, Counts.Entry>>> reports = new LinkedHashMap<>();
    List<Row> blanks = new ArrayList<>();
    double undated = 0;
    for (Row row : rows.table().rows()) {
      if (Cells.isMissing(row.get(Row.VALUE))) {
        blanks.add(row);
      } else if (times.of(row) == TimeColumn.NONE) {
        undated += count(rows, row);
      } else {
        Counts.Entry entry =
            new Counts.Entry(times.of(row), rows.label(row), count(rows, row), row);
        part(reports, rows, kept, row)
            .merge(
                entry.time(),
                entry,
                (one, other) -> one.with(one.time(), one.count() + other.count()));
      }
    }
    if (reports.isEmpty()) {
      throw table.fault(
          "no row has both a date and a value. Check " + table.describe(times.column()) + ".");
    }
    boolean cumulative = rows.unit()
        .isCumulative(
            reports.values().stream()
                .flatMap(parts -> parts.values().stream())
                .map(part ->
                    part.values().stream().mapToDouble(Counts.Entry::count).toArray())
                .toList(),
            groups.stream().mapToDouble(Group::population).sum());
    for (Row row :
        blanks.stream().filter(blank -> times.of(blank) != TimeColumn.NONE).toList()) {
      TreeMap<Integer, Counts.Entry> part = part(reports, rows, kept, row);
      // A running total is 0 until it is first reported; a later blank is bridged.
      if (!cumulative
          || part.headMap(times.of(row)).values().stream()
              .allMatch(earlier -> earlier.count() == 0)) {
        part.putIfAbsent(
            times.of(row),
            new Counts.Entry(
                times.of(row), rows.label(row), cumulative ? 0 : count(rows, row), row));
      }
    }
    // A week's running total is that of its last day.
    int late = cumulative && times.namesWeekStarts() ? 6 : 0;
    UnaryOperator<List<Counts.Entry>> prepared = cumulative && !ofPeople
        ? CountReader::increases
        : part -> part.stream()
            .map(entry -> entry.with(entry.time() + late, entry.count()))
            .toList();
    return finish(
        rows,
        reports.values().stream()
            .map(parts -> parts.values().stream()
                .map(part -> prepared.apply(List.copyOf(part.values())))
                .toList())
            .toList(),
        cumulative && ofPeople,
        ofPeople,
        undated);
  }

  /** What has been read, with the periods that end before a time. */
  Series asReported(int time) {
    return series.orElseThrow().asReported(time);
  }

  /** What a running total of deliveries has gained is in store on its date, and not before. */
  private static List<Counts.Entry> increases(List<Counts.Entry> totals) {
    return IntStream.range(0, totals.size())
        .mapToObj(i -> totals
            .get(i)
            .with(
                totals.get(i).time(),
                totals.get(i).count() - (i == 0 ? 0 : totals.get(i - 1).count())))
        .toList();
  }

  private Counts finish(
      CountRows rows,
      List<List<List<Counts.Entry>>> reports,
      boolean cumulative,
      boolean ofPeople,
      double undated) {
    List<List<Counts.Entry>> parts = reports.stream().flatMap(List::stream).toList();
    Optional<IntFunction<TimeColumn.Period>> periods = Optional.empty();
    if (cumulative) {
      checkHandovers(rows, parts);
    } else {
      int[] known = parts.stream()
          .flatMap(List::stream)
          .mapToInt(Counts.Entry::time)
          .distinct()
          .sorted()
          .toArray();
      periods = Optional.of(
          ofPeople
              ? times.periods(known, rows.unit().stated(), remarks)
              : time -> new TimeColumn.Period(time, time + 1));
    }
    CountSeries all = new CountSeries(reports, periods, times.isDated(), undated);
    series = Optional.of(all);
    if (parts.stream().flatMap(List::stream).anyMatch(entry -> cumulative || entry.count() < 0)
        && all.corrections() >= 0.5) {
      remarks.note(table.about("corrections leave some days below 0, by "
          + Numbers.grouped(all.corrections(), 0) + " in all; that is taken off the days before."));
    }
    if (!cumulative && all.uncovered() >= 0.5) {
      remarks.warn(table.about("corrections take away " + Numbers.grouped(all.uncovered(), 0)
          + " more than their age or vaccine ever had. That much of them is left out."));
    }
    Counts counts = all.upTo(Integer.MAX_VALUE).orElseThrow();
    tellTotal(rows, counts);
    return counts;
  }

  private TreeMap<Integer, Counts.Entry> part(
      Map<String, Map<String, TreeMap<Integer, Counts.Entry>>> reports,
      CountRows rows,
      Map<Integer, Predicate<String>> kept,
      Row row) {
    String kind = Breakdown.extended(rows::label, List.copyOf(kept.keySet())).apply(row);
    String part = Breakdown.extended(
            any -> rows.ages().map(row::get).orElse(""), rows.breakdown().columns())
        .apply(row);
    return Objects.requireNonNull(
        Objects.requireNonNull(reports.computeIfAbsent(kind, any -> new LinkedHashMap<>()))
            .computeIfAbsent(part, any -> new TreeMap<>()));
  }

  private double count(CountRows rows, Row row) {
    boolean rate = rows.unit().isRate() && !groups.isEmpty();
    return rows.unit().value(row) * (rate ? rows.labels().people(rows.ages().map(row::get)) : 1);
  }

  /** A running total that takes over from another would bring the same people in again. */
  private void checkHandovers(CountRows rows, List<List<Counts.Entry>> parts) {
    Map<String, Counts.Entry> firstEnds = new LinkedHashMap<>();
    parts.stream()
        .map(part -> part.get(part.size() - 1))
        .forEach(end -> firstEnds.merge(
            end.label(), end, (one, other) -> other.time() < one.time() ? other : one));
    for (List<Counts.Entry> later : parts) {
      Counts.Entry start = later.get(0);
      for (Counts.Entry end : start.count() > 0 ? firstEnds.values() : List.<Counts.Entry>of()) {
        if (end.time() < start.time()
            && (end.label().equals(start.label())
                ? !rows.breakdown().totalled().isEmpty()
                : overlap(end.label(), start.label()))) {
          throw table.faultAt(
              start.row(),
              Row.VALUE,
              "this running total starts after that of row " + end.row().number()
                  + " has ended, and may count the same people again. Keep to one set of labels, as in ",
              end.label().equals(start.label())
                  ? table.setting("skip", "LABEL")
                  : table.setting(
                      "map", rows.ages().map(start.row()::get).orElse("") + "=" + end.label()),
              ".");
        }
      }
    }
  }

  private static boolean overlap(String one, String other) {
    return AgeBand.parse(one)
        .flatMap(band -> AgeBand.parse(other)
            .filter(second -> band.from() < second.until() && second.from() < band.until()))
        .isPresent();
  }

  private void tellOfLayout(CountRows rows) {
    if (rows.ages().isEmpty()) {
      remarks.warn(
          table.about("no column holds ages, so the counts are those of all ages together."));
    }
    rows.breakdown()
        .repeated()
        .ifPresent(row -> remarks.warn(table.about("row " + row.number()
            + " repeats an earlier row's time and age. All such rows are added up.")));
  }

  private void tellTotal(CountRows rows, Counts counts) {
    int first = counts.entries().stream().mapToInt(Counts.Entry::time).min().orElseThrow();
    String period = times.name(times.isDated() ? first : Math.max(0, first)) + " to "
        + times.name(counts.last());
    double ageless = counts.entries().stream()
        .filter(entry -> entry.label().equals(Counts.NO_AGE))
        .mapToDouble(Counts.Entry::count)
        .sum();
    double total =
        counts.entries().stream().mapToDouble(Counts.Entry::count).sum() + counts.undated();
    table.findings().add("Dates", period + ", in " + table.describe(times.column()));
    if (rows.ages().isPresent()) {
      table
          .findings()
          .add(
              "Bands",
              counts.labels().stream()
                  .sorted(Comparator.comparing(
                      label -> AgeBand.parse(label).map(AgeBand::from).orElse(0)))
                  .collect(Collectors.joining(", ")));
    }
    if (rows.unit().isRate() && groups.isEmpty()) {
      table
          .findings()
          .add(Findings.TOTAL, "not known without a scenario, whose people the rates refer to");
      return;
    }
    // What Vaxplan wrote itself needs no check by the reader.
    table.total(
        Numbers.grouped(total, 0) + " "
            + (table.subject().equals("deliveries")
                ? "doses"
                : table.subject().isEmpty() ? "in all" : table.subject())
            + " from " + period
            + (ageless >= 0.5 ? ", " + Numbers.grouped(ageless, 0) + " of them of unknown age" : "")
            + (counts.undated() >= 0.5
                ? ", " + Numbers.grouped(counts.undated(), 0) + " of them without a date"
                : ""),
        CountUnit.isSimulated(table) && table.subject().equals("doses") ? new Remarks() : remarks);
  }
}
