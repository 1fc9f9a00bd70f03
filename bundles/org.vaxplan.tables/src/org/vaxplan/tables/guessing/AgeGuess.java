package org.vaxplan.tables.guessing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.AgeLabel;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.Totals;

/** Says what each label of a column of ages means: a band, a group, an unknown age, or a total of other bands. */
final class AgeGuess {
  /** A band whose parts hold this much of it is their total, even if they skip some ages. */
  private static final double MOST_OF_IT = 0.9;

  /** The share by which a total in words may differ from the rows that it sums. */
  private static final double CLOSE = 0.02;

  /** It may also hold this share more, of people whose age is unknown and who have no row. */
  private static final double MOST_UNLISTED = 0.2;

  private final Draft draft;
  private final int column;
  private final AgeLabels labels;
  private final Predicate<String> isGroup;
  private boolean summable;

  /**
   * Gives each label that is an age its band.
   *
   * @throws InvalidInputException if a label has a number, but cannot be read as an age
   */
  AgeGuess(Draft draft, int column, AgeLabels labels) {
    this.draft = draft;
    this.column = column;
    this.labels = labels;
    Table table = draft.table();
    List<String> all = table.values(column);
    // Without a scenario, words alone, or an age both with and without words, can only name groups.
    boolean names = table.isTimed()
        && draft.names().groups().isEmpty()
        && (labels.size() == 0
            || all.stream()
                    .filter(label -> all.stream()
                        .anyMatch(other -> !other.isEmpty()
                            && label.startsWith(other + " ")
                            && AgeLabel.parse(label).isEmpty()))
                    .count()
                > 1);
    isGroup = names
        ? label -> !Cells.isMissing(label) && !Cells.isTotal(label)
        : draft.names().isGroup();
    for (String label : all) {
      if (!isKnown(label)
          && (!AgeLabels.isUnknown(label) || all.stream().noneMatch(this::isKnown))) {
        throw unreadable(table.first(column, label));
      }
      labels
          .get(label)
          .filter(age -> !isGroup.test(label) && column < Row.VALUE)
          .ifPresent(age -> draft.explain(column, label, age.band().label()));
    }
  }

  /**
   * Records skip ages with nothing to report, so 45 and 47 are years. But 45 and 65 start bands, and so do 0, 18 and
   * 65 where the groups start there, or where every date has just those.
   */
  static AgeLabels ofRecords(Draft draft, int column) {
    Table table = draft.table();
    List<String> labels = table.values(column);
    int[] rows = new int[labels.size()];
    Arrays.stream(table.keys(List.of(column))).forEach(code -> rows[code]++);
    int[] often = IntStream.range(0, rows.length)
        .filter(i -> AgeLabel.parse(labels.get(i)).isPresent())
        .map(i -> rows[i])
        .distinct()
        .toArray();
    List<Integer> starts = draft.names().groups().stream()
        .flatMap(group -> group.ages().stream())
        .map(AgeBand::from)
        .distinct()
        .sorted()
        .toList();
    return AgeLabels.of(
        labels.stream()
            .filter(draft
                .names()
                .isGroup()
                .negate()
                .or(label -> AgeLabel.parse(label).isPresent()))
            .toList(),
        bare -> column < Row.VALUE
            && (bare.equals(starts)
                || bare.size() > 1 && bare.stream().allMatch(age -> age % 5 == 0 || age == 1)
                || often.length == 1
                    && often[0] > 2
                    && bare.contains(0)
                    && bare.get(bare.size() - 1) > 2 * bare.size()));
  }

  /** Whether the label is an age or names a group. */
  boolean isKnown(String label) {
    return labels.get(label).isPresent() || isGroup.test(label);
  }

