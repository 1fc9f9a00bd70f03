package org.vaxplan.report.drawing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.report.figure.Range;

/** Ticks on days of the calendar, for an axis that counts days from a known date. */
final class DateTicks {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);
  private static final double DAYS_IN_MONTH = 30.44;
  private static final int MONTHS = 12;

  private DateTicks() {}

  /** Up to about {@code count} ticks: on days, Mondays, or the first days of months or years. */
  static List<Ticks.Tick> of(LocalDate zero, Range range, double count) {
    double gap = range.length() / Math.max(2, count);
    OptionalInt days = IntStream.of(1, 2, 7, 14).filter(step -> step >= gap).findFirst();
    int months = IntStream.of(1, 2, 3, 6, 12, 24)
        .filter(step -> step * DAYS_IN_MONTH >= gap)
        .findFirst()
        .orElse(60);
    boolean severalYears = year(zero, Math.ceil(range.low())) < year(zero, range.high());
    List<Ticks.Tick> ticks = new ArrayList<>();
    for (long day = (long) Math.ceil(range.low()); day <= range.high(); day++) {
      LocalDate date = zero.plusDays(day);
      if (days.isPresent()) {
        // Day 4 of the epoch is a Monday.
        if (Math.floorMod(date.toEpochDay() - 4, days.getAsInt()) == 0) {
          ticks.add(new Ticks.Tick(day, DAY.format(date)));
        }
      } else if (date.getDayOfMonth() == 1
          && (date.getYear() * MONTHS + date.getMonthValue() - 1) % months == 0) {
        ticks.add(new Ticks.Tick(
            day,
            date.getMonthValue() == 1 && severalYears
                ? Integer.toString(date.getYear())
                : "1 " + MONTH.format(date)));
      }
    }
    return ticks;
  }

  /** The years in the range, as the axis's title: {@code 2021} or {@code 2020 to 2021}. */
  static String years(LocalDate zero, Range range) {
    int first = year(zero, Math.ceil(range.low()));
    int last = year(zero, range.high());
    return first >= last ? Integer.toString(first) : first + " to " + last;
  }

  private static int year(LocalDate zero, double day) {
    return zero.plusDays((long) day).getYear();
  }
}
