package org.vaxplan.tables;

/** What the numbers of a table count. Each reader takes a few of these. */
public enum Unit {
  /** People, deaths or doses, counted one by one. */
  PEOPLE(0),
  /** The same in thousands. */
  THOUSANDS(3),
  /** The same in millions. */
  MILLIONS(6),
  /** A risk from 0 to 1. */
  SHARE(0),
  /** So many for every hundred people. */
  PERCENT(-2),
  /** So many for every thousand people. */
  PER_1000(-3),
  /** So many for every ten thousand people. */
  PER_10000(-4),
  /** So many for every hundred thousand people. */
  PER_100000(-5),
  /** So many for every million people. */
  PER_MILLION(-6),
  /** The daily contacts of one person with a whole group. */
  PER_PERSON(0),
  /** Contacts that are already divided by the population of the group contacted. */
  PER_CAPITA(0),
  /** Contacts that are already divided by the contacted group's share of the population. */
  PER_SHARE(0),
  /** The daily contacts of a whole group with a whole group. */
  PER_GROUP(0),
  /** Deaths or doses, each row counting its own day. */
  DAILY(0),
  /** Deaths or doses as running totals. */
  CUMULATIVE(0),
  /** Deaths or doses of the week that starts on the row's date. */
  WEEK_STARTING(0),
  /** Deaths or doses of the week that ends on the row's date. */
  WEEK_ENDING(0),
  /** Counts of the days since the date before. */
  SINCE_PREVIOUS(0);

  private final int powerOfTen;

  Unit(int powerOfTen) {
    this.powerOfTen = powerOfTen;
  }

  /** The name that users type, such as {@code per-capita}. */
  public String word() {
    return Layout.word(this);
  }

  /** The power of ten that turns a value into people, or for a rate into a share of the people. */
  public int powerOfTen() {
    return powerOfTen;
  }

  /** Whether a value is so many for a number of people. */
  public boolean isRate() {
    return powerOfTen < 0;
  }

  /** Whether it says what is counted, and not over which days. */
  public boolean isScale() {
    return compareTo(DAILY) < 0;
  }
}
