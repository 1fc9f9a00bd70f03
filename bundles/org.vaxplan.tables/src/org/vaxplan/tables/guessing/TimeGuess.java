package org.vaxplan.tables.guessing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DateReader;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;

/** Finds the columns that give a row's time and its date of report, and how they are written. */
final class TimeGuess {
  private static final String REPORT =
      "as|asof|report.*|publi.*|releas.*|version.*|issued?|snapshot|vintage|.*stand|extract.*|updated?";
  private static final int SAMPLE = 2000;

  private TimeGuess() {}

  /** Whether the table has times that are less than a year apart. */
  static boolean isSeries(Draft draft) {
    try {
      Table table = draft.table();
      if (!find(draft)) {
        return false;
      }
      Table stacked =
          table.column(Role.COUNT).isEmpty() && !draft.table().counts().isEmpty()
              ? draft.table().stacked()
              : draft.table();
      int[] times = stacked.rows().stream()
          .limit(100 * SAMPLE)
          .mapToInt(new Times(stacked)::of)
          .filter(time -> time != Times.NONE)
          .distinct()
          .sorted()
          .toArray();
      return IntStream.range(1, times.length).anyMatch(i -> times[i] - times[i - 1] < 360);
    } catch (InvalidInputException unclear) {
      return true;
    }
  }

  /**
   * Gives the roles and the format.
   *
   * @return whether the table has times
   */
  static boolean find(Draft draft) {
    Table table = draft.table();
    List<Integer> dated = Stream.concat(table.column(Role.DATE).stream(), draft.free().stream())
        .filter(c -> holdsDates(table, c))
        .toList();
    List<Integer> across =
        draft.free().stream().filter(c -> Cells.isDate(table.name(c))).toList();
    if (!table.isTimed() && across.size() > (dated.isEmpty() ? 1 : 3)) {
      across.forEach(c -> draft.say(c, Role.DATE, table.name(c)));
      draft.choose(Layout.Feature.DATES_ACROSS);
      format(
          draft,
          across.stream().map(table::name).toList(),
          across.stream().map(table::name).toList(),
          Role.DATE.across());
      return true;
    }
    if (!table.isTimed()
        && dated.stream()
            .noneMatch(c -> table.values(c).size() > 1 || table.rows().size() == 1)
        && !SplitDates.find(draft, dated.isEmpty())
        && dated.isEmpty()) {
      table
          .find("day", "days", "time", "t", "jour", "tag")
          .filter(c -> table.mostly(c, Cells::isNumber))
          .ifPresent(c -> draft.assign(c, Role.DATE));
    }
    if (!draft.table().isTimed() && dated.size() == 1 && followsItsWeek(draft, dated.get(0))) {
      SplitDates.find(draft, false);
    }
    chooseAmong(draft, dated);
    if (!draft.table().isTimed()) {
      return false;
    }
    draft.free().stream()
        .filter(c -> table.mostly(
            c,
            cell -> cell.matches("(?i)\\d{1,2}:\\d\\d(?::\\d\\d)? ?(?:[ap]m|z)?")
                || Cells.hasWord(table.name(c), "hour|heure|stunde|h?ora|uur|godzina")
                    && cell.matches("[01]?\\d|2[0-4]")))
        .findFirst()
        .filter(any -> table.column(Role.TIME).isEmpty())
        .ifPresent(c -> draft.assign(c, Role.TIME));
    List<Integer> columns = draft.table().columns(List.of(Role.DATE, Role.REPORT_DATE));
    int main = draft
        .table()
        .column(Role.DATE)
        .orElse(draft.table().columns(Role.OF_TIME).get(0));
    format(
        draft,
        columns.stream().flatMap(c -> table.values(c).stream()).toList(),
        columns.stream()
            .flatMap(c -> table.allRows().stream().map(row -> row.get(c)))
            .distinct()
            .toList(),
        main);
    return true;
  }

  /** Whether the column holds dates. Numbers count as dates only under a name that says so. */
  static boolean holdsDates(Table table, int column) {
    return table.mostly(column, cell -> Cells.isDate(cell) || cell.equals(Cells.UNCALCULATED))
            && table.values(column).stream().anyMatch(Cells::isDate)
        || Cells.hasWord(table.name(column), "date.*|datum|day|jour|fecha|data|time")
            && table.mostly(column, cell -> DateReader.read(cell, DateOrder.DMY).isPresent());
  }

