package org.vaxplan.model.text;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** A scenario's days as people read them, the same in every locale. */
public final class Dates {
  private static final DateTimeFormatter FULL =
      DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter WEEKDAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

  private Dates() {}

  /** For example {@code 1 Mar 2021}. */
  public static String of(LocalDate date) {
    return FULL.format(date);
  }

  /** A day's date if day 0 has one, and else as in {@code day 60}. */
  public static String name(Optional<LocalDate> dayZero, int day) {
    return dayZero.map(zero -> of(zero.plusDays(day))).orElse("day " + day);
  }

  /** A day above a column or beside a row: {@code Mon 1 Mar}, or {@code Day 60}. */
  public static String heading(Optional<LocalDate> dayZero, int day) {
    return dayZero.map(zero -> WEEKDAY.format(zero.plusDays(day))).orElse("Day " + day);
  }
}
