package org.vaxplan.io.records;

import java.util.List;
import org.vaxplan.io.tables.Row;

/**
 * Deaths or doses, day by day and label by label.
 *
 * @param dated whether a time is a date, in days since 1970, and not a day of the scenario
 * @param first the first time that the table covers
 * @param last the last
 * @param entries the counts, each of one day
 * @param undated the counts of rows without a time
 */
record Counts(boolean dated, int first, int last, List<Entry> entries, double undated) {
  /** The label of counts whose age is not known. */
  static final String NO_AGE = "";

  /** The label of all counts in a table without ages. */
  static final String ALL_AGES = "0+";

  /** One count, with the row that it comes from; its cells in the columns kept apart are the count's. */
  record Entry(int time, String label, double count, Row row) {}

  Counts {
    entries = List.copyOf(entries);
  }

  /** The labels, other than {@link #NO_AGE}. */
  List<String> labels() {
    return entries.stream()
        .map(Entry::label)
        .distinct()
        .filter(label -> !label.equals(NO_AGE))
        .toList();
  }
}
