package org.vaxplan.tables.records;

import java.util.List;
import org.vaxplan.tables.Unit;

/** What all tables of counts by time have in common. */
public final class Counts {
  /** What such a table may count. */
  public static final List<Unit> UNITS = List.of(
      Unit.DAILY,
      Unit.CUMULATIVE,
      Unit.WEEK_STARTING,
      Unit.WEEK_ENDING,
      Unit.SINCE_PREVIOUS,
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

  private Counts() {}
}
