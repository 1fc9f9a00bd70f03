package org.vaxplan.report.figure;

import java.time.LocalDate;
import java.util.Locale;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Dates;
import org.vaxplan.model.text.Numbers;

/** Numbers and dates as figures show them, the same in every locale. */
public final class Labels {
  private Labels() {}

  /** About four digits, with thousands separators: {@code 14,226}, {@code 851.1}, {@code 0.0312}. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (size >= 1000 || value == Math.rint(value)) {
      return Numbers.grouped(value, 0);
    }
    if (size >= 1) {
      return Numbers.grouped(value, size >= 100 ? 1 : 2);
    }
    return size >= 1e-4 ? Numbers.significant(value, 3) : String.format(Locale.ROOT, "%.1e", value);
  }

  /** A scenario's day: its date if there is a start date, and else as in {@code day 60}. */
  public static String day(Scenario scenario, int day) {
    return Dates.name(scenario.startDate(), day);
  }

  /** For example {@code 1 Mar 2021}. */
  public static String date(LocalDate date) {
    return Dates.of(date);
  }
}