  /** Of several columns of dates, one that is never the earlier may be that of the report, or end each row's week. */
  private static void chooseAmong(Draft draft, List<Integer> all) {
    Table table = draft.table();
    List<Integer> dated = new ArrayList<>(all);
    if (table.isTimed() && table.column(Role.DATE).filter(all::contains).isEmpty()
        || all.stream().anyMatch(c -> table.values(c).size() > 1)) {
      dated.removeIf(c -> table.values(c).size() == 1 && !draft.isStated(c));
    }
    List<Integer> ofTime = table.isTimed() ? table.columns(Role.OF_TIME) : dated;
    dated.stream()
        .filter(
            c -> table.role(c) == Role.IGNORED && table.column(Role.REPORT_DATE).isEmpty())
        .filter(
            c -> ofTime.stream().anyMatch(other -> !other.equals(c) && isReport(draft, c, other)))
        .max(Comparator.comparing(c -> isNamedReport(table, c)))
        .ifPresent(c -> {
          draft.assign(c, Role.REPORT_DATE);
          dated.remove(c);
        });
    if (!table.isTimed() && !dated.isEmpty()) {
      String subject =
          Guesser.SERIES.getOrDefault(table.subject(), List.of(Guesser.DEATHS)).get(0);
      int column = Collections.max(
          dated,
          Comparator.comparing((Integer c) -> startsWeek(table, c))
              .thenComparing(c -> Cells.hasWord(table.name(c), subject))
              .thenComparing(c -> !Cells.hasWord(table.name(c), "birth.*|dob|geburt.*|naissance"))
              .thenComparing(c -> table.values(c).size()));
      draft.assign(column, Role.DATE);
      if (dated.size() > 1) {
        draft.note(
            "the dates are those of " + table.describe(column) + "; ",
            table.setting("role", "COLUMN=date"),
            " takes others.");
      }
    }
  }

  /** Whether the only column of dates lies after the week, month or day that other columns give, as a report does. */
  private static boolean followsItsWeek(Draft draft, int column) {
    Draft trial =
        new Draft(draft.table().withoutColumns(List.of(column)), draft.names(), new Remarks());
    if (!isNamedReport(draft.table(), column)
        || !SplitDates.find(trial, false)
        || trial.table().column(Role.DAY).isEmpty()
            && trial.table().column(Role.MONTH).isPresent()) {
      return false;
    }
    trial.choose(DateOrder.ISO_WEEK);
    Times times = new Times(trial.table());
    int days = trial.table().column(Role.DAY).isPresent() ? 1 : 7;
    return trial.table().rows().stream()
            .limit(SAMPLE)
            .filter(row -> DateReader.read(row.get(column), DateOrder.DMY)
                .filter(date -> date.toEpochDay() >= times.of(row) + days)
                .isPresent())
            .count()
        > Math.min(SAMPLE, trial.table().rows().size()) / 2;
  }

  static boolean isNamedReport(Table table, int column) {
    return Cells.hasWord(table.name(column), REPORT);
  }

  private static boolean isReport(Draft draft, int column, int other) {
    Table table = draft.table();
    List<Long> gaps = gaps(table, other, column);
    String subject =
        Guesser.SERIES.getOrDefault(table.subject(), List.of(Guesser.DEATHS)).get(0);
    if (Cells.hasWord(table.name(column), subject) && !isNamedReport(table, column)
        || 50 * gaps.stream().filter(gap -> gap < 0).count() > gaps.size()) {
      return false;
    }
    List<Integer> measures = Columns.measures(table);
    List<Integer> labels = table.columns().stream()
        .filter(c -> c != column
            && table.role(c) != Role.COUNT
            && (!measures.contains(c)
                || Columns.hasNewborns(table, c)
                    && measures.size() > 1
                    && Columns.returnsAtEveryTime(table, c, other)))
        .toList();
    int[] keys = table.keys(labels);
    return isNamedReport(table, column)
        || (!measures.isEmpty() || !table.counts().isEmpty())
            && Arrays.stream(Rows.pairs(keys, table.keys(List.of(column))))
                    .max()
                    .orElse(0)
                > Arrays.stream(keys).max().orElse(0);
  }

  /** Whether another column has the dates six days later. */
  static boolean startsWeek(Table table, int column) {
    return column < Row.VALUE
        && table.columns().stream()
            .anyMatch(c -> c != column
                && c < Row.VALUE
                && table.mostly(c, Cells::isDate)
                && Set.copyOf(gaps(table, column, c)).equals(Set.of(6L)));
  }

  private static List<Long> gaps(Table table, int from, int to) {
    DateOrder order = table
        .source()
        .dateOrder()
        .or(() -> shownOrder(table.values(from)))
        .or(() -> shownOrder(table.values(to)))
        .orElse(DateOrder.DMY);
    return table.rows().stream()
        .limit(SAMPLE)
        .map(row -> List.of(row.get(from), row.get(to)))
        .distinct()
        .flatMap(pair -> DateReader.read(pair.get(0), order)
            .flatMap(first -> DateReader.read(pair.get(1), order)
                .map(second -> second.toEpochDay() - first.toEpochDay()))
            .stream())
        .toList();
  }

