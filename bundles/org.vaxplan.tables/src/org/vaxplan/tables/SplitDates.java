package org.vaxplan.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes one column of dates out of a year, a month and a day, or out of a year and a week. A week becomes
 * {@code 2021-W04}, as ISO 8601 numbers it. A week that is written as two dates becomes its first day.
 */
final class SplitDates {
  private static final String YEAR = "(?:iso|epi)?year|annee|jahr|meldejahr|jaar|anno|ano|rok";
  private static final String MONTH = "month|mois|monat|maand|mese?";
  private static final String DAY = "day|jour|tag|dag|giorno|dia";
  private static final String WEEK =
      "(?:iso|epi|year)?week|semaine|.*woche|kw|settimana|semana|tydzien|tyden|vecka|uge|viikko";
  private static final Pattern YEAR_WEEK =
      Pattern.compile("(20\\d\\d)[-_/ ]?\\p{L}{0,2}(\\d{1,2})");

  private static final Pattern RANGE =
      Pattern.compile("(\\d[-./\\d]{5,8}\\d) ?[-/\\u2013~\\p{L}]{1,5} ?(\\d[-./\\d]{5,8}\\d)");

  private SplitDates() {}

  static Table join(Table table) {
    Optional<Integer> ranges = table.columns().stream()
        .filter(c -> table.mostly(c, cell -> weekStart(cell).isPresent()))
        .findFirst();
    return ranges
        .map(c -> joined(table, List.of(c), cells -> weekStart(cells.get(0)).orElse(cells.get(0)))
            .renamed(List.of(c), "week starting"))
        .orElseGet(() -> joinColumns(table));
  }

  /** The first day of a week that is written as two dates. */
  private static Optional<String> weekStart(String cell) {
    Matcher range = RANGE.matcher(cell);
    return !range.matches()
        ? Optional.empty()
        : Stream.of(DateOrder.values())
            .flatMap(order -> DateReader.read(range.group(1), order)
                .filter(first ->
                    DateReader.read(range.group(2), order).equals(Optional.of(first.plusDays(6))))
                .stream())
            .map(LocalDate::toString)
            .findFirst();
  }

  private static Table joinColumns(Table table) {
    Optional<Integer> year = find(table, YEAR, "20\\d\\d");
    Optional<Integer> month = find(table, MONTH, "\\d{1,2}");
    Optional<Integer> day = find(table, DAY, "\\d{1,2}");
    Optional<Integer> week = find(table, WEEK, "\\d{1,2}");
    Optional<Integer> both = find(table, WEEK, YEAR_WEEK.pattern());
    if (day.isEmpty() && week.isEmpty() && both.isEmpty()
        || !DateColumn.all(table).isEmpty()) {
      return table;
    }
    if (year.isPresent() && month.isPresent() && day.isPresent()) {
      return joined(
          table, List.of(year.get(), month.get(), day.get()), cells -> String.join("-", cells));
    }
    if (year.isPresent() && week.isPresent()) {
      return joined(table, List.of(year.get(), week.get()), cells -> String.join("-W", cells));
    }
    return both.map(c -> joined(
            table, List.of(c), cells -> YEAR_WEEK.matcher(cells.get(0)).replaceFirst("$1-W$2")))
        .orElse(table);
  }

  private static Optional<Integer> find(Table table, String name, String cells) {
    return table.columns().stream()
        .filter(
            c -> Cells.hasWord(table.name(c), name) && table.mostly(c, cell -> cell.matches(cells)))
        .findFirst();
  }

  /** The last of the columns gets the date,  and the others go. */
  private static Table joined(
      Table table, List<Integer> parts, Function<List<String>, String> date) {
    int last = parts.get(parts.size() - 1);
    table.findings().add("Dates made of", table.list(parts));
    return table
        .withRows(table.rows().stream()
            .map(row -> Cells.hasNoNumber(row.get(last))
                ? row
                : row.with(last, date.apply(parts.stream().map(row::get).toList())))
            .toList())
        .withoutColumns(parts.subList(0, parts.size() - 1));
  }
}
