package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/**
 * Deaths or doses, day by day and label by label.
 *
 * @param dated whether a time is a date, in days since 1970, and not a day of the scenario
 * @param first the first time that the table covers
 * @param last the last
 * @param entries the counts, each of one day, and none negative
 * @param undated the counts of rows without a time
 */
public record Counts(boolean dated, int first, int last, List<Entry> entries, double undated) {
  /** What a table of deaths or doses may count. */
  public static final List<Unit> UNITS = List.of(
      Unit.DAILY,
      Unit.CUMULATIVE,
      Unit.WEEK_STARTING,
      Unit.WEEK_ENDING,
      Unit.PEOPLE,
      Unit.THOUSANDS,
      Unit.MILLIONS,
      Unit.SHARE,
      Unit.PERCENT,
      Unit.PER_1000,
      Unit.PER_10000,
      Unit.PER_100000,
      Unit.PER_MILLION);

  /** The label of counts whose age is not known. */
  public static final String NO_AGE = "";

  /** The label of all counts in a table without ages. */
  public static final String ALL_AGES = "0+";

  /** One count, with the row that it comes from; its cells in the columns kept apart are the count's. */
  public record Entry(int time, String label, double count, Row row) {
    Entry with(int day, double amount) {
      return new Entry(day, label, amount, row);
    }
  }

  public Counts {
    entries = List.copyOf(entries);
  }

  /** The labels, other than {@link #NO_AGE}. */
  public List<String> labels() {
    return entries.stream()
        .map(Entry::label)
        .distinct()
        .filter(label -> !label.equals(NO_AGE))
        .toList();
  }

  /** The table's time on day 0. */
  int dayZero(Scenario scenario, Optional<LocalDate> startDate, Table table, Remarks remarks) {

    if (!dated) {
      return 0;
    }
    Optional<LocalDate> date = startDate.or(scenario::startDate);
    if (date.isPresent()) {
      return (int) date.get().toEpochDay();
    }
    int startDay = scenario.vaccination().startDay();
    remarks.note(table.about(
        "the scenario has no startDate, so the first date, "
            + LocalDate.ofEpochDay(first)
            + ", is taken as the start of vaccination on day "
            + startDay + ". ",
        Setting.of("startDate").to("DATE"),
        " gives the date of day 0."));
    return first - startDay;
  }
}
