package org.vaxplan.tables.records;

import java.util.List;

/**
 * Counts over periods, as they were reported. A time is a date in days since 1970, or a scenario's day.
 *
 * @param dated whether the times are dates
 * @param counts the latest version of each count, in order of time. The periods of one label and region follow one
 *     another without a gap: where the table has no row, the count is 0 or missing
 * @param versions every version of each count, in order of time and then of report; none without report dates, or of running totals
 * @param earlier what running totals had already reached at their first report, in an unknown period before it
 * @param undated the counts of rows without a time
 */
public record Series(
    boolean dated, List<Count> counts, List<Version> versions, double earlier, double undated) {

  /**
   * One count, summed over the sexes and other parts.
   *
   * @param first the first day that it covers
   * @param last the last, which is the first again for a single day
   * @param label a group's name or a band of ages, for {@link GroupLabels#shares}; or {@link Counts#NO_AGE}
   * @param region the scenario's spelling of it, or else the table's; empty if the scenario or the table has none
   * @param value NaN if it is missing. A correction may be negative
   */
  public record Count(int first, int last, String label, String region, double value) {
    /** Whether the table does not tell it. */
    public boolean isMissing() {
      return Double.isNaN(value);
    }

    /** The length of its period. */
    public int days() {
      return last - first + 1;
    }
  }

  /** A count as it stood from a report's date on, in days since 1970. */
  public record Version(int reported, Count count) {}

  /** Copies the lists. */
  public Series {
    counts = List.copyOf(counts);
    versions = List.copyOf(versions);
  }

  /** The first day that any count covers. */
  public int first() {
    return counts.stream().mapToInt(Count::first).min().orElseThrow();
  }

  /** The last day that any count covers. */
  public int last() {
    return counts.stream().mapToInt(Count::last).max().orElseThrow();
  }

  /** The labels, other than {@link Counts#NO_AGE}. */
  public List<String> labels() {
    return counts.stream()
        .map(Count::label)
        .distinct()
        .filter(label -> !label.equals(Counts.NO_AGE))
        .toList();
  }

  /** The sum of the counts that are not missing. */
  public double total() {
    return counts.stream()
        .filter(count -> !count.isMissing())
        .mapToDouble(Count::value)
        .sum();
  }
}
