package org.vaxplan.workbench.editing;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Setting;

/**
 * Names a setting as the field that sets it in the window. A form takes its labels from here too, so
 * a message and the field that it points to always agree.
 */
public final class FieldNames {
  /** The settings whose value is a file. */
  private static final Set<String> TABLES = Set.of(
      "contacts",
      "population",
      "fatality",
      "icuRisk",
      "lifeExpectancy",
      "deaths",
      "cases",
      "admissions",
      "inCare",
      "doses",
      "deliveries",
      "commuting",
      "given",
      "riskGroups",
      "susceptibility",
      "state");

  /** Labels of a table's settings, where the key's own words would not do. */
  private static final Map<String, String> OF_TABLE = Map.of(
      "where",
      "Only rows with",
      "decimal",
      "Decimal mark",
      "dateOrder",
      "Dates",
      "map",
      "Read label as",
      "skip",
      "Leave out",
      "role",
      "Roles",
      "layout",
      "Use Layout",
      "bands",
      "Ages of the rows");

  /** Likewise for the other settings. */
  private static final Map<String, String> OF_TASK = Map.ofEntries(
      Map.entry("infectiousDays", "Days infectious"),
      Map.entry("latentDays", "Days latent"),
      Map.entry("deathDelayDays", "Days to death"),
      Map.entry("immunityDays", "Days immune"),
      Map.entry("importedPerDay", "Imported a day"),
      Map.entry("startDay", "First doses on"),
      Map.entry("stock", "Doses in all"),
      Map.entry("stop", "Doses stop"),
      Map.entry("batch", "Doses in a batch"),
      Map.entry("beds", "Beds"),
      Map.entry("stayDays", "Mean stay in days"),
      Map.entry("amplitude", "Amplitude"),
      Map.entry("peakDay", "Peak on"),
      Map.entry("startDate", "Date of day 0"),
      Map.entry("dailyCapacity", "Doses a day"),
      Map.entry("infected", "Infected on day 0"),
      Map.entry("immune", "Immune on day 0"),
      Map.entry("bands", "Age bands"),
      Map.entry("regionMap", "Read region as"),
      Map.entry("awayShare", "Contacts at work"),
      Map.entry("region", "Column of regions"),
      Map.entry("icuBeds", "Beds"),
      Map.entry("icuRisk", "ICU risk"),
      Map.entry("contactChange", "Contacts changed on"),
      Map.entry("contactEvery", "Contacts vary every"),
      Map.entry("reported", "Share reported"),
      Map.entry("date", "Today"),
      Map.entry("day", "Today"),
      Map.entry("outlook", "Days of outlook"),
      Map.entry("first", "First forecast"),
      Map.entry("last", "Last forecast"),
      Map.entry("every", "Days between"),
      Map.entry("ahead", "Days ahead"));

  /** Plain names for the built-in strategies' options whose own are no plain words. */
  private static final Map<String, String> OF_OPTION = Map.of(
      "horizon",
      "Days ahead",
      "epsilon",
      "Least daily fall",
      "eager",
      "Bound first",
      "within",
      "End within days",
      "holdBack",
      "May keep doses",
      "count",
      "Phases",
      "laterDoses",
      "Later doses");

  private FieldNames() {}

  /** An option's plain name, with the name that the command line knows it by if that is another. */
  public static String ofOption(String name) {
    return OF_OPTION.containsKey(name) ? OF_OPTION.get(name) + "\n(" + name + ")" : name;
  }

  /** The message with each setting as a field. */
  public static String in(Message message) {
    return message.text(FieldNames::of);
  }

  /** As "Unit: thousands" under Population. A placeholder in capitals, such as NAME, is left out. */
  public static String of(Setting setting) {
    if (setting.owner().isEmpty() && TABLES.contains(setting.key())) {
      return "a file under " + label(setting);
    }
    String value = setting
        .value()
        .filter(text -> !text.matches("[A-Z]+(?:[=,][A-Z]+)*"))
        .map(text -> ": " + text)
        .orElse("");
    return "\u201c" + label(setting) + value + "\u201d"
        + (setting.owner().isEmpty() ? "" : " under " + label(setting.owner()));
  }

  /** The label of the setting's field. */
  public static String label(Setting setting) {
    return setting.owner().isEmpty()
        ? label(setting.key())
        : OF_TABLE.getOrDefault(setting.key(), words(setting.key()));
  }

  /** The label of a table, or of a setting of the whole task, such as {@code startDate}. */
  public static String label(String key) {
    return OF_TASK.getOrDefault(key, words(key));
  }

  /** The label of a scenario's key: the declared one, unless the form has a shorter. */
  static String label(Key<?, ?> key) {
    return OF_TASK.getOrDefault(key.name(), key.label());
  }

  /** Turns {@code lifeExpectancy} into "Life expectancy". */
  private static String words(String key) {
    String text = key.replaceAll("-|(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