  /**
   * Marks the totals of a stacked table, and of bands that overlap keeps one set.
   *
   * @param counts whether the values can be added up
   */
  void findTotals(boolean counts) {
    summable = counts;
    Table table = draft.table();
    List<String> all = table.values(column);
    Map<String, String> reasons = new LinkedHashMap<>();
    boolean anyPart = all.stream()
        .anyMatch(label -> isKnown(label) && !band(label).equals(Optional.of(Totals.ALL)));
    all.stream()
        .filter(label -> anyPart && band(label).equals(Optional.of(Totals.ALL)))
        .forEach(label -> reasons.put(label, "the total of all ages"));
    for (String code : totalCodes(table)) {
      draft.explain(column, code, Totals.ALL.label());
      reasons.put(code, "the total of all ages");
    }
    reasons.keySet().forEach(label -> draft.markTotal(column, label));
    all.stream()
        .filter(label -> band(label).isPresent() && !reasons.containsKey(label))
        .sorted(Comparator.comparing(
            label -> band(label).map(band -> band.from() - band.until()).orElse(0)))
        .forEach(label -> settle(label, reasons));
    Table aged = Totals.ofAges(draft.table());
    for (String label : totalsInWords(aged)) {
      draft.markTotal(column, label);
      reasons.put(label, "the total of other ages");
    }
    draft.use(Totals.ofAges(aged.with(draft.table().layout())));
    if (!reasons.isEmpty()) {
      draft.note("left out, so that nobody is counted twice: "
          + reasons.entrySet().stream()
              .map(reason -> quote(reason.getKey()) + " is " + reason.getValue())
              .collect(Collectors.joining("; "))
          + ".");
      double kept = sum(draft.table(), any -> true);
      reasons.keySet().stream()
          .filter(label -> sum(table, label::equals) > (1 + CLOSE) * kept)
          .forEach(label -> draft.warn("the total " + quote(label) + " adds up to "
              + Numbers.grouped(sum(table, label::equals), 0) + ", but the other rows to only "
              + Numbers.grouped(kept, 0) + ". The rest has no age, and is left out."));
    }
  }

  /** The labels that are left and tell no age. */
  List<String> unknown() {
    return draft.table().values(column).stream()
        .filter(label -> !isKnown(label))
        .toList();
  }

  /**
   * Marks them as unknown, and names the cure in case that one is an age after all.
   *
   * @param always whether to warn also if they are blank or say that the age is unknown
   */
  void warnOfUnknown(String format, boolean always) {
    List<String> unknown = unknown();
    Optional<String> word = unknown.stream()
        .filter(label -> !Cells.isMissing(label) && !Cells.isNumber(label))
        .findFirst();
    if (word.isPresent() || always && !unknown.isEmpty()) {
      draft.warn(
          format.formatted(Cells.list(unknown)),
          word.map(label -> Message.of(
                  " If " + quote(label) + " is an age, say which, as in ", cure(label, "map"), "."))
              .orElse(Message.EMPTY));
    }
    unknown.stream()
        .filter(label -> column > Row.VALUE || !Cells.isMissing(label))
        .forEach(label -> draft.explain(column, label, Column.UNKNOWN));
  }

  /** @throws InvalidInputException if no band holds the oldest people, and a label in words may */
  void requireOldest() {
    for (String label : labels.lacksOldest() ? unknown() : List.<String>of()) {
      if (Cells.hasNoNumber(label) && !Cells.isMissing(label)) {
        throw draft
            .table()
            .faultAt(
                draft.table().first(column, label),
                column,
                "no band holds the oldest people, and " + quote(label)
                    + " may mean them. If so, say it with ",
                cure(label, "map"),
                "; if not, leave it out with ",
                cure(label, "skip"),
                ".");
      }
    }
  }

  /** The setting, {@code map} or {@code skip}, that would settle a label. */
  Setting cure(String cell, String key) {
    String label = draft.table().label(draft.table().first(column, cell), column);
    return draft.table().setting(key, key.equals("map") ? label + "=" + labels.guess(cell) : label);
  }

