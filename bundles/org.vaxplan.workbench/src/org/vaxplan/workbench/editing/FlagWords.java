package org.vaxplan.workbench.editing;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The readers of users' tables name the cure as a flag; in a window, the cure is a field. */
public final class FlagWords {
  private static final Map<String, String> TABLES = Map.of(
      "contacts",
      "Contacts",
      "population",
      "Population",
      "fatality",
      "Fatality",
      "icu-risk",
      "ICU risk",
      "life-expectancy",
      "Life expectancy",
      "deaths",
      "Deaths");
  private static final Map<String, String> SETTINGS = Map.of(
      "sheet",
      "Sheet",
      "where",
      "Only rows with",
      "column",
      "Column",
      "unit",
      "Unit",
      "decimal",
      "Decimal mark",
      "date-order",
      "Dates",
      "bands",
      "Ages of the rows");
  private static final Map<String, String> FIELDS = Map.ofEntries(
      Map.entry("r0", "R0"),
      Map.entry("infectious-days", "Days infectious"),
      Map.entry("days", "Days"),
      Map.entry("start-day", "First doses on day"),
      Map.entry("start-date", "Date of day 0"),
      Map.entry("daily-capacity", "Doses a day"),
      Map.entry("infected", "Infected on day 0"),
      Map.entry("bands", "Age bands"),
      Map.entry("participants", "Participants"),
      Map.entry("balance", "Balance"),
      Map.entry("icu-beds", "Beds"),
      Map.entry("from", "From"),
      Map.entry("to", "To"),
      Map.entry("contact-change", "Contacts changed on"));
  private static final String SETTING = "(" + String.join("|", SETTINGS.keySet()) + ")";
  private static final String VALUE =
      "(?:'((?:[^']|'\\\\'')*)'|([\\p{L}\\p{N}_=,:+-]*[\\p{L}\\p{N}+]))";
  private static final Pattern OF_TABLE = Pattern.compile(
      "--(" + String.join("|", TABLES.keySet()) + ")-" + SETTING + "(?: (?!gives )" + VALUE + ")?");
  private static final Pattern OPTION =
      Pattern.compile("(?<=with |or |out |add |: )" + SETTING + "=" + VALUE);
  private static final Pattern FLAG =
      Pattern.compile("(?<![\\w-])--([a-z0-9]+(?:-[a-z]+)*)(?: FILE| DATE)?");

  private FlagWords() {}

  /** The label of the field for a table's setting, such as {@code date-order}. */
  public static String setting(String name) {
    return Objects.requireNonNull(SETTINGS.get(name), name);
  }

  /** The label of the field that stands for a flag, such as {@code r0}. */
  public static String field(String flag) {
    return Objects.requireNonNull(FIELDS.get(flag), flag);
  }

  /** The message with each flag that has a field replaced by that field's label. */
  public static String reword(String message) {
    String text = OF_TABLE
        .matcher(message)
        .replaceAll(
            match -> Matcher.quoteReplacement(quoted(match.group(2), match.group(3), match.group(4))
                + " under " + TABLES.get(match.group(1))));
    text = OPTION
        .matcher(text)
        .replaceAll(match ->
            Matcher.quoteReplacement(quoted(match.group(1), match.group(2), match.group(3))));
    return FLAG.matcher(text).replaceAll(match -> {
      String flag = match.group(1);
      if (TABLES.containsKey(flag)) {
        return "a file under " + TABLES.get(flag);
      }
      return FIELDS.containsKey(flag) ? "\u201c" + field(flag) + "\u201d" : match.group();
    });
  }

  /** A strategy's failure, without the advice that only the command line can follow. */
  public static String ofStrategy(String message) {
    return message
        .replaceFirst("Write \\S+=VALUE\\.", "Set it under Strategies.")
        .replace(" (--time-limit allows more)", "");
  }

  private static String quoted(String name, @Nullable String inQuotes, @Nullable String plain) {
    String value = inQuotes != null ? inQuotes.replace("'\\''", "'") : Objects.toString(plain, "");
    return "\u201c" + setting(name) + (value.isEmpty() || value.equals("NAME") ? "" : ": " + value)
        + "\u201d";
  }
}
