package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.tables.Cells;

/** A day as the user names it: by its date, or by its number in the scenario. */
public sealed interface DayOrDate {
  /** A date. */
  record OnDate(LocalDate date) implements DayOrDate {
    @Override
    public String toString() {
      return date.toString();
    }
  }

  /** A day, counted from 0. */
  record OnDay(int day) implements DayOrDate {
    @Override
    public String toString() {
      return "day " + day;
    }
  }

  /**
   * Reads {@code 2020-03-18} or {@code 17}.
   *
   * @throws InvalidInputException if it is neither
   */
  static DayOrDate parse(String text) {
    return text.strip().matches("\\d{1,4}")
        ? new OnDay(Integer.parseInt(text.strip()))
        : new OnDate(parseDate(text));
  }

  /**
   * Reads {@code 2020-03-18}.
   *
   * @throws InvalidInputException if it is no such date
   */
  static LocalDate parseDate(String text) {
    try {
      return LocalDate.parse(
          text.strip(),
          DateTimeFormatter.ofPattern("uuuu-M-d").withResolverStyle(ResolverStyle.STRICT));
    } catch (DateTimeParseException malformed) {
      throw new InvalidInputException(
          "", Cells.quote(text) + " is not a date. Write the year first, as in 2021-01-31.");
    }
  }
}
