package org.vaxplan.tables.records;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateColumn;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** The column of dates, or of a scenario's days, in a table of counts. A time is a day since 1970, or such a day. */
final class TimeColumn {
  /** The time of a row without one. */
  static final int NONE = Integer.MIN_VALUE;

  private static final int LAST_DAY = 100_000;
  private static final String START_WORDS =
      "(?:week)?(?:start|begin|commenc).*|from|debut|du|von|ab|vanaf|van|inizio|dal|inicio|desde|od|wc";
  private static final String END_WORDS =
      "(?:week|wochen)?end(?:s|ed|ing|e|end|date|datum)?|to|until|fin[e]?|fim|au|al|bis|tot|einde?|hasta|ate|do|koniec|slut.*|we";

  /** The days that one row counts, from the first up to but without the other. */
  record Period(int from, int until) {}

  private final Table table;
  private final int column;
  private final Optional<DateColumn> dates;
  private final boolean startsWeek;

  TimeColumn(Table table, Remarks remarks) {
    this.table = table;
    List<Integer> dated = DateColumn.all(table);
    Optional<Integer> start = weekStart(dated);
    column = start
        .or(() ->
            dated.stream().max(Comparator.comparingInt(c -> table.values(c).size())))
        .or(() -> days(table))
        .orElseThrow(() -> table.fault("none of the columns " + table.list(table.columns())
            + " holds dates. Add a column \"date\" as in 2021-01-31, or \"day\" counted from 0."));
    startsWeek = start.isPresent();
    dates = dated.isEmpty() ? Optional.empty() : Optional.of(new DateColumn(table, column));
    if (dated.size() > 1) {
      remarks.note(table.about("the dates are those of " + table.describe(column) + "."));
    }
  }

  /** The column that counts days from 0, if there is one. */
  static Optional<Integer> days(Table table) {
    return table
        .find("day", "days", "time", "t", "jour", "tag")
        .filter(c -> table.mostly(c, Cells::isNumber));
  }

  int column() {
    return column;
  }

  boolean isDated() {
    return dates.isPresent();
  }

  /** The row's time, or {@link #NONE} where the cell is blank or a word. */
  int of(Row row) {
    String cell = row.get(column);
    if (Cells.hasNoNumber(cell)) {
      return NONE;
    }
    if (dates.isPresent()) {
      return (int) dates.get().of(row).toEpochDay();
    }
    double day = table.amount(row, column);
    if (day != Math.rint(day) || day > LAST_DAY) {
      throw table.faultAt(
          row,
          column,
          Cells.quote(cell) + " is not a day of a scenario. Give a whole number from 0.");
    }
    return (int) day;
  }

  /** Whether each time is a week, by its number or by its first day. */
  boolean namesWeekStarts() {
    String heading = table.heading(column);
    return startsWeek
        || table.mostly(column, cell -> cell.matches("(?i)\\d{4}-?w\\d+"))
        || Cells.hasWord(heading, "week.*") && namesEnd(heading).equals(Optional.of(false));
  }

  /** A time in a message. */
  String name(int time) {
    return isDated() ? LocalDate.ofEpochDay(time).toString() : "day " + time;
  }

  /** The days that a row of each time counts: its own, its week or its month, as the table's times are spaced. */
  IntFunction<Period> periods(int[] times, Optional<Unit> unit, Remarks remarks) {
    boolean stated = unit.filter(each -> each == Unit.WEEK_STARTING || each == Unit.WEEK_ENDING)
        .isPresent();
    boolean spaced = Arrays.stream(times).allMatch(time -> (time - times[0]) % 7 == 0);
    if (stated && !spaced) {
      throw table.fault(
          "its dates are not whole weeks apart. Leave out ",
          table.setting("unit", unit.orElseThrow().word()),
          ".");
    }
    if (stated
        || isDated()
            && spaced
            && (times.length > 2
                || namesWeekStarts()
                || Cells.hasWord(table.name(column), "week.*"))) {
      int back = (stated ? unit.equals(Optional.of(Unit.WEEK_ENDING)) : endsWeek(times[0], remarks))
          ? 6
          : 0;
      table
          .findings()
          .add(
              "Period",
              "each row counts the week that " + (back > 0 ? "ends" : "starts") + " on its date");
      return time -> new Period(time - back, time - back + 7);
    }
    if (isDated() && times.length > 2 && isMonthly(times)) {
      remarks.note(
          table.about("the dates are a month apart, so each count is spread over its month."));
      table.findings().add("Period", "each row counts the month of its date");
      return time -> {
        LocalDate first = LocalDate.ofEpochDay(time).withDayOfMonth(1);
        return new Period((int) first.toEpochDay(), (int) first.plusMonths(1).toEpochDay());
      };
    }
    table.findings().add("Period", "each row counts its own day");
    return time -> new Period(time, time + 1);
  }

  /** By the heading, or else by the day: weeks start on a Monday, and end from Friday to Sunday. */
  private boolean endsWeek(int time, Remarks remarks) {
    DayOfWeek day = LocalDate.ofEpochDay(time).getDayOfWeek();
    Optional<Boolean> named = startsWeek
        ? Optional.of(false)
        : namesEnd(table.heading(column))
            .or(() -> Pattern.compile("(?i)weeks?[ _-](\\w+)")
                .matcher(table.caption())
                .results()
                .flatMap(match -> namesEnd(match.group(1)).stream())
                .findFirst());
    boolean ends = named.orElse(day.compareTo(DayOfWeek.FRIDAY) >= 0);
    Message text =
        table.about("the dates are a week apart, so each count is spread over the week that "
            + (ends ? "ends" : "starts") + " on its date.");
    if (named.isPresent() || day == DayOfWeek.MONDAY) {
      remarks.note(text);
    } else {
      remarks.warn(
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

  private static boolean isMonthly(int[] times) {
    return Arrays.stream(times).allMatch(time -> LocalDate.ofEpochDay(time).getDayOfMonth() == 1)
        || Arrays.stream(times)
            .allMatch(time -> LocalDate.ofEpochDay(time + 1L).getDayOfMonth() == 1);
  }

  /** Of two columns that are six days apart, the earlier. */
  private Optional<Integer> weekStart(List<Integer> dated) {
    if (dated.size() != 2) {
      return Optional.empty();
    }
    List<DateColumn> both = dated.stream().map(c -> new DateColumn(table, c)).toList();
    Set<Long> gaps = table.rows().stream()
        .limit(50)
        .filter(row -> dated.stream().allMatch(c -> Cells.isDate(row.get(c))))
        .map(row -> both.get(1).of(row).toEpochDay() - both.get(0).of(row).toEpochDay())
        .collect(Collectors.toSet());
    return gaps.equals(Set.of(6L))
        ? Optional.of(dated.get(0))
        : Optional.of(dated.get(1)).filter(c -> gaps.equals(Set.of(-6L)));
  }
}
