package org.vaxplan.tables;

import java.util.List;

/** How a table writes its times. The year first, or a month in letters, is read in every format of dates. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Numbered weeks from Monday to Sunday, as in ISO 8601. */
  ISO_WEEK,
  /** Numbered weeks from Sunday to Saturday, as the CDC has them. */
  MMWR_WEEK,
  /** The year first; a year and a number are a month. */
  YMD,
  /** A scenario's days, counted from 0. */
  DAY_NUMBER;

  /** Those that a user may have to state. */
  public static final List<DateOrder> STATED = List.of(DMY, MDY, ISO_WEEK, MMWR_WEEK, YMD);

  /** The name that users type, such as {@code iso-week}. */
  public String word() {
    return Layout.word(this);
  }

  /** Whether weeks are numbered. */
  public boolean isWeek() {
    return this == ISO_WEEK || this == MMWR_WEEK;
  }
}
