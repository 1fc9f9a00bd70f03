package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;

/**
 * Sorts a table's rows by what their label says of age: a band, an unknown age, or a total of other
 * bands. What is left can be added up without counting anyone twice.
 */
public final class AgeRows {
  /** A band whose parts hold this much of it is their total, even if they skip some ages. */
  private static final double MOST_OF_IT = 0.9;

  /** The share by which a total in words may differ from the rows that it sums. */
  private static final double CLOSE = 0.02;

  /** It may also hold this share more, of people whose age is unknown and who have no row. */
  private static final double MOST_UNLISTED = 0.2;

  private static final AgeBand ALL = new AgeBand(0, AgeBand.OPEN);

  private final int column;
  private final AgeLabels labels;
  private final Predicate<String> isGroup;
  private final Remarks remarks;
  private Table table;

  /**
   * @param isGroup the labels that name a scenario's groups, and need no age
   * @throws InvalidInputException if a label has a number, but cannot be read as an age
   */
  public AgeRows(
      Table whole, int column, AgeLabels labels, Predicate<String> isGroup, Remarks remarks) {
    this.column = column;
    this.labels = labels;
    this.isGroup = isGroup;
    this.remarks = remarks;
    table = whole;
    Set<String> seen = new HashSet<>();
    for (Row row : whole.rows()) {
      String label = row.get(column);
      if (seen.add(label) && !isKnown(label) && !AgeLabels.isUnknown(label)) {
        throw unreadable(row);
      }
    }
    if (seen.stream().noneMatch(this::isKnown)) {
      throw unreadable(whole.rows().get(0));
    }
  }

  /** The rows that are left. */
  public Table table() {
    return table;
  }

  /** The age of a row, unless it is unknown or the row names a group. */
  public Optional<AgeLabel> age(Row row) {
    return labels.get(row.get(column));
  }

  /** Whether the row has an age or names a group. */
  public boolean isKnown(Row row) {
    return isKnown(row.get(column));
  }