  /** The sum of the values with some labels. */
  double sum(Table table, Predicate<String> wanted) {
    boolean[] own = table.test(column, wanted);
    return IntStream.range(0, summable ? own.length : 0)
        .filter(i -> own[i])
        .mapToDouble(i -> table.numberOrNan(table.rows().get(i), Row.VALUE))
        .filter(Double::isFinite)
        .sum();
  }

  /** Running totals that carry on under other bands are read in the bands that hold both the old and the new ones. */
  static void joinChangedBands(Draft draft, int column) {
    Table table = draft.table();
    Map<String, AgeBand> bands = new LinkedHashMap<>();
    table
        .values(column)
        .forEach(label -> table.band(column, label).ifPresent(band -> bands.put(label, band)));
    Deque<AgeBand> unions = new ArrayDeque<>();
    bands.values().stream()
        .sorted()
        .forEach(band -> unions.add(
            unions.isEmpty() || !Totals.overlap(unions.getLast(), band)
                ? band
                : new AgeBand(
                    unions.getLast().from(), Math.max(unions.removeLast().until(), band.until()))));
    Times times = new Times(table);
    for (AgeBand union : unions) {
      List<String> own = bands.keySet().stream()
          .filter(label -> Totals.holds(union, Objects.requireNonNull(bands.get(label))))
          .toList();
      List<Row> rows = table.rows().stream()
          .filter(row -> own.size() > 1
              && own.contains(row.get(column))
              && table.numberOrNan(row, Row.VALUE) > 0)
          .toList();
      double[] sums = rows.stream()
          .collect(Collectors.groupingBy(
              times::of,
              TreeMap::new,
              Collectors.summingDouble(row -> table.numberOrNan(row, Row.VALUE))))
          .values()
          .stream()
          .mapToDouble(sum -> sum)
          .toArray();
      // Bands that start again from nothing bring nobody in twice.
      if (sums.length > 1
          && IntStream.range(1, sums.length).allMatch(i -> 2 * sums[i] > sums[i - 1])) {
        own.forEach(label -> draft.explain(column, label, union.label()));
        draft.note("its bands change while their totals run on, so " + Cells.list(own)
            + " are read together as " + union.label() + ".");
      }
    }
  }

  /** A number such as 0 or 99 looks like an age, but is a code for all ages if it is their sum. */
  private Set<String> totalCodes(Table table) {
    List<String> all = table.values(column);
    int[] times = table.keys(table.columns(Role.OF_TIME));
    // In a list of people by first ages, the first band may hold half of them by chance.
    boolean starts =
        all.stream().flatMap(label -> labels.get(label).stream()).allMatch(AgeLabel::bare)
            && Arrays.stream(times).allMatch(time -> time == 0);
    Predicate<String> isCode =
        label -> label.matches("0+|9[89]|100") && !isGroup.test(label) && column < Row.VALUE;
    return !summable || starts || all.stream().noneMatch(isCode)
        ? Set.of()
        : new Sums(table, column, times, isCode).grandTotals();
  }

  /** A band that holds others, at the same times, either is their total or stands for them. */
  private void settle(String label, Map<String, String> reasons) {
    AgeBand band = band(label).orElseThrow();
    Table table = draft.table();
    Predicate<String> isPart = other -> !reasons.containsKey(other)
        && band(other)
            .filter(part -> !part.equals(band) && Totals.holds(band, part))
            .isPresent();
    if (reasons.containsKey(label) || table.values(column).stream().noneMatch(isPart)) {
      return;
    }
    Table both = during(table, label::equals, isPart);
    List<String> parts = both.values(column).stream().filter(isPart).toList();
    double own = sum(both, label::equals);
    boolean tiled = isTiled(
        band,
        table.values(column).stream()
            .flatMap(other -> band(other).stream())
            .sorted()
            .toList());
    if (!tiled && parts.size() == 1 && own > 0 && sum(both, isPart) > (1 + MOST_UNLISTED) * own) {
      throw table.faultAt(
          table.first(column, parts.get(0)),
          column,
          quote(parts.get(0)) + " lies within " + band.label()
              + " but counts more, so one of them means something else. Leave it out, as in ",
          cure(parts.get(0), "skip"),
          ".");
    }
    if (!parts.isEmpty() && (tiled || sum(both, isPart) >= MOST_OF_IT * own)) {
      draft.markTotal(column, label);
      reasons.put(label, "the total of narrower bands");
    } else {
      parts.forEach(part -> draft.skip(column, part));
      parts.forEach(part -> reasons.put(part, "a part of " + band.label()));
    }
  }

