package org.vaxplan.analysis.streams;

/**
 * Something in a stream's reports that the fit has to allow for.
 *
 * @param flaw what it is
 * @param period the days that it concerns
 * @param count what was reported for them
 * @param expected what the days around them suggest
 */
public record Finding(Finding.Flaw flaw, Period period, double count, double expected) {
  /** The kinds of findings. */
  public enum Flaw {
    /** Several days were reported at once, and are fitted as one period. */
    BATCH,
    /** Zeros that mean no report. They are set aside. */
    NO_REPORT,
    /** Old cases were added to one count. It is set aside. */
    BACKLOG,
    /** Old cases were taken off one count. It is set aside. */
    REVISION,
    /** The last counts fall faster than the disease can. They are set aside. */
    INCOMPLETE_TAIL,
    /** The report dates show that the last counts will still grow. They are corrected. */
    LATE_REPORTS
  }
}
