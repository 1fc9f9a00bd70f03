package org.vaxplan.tables.guessing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DateReader;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;
import org.vaxplan.tables.Unit;

/** Tells from the spacing of a stacked table's times which days a row covers. */
final class PeriodGuess {
  private static final String START_WORDS =
      "(?:week)?(?:start|begin|commenc).*|from|debut|du|von|ab|vanaf|van|inizio|dal|inicio|desde|od|wc";
  private static final String END_WORDS =
      "(?:week|wochen)?end(?:s|ed|ing|e|end|date|datum)?|to|until|fin[e]?|fim|au|al|bis|tot|einde?|hasta|ate|do|koniec|slut.*|we";

  /** So many after days without a row show that those days had some too. */
  private static final double MANY = 10;

  private final Draft draft;
  private final Table table;
  private final int column;
  private final boolean dated;
  private final int[] times;
  private final double[] sums;

  /** @param byTime the sum of each time's values */
  PeriodGuess(Draft draft, NavigableMap<Integer, Double> byTime) {
    this.draft = draft;
    table = draft.table();
    column = table.column(Role.DATE).orElse(table.columns(Role.OF_TIME).get(0));
    dated = !table.layout().has(DateOrder.DAY_NUMBER);
    times = byTime.keySet().stream().mapToInt(time -> time).toArray();
    sums = byTime.values().stream().mapToDouble(sum -> sum).toArray();
  }

