package org.vaxplan.tables;

import java.util.List;

/** What a column of a table says. */
public enum Role {
  /** A date, a year with a week or a month, or a scenario's day. */
  DATE,
  YEAR,
  MONTH,
  /** The day of the month. */
  DAY,
  /** The number of a week. */
  WEEK,
  /** The time of day. */
  TIME,
  /** The date from which a count was known. It tells versions of one count apart. */
  REPORT_DATE,
  /** An age or a group; in a contact matrix, that of the participants. */
  AGE,
  /** The age of the people contacted. */
  CONTACT_AGE,
  VACCINE,
  DOSE,
  SEX,
  REGION,
  /** Any other label of parts that are added up. */
  PART,
  /** The values. */
  COUNT,
  IGNORED;

  /** The roles that together give a row's time. */
  public static final List<Role> OF_TIME = List.of(DATE, YEAR, MONTH, DAY, WEEK);

  /** The roles of labels that are not added up. */
  public static final List<Role> APART = List.of(AGE, CONTACT_AGE, VACCINE, DOSE);

  /** The roles of labels that are. */
  public static final List<Role> SUMMED = List.of(SEX, REGION, PART);

  /** The name that users type, such as {@code report-date}. */
  public String word() {
    return Layout.word(this);
  }

  /** In a {@link Table#stacked} table, the column of what the count columns say of this role. */
  public int across() {
    return Row.VALUE + 1 + ordinal();
  }
}
