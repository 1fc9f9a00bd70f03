package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Breakdown;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** Reads deaths or doses by date or day: a row for each time and age, or a column for each age. */
public final class CountReader {
  private static final int WEEK = 7;

  /** Daily counts hardly ever go this many days without a fall. */
  private static final int LONG_RISE = 14;

  private static final int LAST_DAY = 100_000;

  private final Table table;
  private final Scenario scenario;
  private final Remarks remarks;
  private final int times;
  private final boolean dated;

  /** The counts of one age and one part, such as a region, by time. */
  private final Map<List<String>, TreeMap<Integer, Counts.Entry>> series = new LinkedHashMap<>();

  private List<Integer> apart = List.of();
  private double undated;

  public CountReader(Table whole, Scenario scenario, Remarks remarks) {
    List<Integer> dates = whole.columns().stream().filter(whole::holdsDates).toList();
    Optional<Integer> days = whole
        .find("day", "days", "time", "t", "jour", "tag")
        .filter(c -> whole.mostly(c, Cells::isNumber));
    this.dated = !dates.isEmpty();
    this.times = dates.stream()
        .max(Comparator.comparingInt(c -> whole.values(c).size()))
        .or(() -> days)
        .orElseThrow(() -> whole.fault("none of the columns " + whole.list(whole.columns())
            + " holds dates. Add a column \"date\" as in 2021-01-31, or \"day\" counted from 0."));
    this.table = whole.withoutTotals(times);
    this.scenario = scenario;
    this.remarks = remarks;
    if (dates.size() > 1) {
      remarks.note(whole.about("the dates are those of " + whole.describe(times) + "."));
    }
  }

  /**
   * @param names what the column of counts may be called, as for {@link Columns#value}
   * @param kept columns whose values must not be summed over, such as the vaccine and the dose
   */
  public Counts read(List<String> names, List<Integer> kept) {
    apart = kept;
    Optional<Integer> labels = GroupLabels.column(table, scenario)
        .filter(c ->
            c != times && !kept.contains(c) && AgeLabel.parse(table.name(c)).isEmpty());
    GroupLabels header =
        new GroupLabels(scenario, table.columns().stream().map(table::name).toList());
    List<Integer> wide = table.columns().stream()
        .filter(c -> header.isKnown(table.name(c))
            || Cells.isMissing(table.name(c)) && !table.name(c).isEmpty())
        .toList();
    List<Integer> values;
    if (labels.isEmpty() && wide.size() > 1 && table.source().column().isEmpty()) {
      values = wide;
      collect(table, List.of(times), wide, (row, c) -> table.name(c));
    } else if (labels.isEmpty()) {
      values = List.of(Columns.value(table, withKept(List.of(times)), names, remarks));
      remarks.warn(
          table.about("no column holds ages, so the counts are those of all ages together."));
      collect(table, List.of(times), values, (row, c) -> Counts.ALL_AGES);
    } else {
      values =
          List.of(Columns.value(table, withKept(List.of(times, labels.get())), names, remarks));
      Table aged = table.withoutTotals(labels.get());
      checkLabels(aged, labels.get());
      collect(aged, List.of(times, labels.get()), values, (row, c) -> row.get(labels.get()));
    }
    if (series.isEmpty()) {
      throw table.fault("no row has a date. Fill in " + table.describe(times) + ".");
    }
    return isCumulative(table.name(values.get(0))) ? differences() : daily();
  }

  private List<Integer> withKept(List<Integer> columns) {
    return Stream.concat(columns.stream(), apart.stream()).toList();
  }

  private void checkLabels(Table aged, int column) {
    GroupLabels labels = new GroupLabels(
        scenario, aged.rows().stream().map(row -> row.get(column)).distinct().toList());
    Set<String> seen = new HashSet<>();
    for (Row row : aged.rows()) {
      String label = row.get(column);
      if (seen.add(label) && !Cells.isMissing(label) && !labels.isKnown(label)) {
        throw table.faultAt(
            row,
            column,
            Cells.quote(label)
                + " is neither an age nor a group of the scenario. Write it as 0-4, 7 or 75+, or as NA if it is not known.");
      }
    }
  }

  private void collect(
      Table rows,
      List<Integer> keys,
      List<Integer> values,
      BiFunction<Row, Integer, String> label) {
    Breakdown breakdown = Breakdown.of(
        rows,
        row -> withKept(keys).stream().map(row::get).collect(Collectors.joining("\0")),
        Stream.concat(withKept(keys).stream(), values.stream()).toList(),
        remarks);
    breakdown.requireChoice(c -> !Cells.hasWord(
        table.name(c), "strategy|scenario|draw|run|measure|metric|indicator|variable"));
    tellOfSums(breakdown);
    Function<Row, LocalDate> dates =
        dated ? table.dates(times) : row -> LocalDate.EPOCH.plusDays(day(row));
    for (Row row : breakdown.table().rows()) {
      for (int column : values) {
        double count = table.amount(row, column);
        if (Cells.isMissing(row.get(times))) {
          undated += count;
          continue;
        }
        String age = label.apply(row, column);
        Counts.Entry entry = new Counts.Entry(
            (int) dates.apply(row).toEpochDay(),
            Cells.isMissing(age) ? Counts.NO_AGE : age,
            count,
            row);
        List<String> key = Stream.concat(
                Stream.of(age),
                withKept(breakdown.columns()).stream().map(c -> Cells.fold(row.get(c))))
            .toList();
        Objects.requireNonNull(series.computeIfAbsent(key, any -> new TreeMap<>()))
            .merge(
                entry.time(),
                entry,
                (one, other) -> new Counts.Entry(
                    one.time(), one.label(), one.count() + other.count(), one.row()));
      }
    }
  }

