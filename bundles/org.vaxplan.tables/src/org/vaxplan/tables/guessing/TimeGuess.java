package org.vaxplan.tables.guessing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DateReader;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;

/** Finds the columns that give a row's time and its date of report, and how they are written. */
final class TimeGuess {
  static final String YEAR =
      "(?:iso|epi|mmwr)?year|yr|annee|.*jahr|jaar|anno|ano|rok|a?ar|vuosi|yil|ev";
  static final String MONTH = "month|mois|monat|maand|mese?|manad|maned|miesiac|mesic|kuukausi";
  static final String WEEK =
      "(?:iso|epi|year|mmwr)?week(?:no|nr|num.*)?|wk|semaine|.*woche|kw|settimana|semana|tydzien|tyden|vecka|uge|uke|viikko|hafta";
  private static final String DAY = "day|jour|tag|dag|giorno|dia|dzien|den|paiva|date|datum";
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
        && !split(draft, dated.isEmpty())
        && dated.isEmpty()) {
      table
          .find("day", "days", "time", "t", "jour", "tag")
          .filter(c -> table.mostly(c, Cells::isNumber))
          .ifPresent(c -> draft.assign(c, Role.DATE));
    }
    chooseAmong(draft, dated);
    if (!draft.table().isTimed()) {
      return false;
    }
    draft.free().stream()
        .filter(c ->
            table.mostly(c, cell -> cell.matches("(?i)\\d{1,2}:\\d\\d(?::\\d\\d)? ?(?:[ap]m|z)?")))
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

  static boolean isNamedReport(Table table, int column) {
    return Cells.hasWord(table.name(column), REPORT);
  }

  private static boolean isReport(Draft draft, int column, int other) {
    Table table = draft.table();
    List<Long> gaps = gaps(table, other, column);
    if (50 * gaps.stream().filter(gap -> gap < 0).count() > gaps.size()) {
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

  /**
   * Finds a year with a week, or with a month and a day: by their names, or else as numbers that go up one by one.
   *
   * @param needed whether the table has no other date
   */
  private static boolean split(Draft draft, boolean needed) {
    Table table = draft.table();
    Optional<Integer> both = draft.free().stream()
        .filter(c -> table.mostly(
            c,
            cell -> DateReader.read(cell, DateOrder.ISO_WEEK).isPresent()
                && cell.matches("20\\d\\d\\D{0,2}\\d\\d|20\\d\\d\\D\\d|\\d\\d?\\D20\\d\\d")))
        .findFirst();
    both.ifPresent(c -> draft.assign(c, Role.DATE));
    Optional<Integer> year = draft.free().stream()
        .filter(c -> table.mostly(c, cell -> cell.matches("20[0-4]\\d(?:[.,]0+)?"))
            && table.values(c).size() < 30)
        .filter(c -> Cells.hasWord(table.name(c), YEAR)
            || needed && 2 * table.values(c).size() <= table.rows().size())
        .findFirst();
    if (both.isPresent() || year.isEmpty()) {
      return both.isPresent();
    }
    Map<Role, Integer> parts = parts(draft, needed);
    parts.forEach((role, c) -> draft.assign(c, role));
    if (!parts.isEmpty()) {
      draft.assign(year.get(), Role.YEAR);
    }
    return !parts.isEmpty();
  }

  /** The column of the week, or those of the month and perhaps the day. */
  private static Map<Role, Integer> parts(Draft draft, boolean needed) {
    Table table = draft.table();
    Map<Role, Integer> parts = new TreeMap<>();
    List<Integer> counters = new ArrayList<>();
    for (int c : draft.free()) {
      boolean months = table.mostly(c, cell -> DateReader.month(cell).isPresent());
      if (months || table.mostly(c, cell -> cell.matches("\\p{L}{0,5}[ .]?\\d{1,2}(?:[.,]0*)?"))) {
        String name = table.name(c);
        Role role = months || Cells.hasWord(name, MONTH)
            ? Role.MONTH
            : Cells.hasWord(name, WEEK)
                ? Role.WEEK
                : Cells.hasWord(name, DAY) ? Role.DAY : Role.IGNORED;
        parts.putIfAbsent(role, c);
        counters.addAll(
            role == Role.IGNORED && needed && isCounter(table, c) ? List.of(c) : List.of());
      }
    }
    parts.remove(Role.IGNORED);
    nameCounters(table, counters, parts);
    parts
        .keySet()
        .retainAll(
            parts.containsKey(Role.WEEK)
                    && !(parts.containsKey(Role.MONTH) && parts.containsKey(Role.DAY))
                ? Set.of(Role.WEEK)
                : parts.containsKey(Role.MONTH) ? Set.of(Role.MONTH, Role.DAY) : Set.of());
    return parts;
  }

  /** Two counters are a month and a day. One is a week if it passes 12, and else may be a month too. */
  private static void nameCounters(Table table, List<Integer> counters, Map<Role, Integer> parts) {
    counters.sort(Comparator.comparing(c -> table.values(c).size()));
    if (parts.containsKey(Role.WEEK) || counters.isEmpty() || parts.size() > 1) {
      return;
    }
    int last = counters.get(counters.size() - 1);
    if (parts.containsKey(Role.DAY) || parts.isEmpty() && counters.size() > 1) {
      parts.put(Role.MONTH, counters.get(0));
      parts.putIfAbsent(Role.DAY, last);
    } else if (parts.containsKey(Role.MONTH)
        || table.values(last).stream().anyMatch(cell -> number(cell) > 12)) {
      parts.put(parts.isEmpty() ? Role.WEEK : Role.DAY, last);
    } else if (table.values(last).size() > 1) {
      throw table.fault(
          table.describe(last) + " may number weeks or months. Say which with ",
          table.setting("role", table.title(last) + "=week"),
          " or ",
          table.setting("role", table.title(last) + "=month"),
          ".");
    }
  }

  /** Whether the numbers are from 1 to 53, and nearly always change by one from row to row, or start again. */
  private static boolean isCounter(Table table, int column) {
    int[] numbers = table.rows().stream()
        .limit(SAMPLE)
        .mapToInt(row -> number(row.get(column)))
        .filter(number -> number >= 0)
        .toArray();
    IntSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    int[] changes = IntStream.range(1, numbers.length)
        .filter(i -> numbers[i] != numbers[i - 1])
        .toArray();
    return range.getMin() >= 1
        && range.getMax() <= 53
        && !Columns.isNamedAge(table, column)
        && !PartsGuess.isSex(table, column)
        && Stream.of(1, -1)
            .anyMatch(step -> 10
                    * Arrays.stream(changes)
                        .filter(i -> numbers[i] - numbers[i - 1] == step
                            || numbers[i] == (step > 0 ? range.getMin() : range.getMax())
                            || numbers[i - 1] == (step > 0 ? range.getMax() : range.getMin()))
                        .count()
                >= 9 * changes.length);
  }

  private static int number(String cell) {
    return cell.matches("\\d{1,2}(?:[.,]0*)?")
        ? Integer.parseInt(cell.replaceFirst("\\D.*", ""))
        : -1;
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
      if (Cells.hasWord(words, WEEK + "|weekly")
          == Cells.hasWord(words, MONTH + "|monthly|yearmonth")) {
        throw table.fault(
            table.describe(column) + " may number weeks or months. Say which with ",
            table.setting("dateOrder", "iso-week"),
            ", ",
            table.setting("dateOrder", "mmwr-week"),
            " or, for months, ",
            table.setting("dateOrder", "ymd"),
            ".");
      }
      if (!Cells.hasWord(words, WEEK + "|weekly")) {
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
