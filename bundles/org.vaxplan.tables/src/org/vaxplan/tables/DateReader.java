package org.vaxplan.tables;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates in their usual spellings. A time of day after the date is ignored. */
final class DateReader {
  private static final String TIME = "(?:[t ]\\d{1,2}:\\d{2}.{0,20})?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})" + TIME);
  private static final Pattern DAY_MONTH = Pattern.compile(
      "(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?[- /]?(?<month>[a-z]{3,10})[.,]?[- /]?(?<year>\\d{4}|\\d{2})"
          + TIME);
  private static final Pattern MONTH_DAY = Pattern.compile(
      "(?<month>[a-z]{3,10})\\.?[- ](?<day>\\d{1,2})(?:st|nd|rd|th)?,?[- ](?<year>\\d{4})" + TIME);
  private static final Pattern WEEK = Pattern.compile("(\\d{4})-?w(\\d{1,2})");

  /** A spreadsheet's count of days, for the years 1982 to 2064. */
  private static final Pattern SERIAL = Pattern.compile("([345]\\d{4})(?:[.,]\\d+)?");

  static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<String> LANGUAGES = List.of("en", "fr", "de", "nl", "es", "it", "pt");

  private DateReader() {}

  /** Whether the cell is a date that could not be taken for a number. */
  static boolean isDate(String cell) {
    return !Cells.isNumber(cell)
        && (read(cell, DateOrder.DMY).isPresent() || read(cell, DateOrder.MDY).isPresent());
  }

  /** The order that the cell shows, as 31/01/2021 does; dates with periods put the day first. */
  static Optional<DateOrder> shownOrder(String cell) {
    Matcher match = YEAR_LAST.matcher(Cells.fold(cell));
    if (!match.matches()) {
      return Optional.empty();
    }
    if (number(match, 3) > 12) {
      return Optional.of(DateOrder.MDY);
    }
    return number(match, 1) > 12 || ".".equals(match.group(2))
        ? Optional.of(DateOrder.DMY)
        : Optional.empty();
  }

  static Optional<LocalDate> read(String cell, DateOrder order) {
    try {
      return parse(Cells.fold(cell), order);
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> parse(String text, DateOrder order) {
    Matcher match = YEAR_FIRST.matcher(text);
    if (match.matches() || match.usePattern(COMPACT).matches()) {
      return Optional.of(LocalDate.of(number(match, 1), number(match, 2), number(match, 3)));
    }
    if (match.usePattern(YEAR_LAST).matches()) {
      boolean dayFirst = order == DateOrder.DMY;
      return Optional.of(LocalDate.of(
          year(number(match, 4)),
          number(match, dayFirst ? 3 : 1),
          number(match, dayFirst ? 1 : 3)));
    }
    if (match.usePattern(DAY_MONTH).matches() || match.usePattern(MONTH_DAY).matches()) {
      int year = year(Integer.parseInt(match.group("year")));
      int day = Integer.parseInt(match.group("day"));
      return month(match.group("month")).map(month -> LocalDate.of(year, month, day));
    }
    if (match.usePattern(WEEK).matches()) {
      return Optional.of(LocalDate.of(number(match, 1), 1, 4)
          .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number(match, 2))
          .with(DayOfWeek.MONDAY));
    }
    return match.usePattern(SERIAL).matches()
        ? Optional.of(SERIAL_ZERO.plusDays(number(match, 1)))
        : Optional.empty();
  }

  private static Optional<Month> month(String name) {
    for (String language : LANGUAGES) {
      Locale locale = Locale.forLanguageTag(language);
      List<Month> months = Arrays.stream(Month.values())
          .filter(
              month -> Cells.fold(month.getDisplayName(TextStyle.FULL, locale)).startsWith(name))
          .toList();
      if (months.size() == 1) {
        return Optional.of(months.get(0));
      }
    }
    return Optional.empty();
  }

  private static int year(int written) {
    return written < 100 ? 2000 + written : written;
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
