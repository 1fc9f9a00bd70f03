package org.vaxplan.tables;

import java.util.Locale;

/** What the numbers of a table count. Each reader takes a few of these. */
public enum Unit {
  /** A population in people. */
  PEOPLE,
  /** A population in thousands of people. */
  THOUSANDS,
  /** A risk from 0 to 1. */
  SHARE,
  /** A risk from 0 to 100. */
  PERCENT,
  /** The daily contacts of one person with a whole group. */
  PER_PERSON,
  /** Contacts that are already divided by the population of the group contacted. */
  PER_CAPITA,
  /** Deaths or doses, each row counting its own day. */
  DAILY,
  /** Deaths or doses as running totals. */
  CUMULATIVE;

  /** The name that users type, such as {@code per-capita}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
