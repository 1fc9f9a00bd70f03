package org.vaxplan.analysis.streams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A stream made fit to be fitted.
 *
 * @param stream its counts that say something of the trend, none of them negative. There may be none
 * @param findings what was joined, corrected or set aside, in order of time
 */
public record Screening(CountStream stream, List<Finding> findings) {
  /** Copies the findings. */
  public Screening {
    findings = List.copyOf(findings);
  }

  /** Takes the counts as they were reported through every step. Counts without a flaw stay as they are. */
  public static Screening of(CountStream reported, LateReports late) {
    List<Finding> findings = new ArrayList<>();
    CountStream stream = reported.withCounts(
        reported.counts().stream().filter(count -> !count.isMissing()).toList());
    stream = Batches.joined(late.applied(stream, findings), findings);
    stream = stream.withWeekdays(Weekdays.of(stream));
    // A backlog would hide a falling tail, and a falling tail would pass for revisions.
    stream = Outliers.removed(stream, false, findings);
    stream = IncompleteTail.removed(stream, findings);
    stream = Outliers.removed(stream, true, findings);
    stream =
        stream.withCounts(stream.counts().stream().map(Count::withoutNegatives).toList());
    findings.sort(Comparator.comparingInt(finding -> finding.period().first()));
    return new Screening(stream.withWeekdays(Weekdays.of(stream)), findings);
  }
}