  private void tellOfSums(Breakdown breakdown) {
    for (int column : breakdown.columns()) {
      if (table.isSelectedBy(column)
          || Breakdown.isSex(table, column)
          || Cells.hasWord(table.name(column), "brand|product|manufacturer|vaccine")) {
        continue;
      }
      remarks.warn(table.about(
          "the rows are summed over " + breakdown.describe(column) + ". "
              + (Cells.hasWord(table.name(column), "doses?")
                  ? "The model vaccinates a person once, so choose first and single doses"
                  : "If the scenario is for a part, choose it")
              + ", as in ",
          breakdown.example(column),
          "."));
    }
    breakdown
        .repeated()
        .ifPresent(row -> remarks.warn(table.about("row " + row.number()
            + " repeats an earlier row's time and age. All such rows are added up.")));
  }

  private int day(Row row) {
    double day = table.amount(row, times);
    if (day != Math.rint(day) || day > LAST_DAY) {
      throw table.faultAt(
          row,
          times,
          Cells.quote(row.get(times)) + " is not a day of a scenario. Give a whole number from 0.");
    }
    return (int) day;
  }

  private boolean isCumulative(String name) {
    Optional<Unit> unit = table.unit(Counts.UNITS);
    if (unit.isPresent()) {
      return unit.get() == Unit.CUMULATIVE;
    }
    int rises = 0;
    int falls = 0;
    for (TreeMap<Integer, Counts.Entry> one : series.values()) {
      double[] counts = one.values().stream().mapToDouble(Counts.Entry::count).toArray();
      for (int i = 1; i < counts.length; i++) {
        rises += counts[i] > counts[i - 1] ? 1 : 0;
        falls += counts[i] < counts[i - 1] ? 1 : 0;
      }
    }
    // Running totals are corrected downwards now and then.
    boolean rising = rises > 20 * falls;
    if (Cells.hasWord(name, "cum.*") || rising && Cells.hasWord(name, "deceased|total|given")) {
      remarks.note(table.about(
          "the counts are taken as running totals; ",
          table.setting("unit", "daily"),
          " says otherwise."));
      return true;
    }
    boolean ours = table.find("susceptible", "strategy").isPresent();
    if (rising
        && !ours
        && !Cells.hasWord(name, "new|daily")
        && series.values().stream().anyMatch(one -> one.size() > LONG_RISE)
        && rises >= LONG_RISE) {
      throw table.fault(
          "the counts hardly ever fall, so they may be running totals. Say which with ",
          table.setting("unit", "cumulative"),
          " or ",
          table.setting("unit", "daily"),
          ".");
    }
    return false;
  }

  private Counts daily() {
    int[] known = knownTimes();
    boolean weekly = dated
        && known.length > 2
        && Arrays.stream(known).allMatch(time -> (time - known[0]) % WEEK == 0);
    if (weekly) {
      remarks.note(
          table.about(
              "the dates are a week apart, so each count is spread over the week that starts on its date."));
    }
    int days = weekly ? WEEK : 1;
    List<Counts.Entry> entries = new ArrayList<>();
    series
        .values()
        .forEach(one -> one.values()
            .forEach(entry -> spread(entry, entry.count(), entry.time(), days, entries)));
    return new Counts(dated, known[0], known[known.length - 1] + days - 1, entries, undated);
  }

  /** A report's total includes its date, while a scenario's state is that at the start of its day. */
  private Counts differences() {
    int[] known = knownTimes();
    int shift = dated ? 1 : 0;
    List<Counts.Entry> entries = new ArrayList<>();
    double corrected = 0;
    for (TreeMap<Integer, Counts.Entry> one : series.values()) {
      List<Counts.Entry> totals = List.copyOf(one.values());
      double later = totals.get(totals.size() - 1).count();
      for (int i = totals.size() - 1; i > 0; i--) {
        Counts.Entry before = totals.get(i - 1);
        corrected += Math.max(0, before.count() - totals.get(i).count());
        spread(
            totals.get(i),
            Math.max(0, later - before.count()),
            before.time() + shift,
            totals.get(i).time() - before.time(),
            entries);
        later = Math.min(later, before.count());
      }
      spread(totals.get(0), later, totals.get(0).time() + shift - 1, 1, entries);
    }
    if (corrected > 0) {
      remarks.note(table.about("the running totals fall by " + Numbers.grouped(corrected, 0)
          + " in all; that is taken off the days before each fall."));
    }
    return new Counts(dated, known[0] + shift, known[known.length - 1] + shift - 1, entries, 0);
  }

  private int[] knownTimes() {
    return series.values().stream()
        .flatMap(one -> one.keySet().stream())
        .mapToInt(Integer::intValue)
        .distinct()
        .sorted()
        .toArray();
  }

  private static void spread(
      Counts.Entry entry, double count, int from, int days, List<Counts.Entry> entries) {
    for (int day = 0; day < days; day++) {
      entries.add(new Counts.Entry(from + day, entry.label(), count / days, entry.row()));
    }
  }
}