  Layout.Period period() {
    Optional<Layout.Period> stated = table.layout().get(Layout.Period.class);
    int weekday = Arrays.stream(times)
        .boxed()
        .collect(Collectors.groupingBy(
            time -> Math.floorMod(time, 7), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Comparator.comparingLong(Map.Entry::getValue))
        .orElseThrow()
        .getKey();
    int[] odd =
        Arrays.stream(times).filter(time -> Math.floorMod(time, 7) != weekday).toArray();
    boolean weekly = 5 * odd.length <= times.length || odd.length == 1 && times.length > 3;
    if (stated
        .filter(period -> period != Layout.Period.SINCE_PREVIOUS && !weekly)
        .isPresent()) {
      throw table.fault(
          "its dates are not whole weeks apart. Leave out ",
          table.setting("unit", Layout.word(stated.get())),
          ".");
    }
    Layout.Period period = stated.orElseGet(() -> unstated(weekly, weekday));
    if (period == Layout.Period.WEEK_STARTING
        && !table.layout().has(Layout.Feature.CUMULATIVE)
        && odd.length > 0) {
      Times known = new Times(table);
      List<String> labels = table.rows().stream()
          .filter(row -> Arrays.binarySearch(odd, known.of(row)) >= 0)
          .map(row -> row.get(column))
          .distinct()
          .toList();
      labels.forEach(label -> draft.skip(column, label));
      draft.warn(
          "the rows of " + Cells.list(labels)
              + " do not start a week as the others do, and are left out; ",
          table.setting("unit", "since-previous"),
          " reads each row as the days since the date before it.");
    }
    return period;
  }

  private Layout.Period unstated(boolean weekly, int weekday) {
    boolean cumulative = table.layout().has(Layout.Feature.CUMULATIVE);
    if (table.subject().equals("inCare")
        || table.subject().equals("deliveries") && !cumulative
        || !dated) {
      return Layout.Period.DAY;
    }
    if (namesWeekStarts() && weekly) {
      return Layout.Period.WEEK_STARTING;
    }
    if (namesMonths() || !cumulative && isMonthly()) {
      return Layout.Period.MONTH;
    }
    if (cumulative) {
      return Layout.Period.DAY;
    }
    if (weekly && (times.length > 2 || Cells.hasWord(table.name(column), "week.*"))) {
      return endsWeek(LocalDate.ofEpochDay(weekday).getDayOfWeek())
          ? Layout.Period.WEEK_ENDING
          : Layout.Period.WEEK_STARTING;
    }
    if (catchesUp()) {
      draft.note(
          "it has no rows on many days, so each row is taken to count the days since the date before it.");
      return Layout.Period.SINCE_PREVIOUS;
    }
    return Layout.Period.DAY;
  }

  private boolean isMonthly() {
    return times.length > 2
        && Stream.of(0L, 1L)
            .anyMatch(shift -> Arrays.stream(times)
                .allMatch(time -> LocalDate.ofEpochDay(time + shift).getDayOfMonth() == 1));
  }

  private boolean namesMonths() {
    return table.role(column) == Role.DATE
        ? table.mostly(
            column,
            cell -> DateReader.read(cell, DateOrder.DMY).isEmpty()
                && DateReader.read(cell, DateOrder.YMD).isPresent())
        : table.column(Role.DAY).isEmpty();
  }

  private boolean namesWeekStarts() {
    String heading = Columns.heading(table, column);
    return table.layout().get(DateOrder.class).filter(DateOrder::isWeek).isPresent()
        || table.mostly(column, DateReader::isRange)
        || TimeGuess.startsWeek(table, column)
        || Cells.hasWord(heading, "week.*") && namesEnd(heading).equals(Optional.of(false));
  }

  /** Whether short gaps recur, and the rows after them hold the days in them. */
  private boolean catchesUp() {
    if (table.subject().equals("doses") || table.counts().isEmpty()) {
      return false;
    }
    int[] after = IntStream.range(1, times.length)
        .filter(i -> times[i] - times[i - 1] > 1 && times[i] - times[i - 1] <= 8)
        .toArray();
    TreeMap<Integer, Double> single = new TreeMap<>();
    IntStream.range(1, times.length)
        .filter(i -> times[i] - times[i - 1] == 1)
        .forEach(i -> single.put(times[i], sums[i]));
    if (times.length >= 8
        && Arrays.stream(times).map(time -> Math.floorMod(time, 7)).distinct().count() <= 3) {
      return true;
    }
    if (after.length < 3
        || 10 * Arrays.stream(after).filter(i -> sums[i] >= MANY).count() < 7 * after.length) {
      return false;
    }
    // What those rows would hold if each made up for half of its gap.
    return single.size() < 3
        || Arrays.stream(after)
                .mapToDouble(i -> sums[i]
                    - Stream.of(single.floorEntry(times[i]), single.ceilingEntry(times[i]))
                            .filter(Objects::nonNull)
                            .mapToDouble(near -> Objects.requireNonNull(near).getValue())
                            .average()
                            .orElse(0)
                        * (times[i] - times[i - 1] + 1)
                        / 2)
                .sum()
            > 0;
  }

  /** By the heading, or else by the day: weeks start on a Monday, and end from Friday to Sunday. */
  private boolean endsWeek(DayOfWeek day) {
    Optional<Boolean> named = namesEnd(Columns.heading(table, column))
        .or(() -> Pattern.compile("(?i)weeks?[ _-](\\w+)")
            .matcher(Columns.caption(table))
            .results()
            .flatMap(match -> namesEnd(match.group(1)).stream())
            .findFirst());
    boolean ends = named.orElse(day.compareTo(DayOfWeek.FRIDAY) >= 0);
    String text = "the dates are a week apart, so each row counts the week that "
        + (ends ? "ends" : "starts") + " on its date.";
    if (named.isPresent() || day == DayOfWeek.MONDAY) {
      draft.note(text);
    } else {
      draft.warn(
          text,
          " That is a guess from the day of the week, "
              + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "; ",
          table.setting("unit", (ends ? Unit.WEEK_STARTING : Unit.WEEK_ENDING).word()),
          " says otherwise.");
    }
    return ends;
  }

  private static Optional<Boolean> namesEnd(String text) {
    boolean ends = Cells.hasWord(text, END_WORDS);
    return ends == Cells.hasWord(text, START_WORDS) ? Optional.empty() : Optional.of(ends);
  }
}
