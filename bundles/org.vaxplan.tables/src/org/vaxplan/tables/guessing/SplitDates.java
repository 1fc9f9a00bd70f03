package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DateReader;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Table;

/** Finds times that are numbered weeks or months, or that have a column for each part. */
final class SplitDates {
  static final String YEAR =
      "(?:iso|epi|mmwr)?year|yr|annee|.*jahr|jaar|anno|ano|rok|a?ar|vuosi|yil|ev";
  static final String MONTH = "month|mois|monat|maand|mese?|manad|maned|miesiac|mesic|kuukausi";
  static final String WEEK =
      "(?:iso|epi|year|mmwr)?week(?:no|nr|num.*)?|wk|semaine|.*woche|kw|settimana|semana|tydzien|tyden|vecka|uge|uke|viikko|hafta";
  private static final String DAY = "day|jour|tag|dag|giorno|dia|dzien|den|paiva|date|datum";
  private static final int SAMPLE = 2000;

  private SplitDates() {}

  /**
   * Finds a year with a week, or with a month and a day: by their names, or else as numbers that go up one by one.
   *
   * @param needed whether the table has no other date
   */
  static boolean find(Draft draft, boolean needed) {
    Table table = draft.table();
    Optional<Integer> both = draft.free().stream()
        .filter(c -> table.mostly(
            c,
            cell -> DateReader.read(cell, DateOrder.ISO_WEEK).isPresent()
                && cell.matches("20\\d\\d\\D{0,2}\\d\\d|20\\d\\d\\D\\d|\\d\\d?\\D20\\d\\d")))
        .findFirst();
    both.ifPresent(c -> draft.assign(c, Role.DATE));
    Optional<Integer> year = draft.free().stream()
        .filter(c -> table.mostly(c, cell -> cell.matches("2[ ,.]?0[0-4]\\d(?:[.,]0+)?"))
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
}
