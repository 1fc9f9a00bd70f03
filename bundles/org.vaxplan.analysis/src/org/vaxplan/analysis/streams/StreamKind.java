package org.vaxplan.analysis.streams;

/** What a stream counts. */
public enum StreamKind {
  /** People who died. */
  DEATHS("deaths", "deaths", "deaths"),
  /** Infections that were confirmed. */
  CASES("cases", "cases", "cases"),
  /** People who were admitted to hospital. */
  ADMISSIONS("admissions", "admissions", "admissions"),
  /** The people in hospital on a day. */
  IN_CARE("inCare", "in-care", "people in care");

  private final String setting;
  private final String key;
  private final String noun;

  StreamKind(String setting, String key, String noun) {
    this.setting = setting;
    this.key = key;
    this.noun = noun;
  }

  /** The name of the setting that gives its table. */
  public String setting() {
    return setting;
  }

  /** Its name in results, and that of the scenario's outcome which it observes. */
  public String key() {
    return key;
  }

  /** Its name within a sentence. */
  public String noun() {
    return noun;
  }

  /** Its name at the start of a sentence. */
  public String title() {
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
  }

  /** Whether a count is the mean number of people present on its days, and not a sum of events. */
  public boolean isOccupancy() {
    return this == IN_CARE;
  }
}
