package org.vaxplan.app.fit;

import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.streams.Finding;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.Screening;
import org.vaxplan.analysis.streams.Weekdays;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.SeriesFile;

/**
 * Words what was found in a table's reports.
 *
 * @param file the table
 * @param scenario dates the days
 * @param screening what was found
 */
record ScreeningRemarks(SeriesFile file, Scenario scenario, Screening screening) {
  private static final int MOST_NAMED = 6;
  private static final int WEEK = 7;

  void addTo(Remarks remarks) {
    tell(
        Finding.Flaw.BATCH,
        this::days,
        list -> remarks.note(file.about(
            "these days were reported together, so each stretch is fitted as one period: " + list
                + ".")));
    tell(
        Finding.Flaw.NO_REPORT,
        this::days,
        list -> remarks.note(file.about("the zeros of " + list
            + " are taken to mean that there was no report, and are set aside.")));
    tell(
        Finding.Flaw.BACKLOG,
        this::counts,
        list -> remarks.warn(file.about(
            Harm.DOUBT,
            "a backlog seems to be in the count of " + list
                + ". It is set aside, so it is in neither the trend nor the fitted total.")));
    tell(
        Finding.Flaw.REVISION,
        this::counts,
        list -> remarks.warn(file.about(
            Harm.DOUBT,
            "a revision, or a day without reports, seems to have lowered the count of " + list
                + ". It is set aside, so that it does not bend the trend.")));
    tell(
        Finding.Flaw.INCOMPLETE_TAIL,
        this::counts,
        list -> remarks.warn(
            file.about(
                Harm.DOUBT,
                "the last counts fall faster than the disease can: " + list
                    + ". They are taken to be incomplete, and are set aside. With a column of report dates, they would be corrected.")));
    tell(
        Finding.Flaw.LATE_REPORTS,
        this::days,
        list -> remarks.note(file.about(
            "by the report dates, the counts of " + list + " are still coming in, and have about "
                + percent(found(Finding.Flaw.LATE_REPORTS).get(0))
                + " of their final size. The fit corrects for that.")));
    List<Double> factors = screening.stream().weekdays().factors();
    if (!screening.stream().weekdays().equals(Weekdays.EVEN)) {
      remarks.note(file.about("the reports vary with the day of the week, from "
          + weekday(factors.indexOf(Collections.min(factors))) + " to "
          + weekday(factors.indexOf(Collections.max(factors))) + ". The fit allows for that."));
    }
  }

  /** Names the last findings of a kind, if there are any. */
  private void tell(Finding.Flaw flaw, Function<Finding, String> name, Consumer<String> sentence) {
    List<Finding> found = found(flaw);
    int unnamed = Math.max(0, found.size() - MOST_NAMED);
    if (!found.isEmpty()) {
      sentence.accept(found.stream().skip(unnamed).map(name).collect(Collectors.joining("; "))
          + (unnamed > 0 ? "; and " + unnamed + " before these" : ""));
    }
  }

  private List<Finding> found(Finding.Flaw flaw) {
    return screening.findings().stream()
        .filter(finding -> finding.flaw() == flaw)
        .toList();
  }

  private String days(Finding finding) {
    Period period = finding.period();
    return DayNames.of(scenario, period.first())
        + (period.days() > 1 ? " to " + DayNames.of(scenario, period.last()) : "");
  }

  private String counts(Finding finding) {
    return days(finding) + " (" + Numbers.grouped(finding.count(), 0) + ", where about "
        + Numbers.grouped(finding.expected(), 0) + " were to be expected)";
  }

  private String weekday(int day) {
    return Numbers.grouped(100 * screening.stream().weekdays().on(day), 0) + "% of the mean on "
        + scenario
            .startDate()
            .map(start ->
                start.plusDays(day).getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                    + "s")
            .orElse("days " + day + ", " + (day + WEEK) + " and so on");
  }

  private static String percent(Finding late) {
    return Numbers.grouped(late.expected() > 0 ? 100 * late.count() / late.expected() : 0, 0) + "%";
  }
}