  /**
   * Leaves out the totals among counts, and of bands that overlap keeps one set.
   *
   * @param series what tells rows apart other than their age and time, such as their region
   * @param time a row's time; bands that never share one do not overlap
   * @param value the row's number, or NaN
   */
  public void dropTotals(
      Function<Row, String> series, ToIntFunction<Row> time, ToDoubleFunction<Row> value) {
    Map<Row, String> dropped = new IdentityHashMap<>();
    boolean anyPart =
        table.rows().stream().anyMatch(row -> isKnown(row) && !band(row).equals(Optional.of(ALL)));
    Map<String, Map<AgeBand, List<Row>>> bySeries = new LinkedHashMap<>();
    Set<String> codes = totalCodes(time, value);
    for (Row row : table.rows()) {
      Optional<AgeBand> band = band(row);
      if (anyPart && band.equals(Optional.of(ALL)) || codes.contains(row.get(column))) {
        dropped.put(row, "the total of all ages");
      } else if (band.isPresent()) {
        Map<AgeBand, List<Row>> bands = Objects.requireNonNull(
            bySeries.computeIfAbsent(series.apply(row), any -> new TreeMap<>()));
        Objects.requireNonNull(bands.computeIfAbsent(band.get(), any -> new ArrayList<>()))
            .add(row);
      }
    }
    NavigableSet<AgeBand> all = bySeries.values().stream()
        .flatMap(bands -> bands.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
    bySeries.values().forEach(bands -> settleOverlaps(bands, all, time, value, dropped));
    List<Row> aged = table.rows().stream()
        .filter(row -> isKnown(row) && !dropped.containsKey(row))
        .toList();
    dropTotalsInWords(aged, time, value, dropped);
    tell(dropped, value);
    table = table.without(dropped::containsKey, row -> label(row) + " is " + dropped.get(row));
  }

  /**
   * Records the rows of unknown age, and names the cure in case that their label is an age after all.
   *
   * @return the cure, or nothing if every such label is blank or says that the age is unknown
   */
  public Message leaveOutUnknown() {
    table.without(row -> !isKnown(row), row -> label(row) + " tells no age");
    return table.rows().stream()
        .filter(row ->
            !isKnown(row) && !Cells.isMissing(row.get(column)) && !Cells.isNumber(row.get(column)))
        .findFirst()
        .map(row -> Message.of(
            " If " + label(row) + " is an age, say which, as in ", cure(row, "map"), "."))
        .orElse(Message.EMPTY);
  }

  /** @throws InvalidInputException if no band holds the oldest people, and a label in words may */
  public void requireOldest() {
    for (Row row : labels.lacksOldest() ? table.rows() : List.<Row>of()) {
      if (!isKnown(row)
          && Cells.hasNoNumber(row.get(column))
          && !Cells.isMissing(row.get(column))) {
        throw table.faultAt(
            row,
            column,
            "no band holds the oldest people, and " + label(row)
                + " may mean them. If so, say it with ",
            cure(row, "map"),
            "; if not, leave it out with ",
            cure(row, "skip"),
            ".");
      }
    }
  }

  /** The labels that tell no age, for a message. */
  public String unknownLabels() {
    return Cells.list(table.rows().stream()
        .filter(row -> !isKnown(row))
        .map(row -> row.get(column))
        .distinct()
        .toList());
  }

  /** The setting, {@code map} or {@code skip}, that would settle a row's label. */
  public Setting cure(Row row, String key) {
    String label = Relabelling.label(table, row, column);
    return table.setting(
        key, key.equals("map") ? label + "=" + labels.guess(row.get(column)) : label);
  }

  /** A number such as 0 or 99 looks like an age, but is a code for all ages if it is their sum. */
  private Set<String> totalCodes(ToIntFunction<Row> time, ToDoubleFunction<Row> value) {
    List<String> all = table.values(column);
    // In a list of people by first ages, the first band may hold half of them by chance.
    boolean starts =
        all.stream().flatMap(label -> labels.get(label).stream()).allMatch(AgeLabel::bare)
            && table.rows().stream().mapToInt(time).distinct().count() == 1;
    Predicate<String> isCode = label -> label.matches("0+|9[89]|100");
    return starts || all.stream().noneMatch(isCode)
        ? Set.of()
        : new Sums(table.rows(), row -> row.get(column), time::applyAsInt, value, isCode)
            .grandTotals();
  }

  /** From the widest band down, each that holds others either stands for them or gives way to them. */
  private void settleOverlaps(
      Map<AgeBand, List<Row>> bands,
      NavigableSet<AgeBand> all,
      ToIntFunction<Row> time,
      ToDoubleFunction<Row> value,
      Map<Row, String> dropped) {
    List<AgeBand> widest = bands.keySet().stream()
        .sorted(Comparator.comparingInt(band -> band.from() - band.until()))
        .toList();
    for (AgeBand band : widest) {
      List<Row> parts = rowsOf(bands, other -> !other.equals(band) && holds(band, other), dropped);
      List<Row> own = during(rowsOf(bands, band::equals, dropped), parts, time);
      parts = during(parts, own, time);
      if (own.isEmpty()) {
        continue;
      }
      if (!isTiled(band, all)
          && sum(parts, value) > (1 + MOST_UNLISTED) * sum(own, value)
          && sum(own, value) > 0
          && parts.stream().map(this::band).distinct().count() == 1) {
        throw table.faultAt(
            parts.get(0),
            column,
            label(parts.get(0)) + " lies within " + band.label()
                + " but counts more, so one of them means something else. Leave it out, as in ",
            cure(parts.get(0), "skip"),
            ".");
      }
      if (isTiled(band, all) || sum(parts, value) >= MOST_OF_IT * sum(own, value)) {
        own.forEach(row -> dropped.put(row, "the total of narrower bands"));
      } else {
        parts.forEach(row -> dropped.put(row, "a part of " + band.label()));
      }
    }
    for (AgeBand band : bands.keySet()) {
      List<Row> later = rowsOf(
          bands,
          other -> other.from() > band.from()
              && other.from() < band.until()
              && other.until() > band.until(),
          dropped);
      for (Row row : during(later, rowsOf(bands, band::equals, dropped), time)) {
        throw table.faultAt(
            row,
            column,
            "the ages " + band.label() + " and " + band(row).orElseThrow().label()
                + " overlap, so they cannot be added up. Leave one out, as in ",
            cure(row, "skip"),
            ".");
      }
    }
  }

  /** A label without an age is a total if it is the sum of the rows with one, with or without the unknown. */
  private void dropTotalsInWords(
      List<Row> aged,
      ToIntFunction<Row> time,
      ToDoubleFunction<Row> value,
      Map<Row, String> dropped) {
    Map<String, List<Row>> others = table.rows().stream()
        .filter(row -> !isKnown(row))
        .collect(Collectors.groupingBy(row -> row.get(column)));
    double known = sum(aged, value);
    double unknown = others.entrySet().stream()
        .filter(other -> !Cells.isTotal(other.getKey()))
        .mapToDouble(other -> sum(other.getValue(), value))
        .sum();
    List<Row> rest =
        table.rows().stream().filter(row -> !dropped.containsKey(row)).toList();
    Set<String> sums = others.isEmpty()
        ? Set.of()
        : new Sums(rest, row -> row.get(column), time::applyAsInt, value, others::containsKey)
            .totals();
    others.forEach((label, rows) -> {
      double own = sum(rows, value);
      boolean named = Cells.isTotal(label)
          || label.isEmpty()
              && rows.stream().allMatch(row -> row.cells().stream().anyMatch(Cells::isTotal));
      if (named
          || sums.contains(label)
          || own > 0
              && (Math.abs(own - known) <= CLOSE * own
                  || own >= (1 - CLOSE) * (known + unknown - own)
                      && own <= (1 + MOST_UNLISTED) * (known + unknown - own))) {
        rows.forEach(row -> dropped.put(row, "the total of other ages"));
      }
    });
  }

  private void tell(Map<Row, String> dropped, ToDoubleFunction<Row> value) {
    Map<String, List<Row>> byLabel = table.rows().stream()
        .filter(dropped::containsKey)
        .collect(Collectors.groupingBy(this::label, LinkedHashMap::new, Collectors.toList()));
    if (byLabel.isEmpty()) {
      return;
    }
    String text = byLabel.entrySet().stream()
        .map(label -> label.getKey() + " is " + dropped.get(label.getValue().get(0)))
        .collect(Collectors.joining("; "));
    table.findings().add("Totals by age", text);
    remarks.note(table.about("left out, so that nobody is counted twice: " + text + "."));
    double kept =
        sum(table.rows().stream().filter(row -> !dropped.containsKey(row)).toList(), value);
    byLabel.forEach((label, rows) -> {
      if (sum(rows, value) > (1 + CLOSE) * kept) {
        remarks.warn(table.about("the total " + label + " adds up to "
            + Numbers.grouped(sum(rows, value), 0) + ", but the other rows to only "
            + Numbers.grouped(kept, 0) + ". The rest has no age, and is left out."));
      }
    });
  }

  private InvalidInputException unreadable(Row row) {
    String cell = row.get(column);
    table.requireCalculated(row, column);
    return table.faultAt(
        row,
        column,
        Cells.quote(cell) + " is not an age"
            + (Columns.looksLikeDate(cell)
                ? "; a spreadsheet may have turned a band such as 5-9 into a date"
                : "")
            + ". Say which ages it means, as in ",
        cure(row, "map"),
        ", count it as of unknown age with ",
        table.setting("map", table.label(row, column) + "=unknown"),
        ", or leave it out with ",
        cure(row, "skip"),
        ".");
  }

  private boolean isKnown(String label) {
    return labels.get(label).isPresent() || isGroup.test(label);
  }

  private Optional<AgeBand> band(Row row) {
    return age(row).map(AgeLabel::band);
  }

  private String label(Row row) {
    return row.get(column).isEmpty() ? "the blank label" : Cells.quote(row.get(column));
  }

  /** Whether narrower bands follow one another from the band's first age to its last. */
  private static boolean isTiled(AgeBand band, NavigableSet<AgeBand> all) {
    Set<Integer> reached = new HashSet<>(Set.of(band.from()));
    for (AgeBand part : all) {
      if (!part.equals(band) && reached.contains(part.from())) {
        reached.add(part.until());
      }
    }
    return reached.contains(band.until());
  }

  private static boolean holds(AgeBand band, AgeBand part) {
    return band.from() <= part.from() && part.until() <= band.until();
  }

  private static List<Row> rowsOf(
      Map<AgeBand, List<Row>> bands, Predicate<AgeBand> wanted, Map<Row, String> dropped) {
    return bands.entrySet().stream()
        .filter(band -> wanted.test(band.getKey()))
        .flatMap(band -> band.getValue().stream())
        .filter(row -> !dropped.containsKey(row))
        .toList();
  }

  /** The rows that lie within the period of the others. */
  private static List<Row> during(List<Row> rows, List<Row> others, ToIntFunction<Row> time) {
    IntSummaryStatistics period = others.stream().mapToInt(time).summaryStatistics();
    return rows.stream()
        .filter(row ->
            time.applyAsInt(row) >= period.getMin() && time.applyAsInt(row) <= period.getMax())
        .toList();
  }

  private static double sum(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).filter(Double::isFinite).sum();
  }
}
