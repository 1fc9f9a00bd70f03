package org.vaxplan.workbench.editing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.records.DayOrDate;

/** A day in a sheet: its date where the scenario has a start date, and else its number. */
final class DayText {
  private DayText() {}

  static String of(Scenario scenario, int day) {
    return scenario
        .startDate()
        .map(start -> start.plusDays(day).toString())
        .orElse(Integer.toString(day));
  }

  /**
   * Reads a day's number or its date.
   *
   * @throws InvalidInputException if it is neither, with {@code day} as the place
   */
  static int read(Scenario scenario, String text) {
    int day = readAny(scenario, text);
    if (day < 0 && !NumberStyle.isNumber(text)) {
      throw new InvalidInputException(
          "day", text.strip() + " is before day 0. Give " + of(scenario, 0) + " or a later date.");
    }
    return day;
  }

  /** The same for a day that may be before day 0. */
  static int readAny(Scenario scenario, String text) {
    return FieldValue.read("day", text, typed -> {
      if (NumberStyle.isNumber(typed)) {
        return NumberStyle.whole(typed);
      }
      LocalDate date = DayOrDate.parseDate(typed);
      LocalDate start = scenario
          .startDate()
          .orElseThrow(() -> new InvalidInputException(
              "", "the scenario has no dates. Give a day's number, or set the date of day 0."));

      return Math.toIntExact(ChronoUnit.DAYS.between(start, date));
    });
  }
}