  private static Optional<DateOrder> shownOrder(List<String> cells) {
    return cells.stream().flatMap(cell -> DateReader.shownOrder(cell).stream()).findFirst();
  }

  /** @param everywhere the cells of the rows that are not chosen too, which help to tell day from month */
  private static void format(Draft draft, List<String> cells, List<String> everywhere, int column) {
    Table table = draft.table();
    Optional<DateOrder> stated = table.source().dateOrder();
    boolean whole = column > Row.VALUE || table.role(column) == Role.DATE;
    Predicate<Predicate<String>> mostly =
        test -> column > Row.VALUE ? cells.stream().allMatch(test) : table.mostly(column, test);
    boolean numbered = whole
        && mostly.test(cell -> DateReader.read(cell, DateOrder.DMY).isEmpty()
            && DateReader.read(cell, DateOrder.ISO_WEEK).isPresent());
    if (numbered || !whole && table.column(Role.WEEK).isPresent()) {
      draft.choose(stated
          .filter(order -> order.isWeek() || order == DateOrder.YMD)
          .orElseGet(() ->
              weeksOrMonths(draft, !numbered || mostly.test(DateReader::isWeek), cells, column)));
    } else if (whole
        && mostly.test(cell -> Cells.isNumber(cell)
            && DateReader.read(cell, DateOrder.DMY).isEmpty()
            && !cell.equals(Cells.UNCALCULATED))) {
      draft.choose(DateOrder.DAY_NUMBER);
    } else {
      draft.choose(dayOrMonthFirst(table, cells, everywhere, column));
    }
  }

  private static DateOrder dayOrMonthFirst(
      Table table, List<String> cells, List<String> everywhere, int column) {
    List<String> yearLast = cells.stream()
        .filter(cell -> DateReader.read(cell, DateOrder.YMD).isEmpty() && Cells.isDate(cell))
        .toList();
    Optional<DateOrder> order = yearLast.isEmpty()
        ? Optional.of(DateOrder.YMD)
        : table.source().dateOrder().or(() -> shownOrder(everywhere));
    for (String cell : order.isEmpty() ? yearLast : List.<String>of()) {
      List<LocalDate> readings = Stream.of(DateOrder.DMY, DateOrder.MDY)
          .flatMap(each -> DateReader.read(cell, each).stream())
          .distinct()
          .toList();
      if (readings.size() > 1) {
        throw table.faultAt(
            table.rows().stream()
                .filter(row -> row.cells().contains(cell))
                .findFirst()
                .orElse(table.rows().get(0)),
            column,
            "the date " + Cells.quote(cell) + " is ambiguous: " + readings.get(0) + " or "
                + readings.get(1) + ". Say which with ",
            table.setting("dateOrder", "dmy"),
            " or ",
            table.setting("dateOrder", "mdy"),
            ".");
      }
    }
    return order.orElse(DateOrder.DMY);
  }

  /** The names, the title or a column of one word may say what is numbered. */
  private static DateOrder weeksOrMonths(
      Draft draft, boolean weeks, List<String> cells, int column) {
    Table table = draft.table();
    String words = Columns.caption(table) + " "
        + table.columns().stream()
            .map(c -> table.name(c) + " "
                + (table.mostly(c, Cells::hasNoNumber) && table.values(c).size() == 1
                    ? table.values(c).get(0)
                    : ""))
            .collect(Collectors.joining(" "));
    if (!weeks
        && cells.stream()
            .allMatch(cell ->
                DateReader.read(cell, DateOrder.YMD).isPresent() || Cells.hasNoNumber(cell))) {
      if (Cells.hasWord(words, SplitDates.WEEK + "|weekly")
          == Cells.hasWord(words, SplitDates.MONTH + "|monthly|yearmonth")) {
        throw table.fault(
            table.describe(column) + " may number weeks or months. Say which with ",
            table.setting("dateOrder", "iso-week"),
            ", ",
            table.setting("dateOrder", "mmwr-week"),
            " or, for months, ",
            table.setting("dateOrder", "ymd"),
            ".");
      }
      if (!Cells.hasWord(words, SplitDates.WEEK + "|weekly")) {
        return DateOrder.YMD;
      }
    }
    boolean named = Cells.hasWord(words, "mmwr.*|cdc");
    if (!named
        && !Cells.hasWord(words, "iso.*")
        && Cells.hasWord(words, "epi(?:week|year)?|epidemiologica")) {
      draft.warn(
          "its epidemiological weeks are taken to start on Sunday, as the CDC's do; ",
          table.setting("dateOrder", "iso-week"),
          " starts them on Monday.");
      return DateOrder.MMWR_WEEK;
    }
    return named ? DateOrder.MMWR_WEEK : DateOrder.ISO_WEEK;
  }
}