  /** The rows of two kinds that lie, in their series, within the times of the other kind. */
  private Table during(Table table, Predicate<String> one, Predicate<String> other) {
    Times times = new Times(table);
    int[] series = Totals.series(table, column);
    boolean[] first = table.test(column, one);
    boolean[] either = table.test(column, one.or(other));
    Map<Integer, IntSummaryStatistics> spans = new HashMap<>();
    IntStream.range(0, series.length)
        .filter(i -> either[i] && !Cells.isMissing(table.rows().get(i).get(Row.VALUE)))
        .forEach(i -> Objects.requireNonNull(spans.computeIfAbsent(
                2 * series[i] + (first[i] ? 0 : 1), any -> new IntSummaryStatistics()))
            .accept(times.of(table.rows().get(i))));
    return table.without(
        i -> !either[i]
            || !Totals.isWithin(
                times.of(table.rows().get(i)),
                spans.getOrDefault(2 * series[i] + (first[i] ? 1 : 0), new IntSummaryStatistics())),
        row -> "");
  }

  /** A label without an age is a total if it is the sum of the rows with one, with or without the unknown. */
  private List<String> totalsInWords(Table table) {
    List<String> others =
        table.values(column).stream().filter(label -> !isKnown(label)).toList();
    if (others.isEmpty()) {
      return others;
    }
    double known = sum(table, this::isKnown);
    double all = sum(table, label -> !Cells.isTotal(label));
    Set<String> sums = summable
        ? new Sums(table, column, table.keys(table.columns(Role.OF_TIME)), others::contains)
            .totals()
        : Set.of();
    return others.stream()
        .filter(label -> {
          double own = sum(table, label::equals);
          return Cells.isTotal(label)
              || sums.contains(label)
              || label.isEmpty()
                  && table.rows().stream()
                      .allMatch(row -> !row.get(column).isEmpty()
                          || row.cells().stream().anyMatch(Cells::isTotal))
              || own > 0
                  && (Math.abs(own - known) <= CLOSE * own
                      || own >= (1 - CLOSE) * (all - own)
                          && own <= (1 + MOST_UNLISTED) * (all - own));
        })
        .toList();
  }

  private InvalidInputException unreadable(Row row) {
    Table table = draft.table();
    String cell = row.get(column);
    table.requireCalculated(row, column);
    return table.faultAt(
        row,
        column,
        Cells.quote(cell) + " is not an age"
            + (draft.names().groups().isEmpty() ? "" : " or a group of the scenario")
            + (Columns.looksLikeDate(cell)
                ? "; a spreadsheet may have turned a band such as 5-9 into a date"
                : "")
            + ". Say which ages it means, as in ",
        cure(cell, "map"),
        ", count it as of unknown age with ",
        table.setting("map", table.label(row, column) + "=unknown"),
        ", or leave it out with ",
        cure(cell, "skip"),
        ".");
  }

  private Optional<AgeBand> band(String label) {
    return draft.table().band(column, label).filter(any -> isKnown(label));
  }

  private static String quote(String label) {
    return label.isEmpty() ? "the blank label" : Cells.quote(label);
  }

  /** Whether narrower bands, given in order, follow one another from the band's first age to its last. */
  private static boolean isTiled(AgeBand band, List<AgeBand> all) {
    Set<Integer> reached = new HashSet<>(Set.of(band.from()));
    all.stream()
        .filter(part -> !part.equals(band) && reached.contains(part.from()))
        .forEachOrdered(part -> reached.add(part.until()));
    return reached.contains(band.until());
  }
}
