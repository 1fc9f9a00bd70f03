package org.vaxplan.tables;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates in their usual spellings. A time of day after the date is ignored. */
public final class DateReader {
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
  /** A year with a week or a month, either first; only letters show that it is a week. */
  private static final Pattern NUMBERED = Pattern.compile(
      "(?<year>20\\d\\d)[-_/. ]{0,2}(?<word>\\p{L}{0,8})[-_. ]?(?<number>\\d{1,2})");

  private static final Pattern NUMBERED_FIRST = Pattern.compile(
      "(?<word>\\p{L}{0,8})[-_. ]?(?<number>\\d{1,2})[-_/., ]{1,2}(?<year>20\\d\\d)");
  private static final Pattern WEEK_WORD = Pattern.compile(
      "[wsvut]|kw|[ew]k|[ec]w|se|tt?|sem.*|sett.*|we.*|woche|vecka|uge|uke|vko|viikko|ty.*");
  private static final Pattern RANGE =
      Pattern.compile("(\\d[-./\\d]{5,8}\\d) ?[-/\\u2013~\\p{L}]{1,5} ?(\\d[-./\\d]{5,8}\\d)");

  /** A spreadsheet's count of days, for the years 1982 to 2064. */
  private static final Pattern SERIAL = Pattern.compile("([345]\\d{4})(?:[.,]\\d+)?");

  static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final List<String> LANGUAGES =
      List.of("en", "fr", "de", "nl", "es", "it", "pt", "sv", "da", "pl", "cs", "ro");

  private DateReader() {}

  /** Whether the cell is a date that could not be taken for a number. */
  static boolean isDate(String cell) {
    return !Cells.hasNoNumber(cell)
        && !Cells.isNumber(cell)
        && (read(cell, DateOrder.DMY).isPresent()
            || read(cell, DateOrder.MDY).isPresent()
            || isWeek(cell));
  }

  /** Whether the cell is a week that says so, as 2021-W04 does. */
  public static boolean isWeek(String cell) {
    return numbered(Cells.fold(cell))
        .filter(match -> WEEK_WORD.matcher(match.group("word")).matches())
        .isPresent();
  }

  /** Whether the cell is a week from one date to another. */
  public static boolean isRange(String cell) {
    return weekStart(Cells.fold(cell)).isPresent();
  }

  private static Optional<LocalDate> weekStart(String text) {
    Matcher range = RANGE.matcher(text);
    return !range.matches()
        ? Optional.empty()
        : Stream.of(DateOrder.DMY, DateOrder.MDY)
            .flatMap(order -> read(range.group(1), order)
                .filter(first -> read(range.group(2), order).equals(Optional.of(first.plusDays(6))))
                .stream())
            .findFirst();
  }

  private static Optional<Matcher> numbered(String text) {
    return Stream.of(NUMBERED, NUMBERED_FIRST)
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .findFirst();
  }

  /** The first day of a numbered week or month. A week 53 that a year lacks is that of the year before. */
  private static Optional<LocalDate> start(Matcher match, DateOrder order) {
    int year = Integer.parseInt(match.group("year"));
    int number = Integer.parseInt(match.group("number"));
    if (!order.isWeek()) {
      return Optional.of(match.group("word"))
          .filter(word -> order == DateOrder.YMD && word.matches("m?"))
          .map(any -> LocalDate.of(year, number, 1));
    }
    WeekFields weeks =
        WeekFields.of(order == DateOrder.ISO_WEEK ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY, 4);
    return Stream.of(year, year - 1)
        .map(each -> LocalDate.of(each, 1, 4).with(weeks.dayOfWeek(), 1).plusWeeks(number - 1L))
        .filter(start -> start.get(weeks.weekOfWeekBasedYear()) == number)
        .findFirst();
  }

  /** The order that the cell shows, as 31/01/2021 does; dates with periods put the day first. */
  public static Optional<DateOrder> shownOrder(String cell) {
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

  /** The cell's date, or the first day of its week or month. */
  public static Optional<LocalDate> read(String cell, DateOrder order) {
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
    if ((order == DateOrder.DMY || order == DateOrder.MDY)
        && match.usePattern(YEAR_LAST).matches()) {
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

    return match.usePattern(SERIAL).matches()
        ? Optional.of(SERIAL_ZERO.plusDays(number(match, 1)))
        : weekStart(text).or(() -> numbered(text).flatMap(found -> start(found, order)));
  }

  /** The month with a name that starts so. */
  public static Optional<Month> month(String written) {
    String name = Cells.fold(written);
    for (String language : name.length() < 3 ? List.<String>of() : LANGUAGES) {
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
