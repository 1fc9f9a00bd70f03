package org.vaxplan.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.io.CsvWriter;

/** What the text of a cell or of a column's name means, however it is spelt. */
public final class Cells {
  /** Stands for a formula whose value a workbook does not hold. */
  public static final String UNCALCULATED = "#FORMULA";

  private static final Set<String> MISSING = Set.of(
      "|na|n/a|n.a|#n/a|<na>|nan|null|-|\u2013|.|..|:|?|unk|unknown|unbekannt|inconnu|onbekend|missing|not stated|not reported|unspecified|ageunk"
          .split("\\|"));
  private static final Set<String> TOTAL = Set.of(
      "total|totals|grandtotal|sum|all|allages|alllocations|allcontacts|overall|both|bothsexes|totaal|totale|gesamt|insgesamt|ensemble|tous|totalt|razem|ogolem|celkem|gesamtzahl|todos|tutti|alle"
          .split("\\|"));
  private static final Set<String> MALE = Set.of(
      "m|h|male|males|man|men|homme|hommes|mannen|mannlich|manner|hombres|popmale|maschi|homens|mezczyzni|muzi|masculino|masculin|hombre"
          .split("\\|"));
  private static final Set<String> FEMALE = Set.of(
      "f|w|v|female|females|woman|women|femme|femmes|vrouwen|weiblich|frauen|mujeres|popfemale|femmine|mulheres|kobiety|zeny|femenino|feminino|feminin|mujer"
          .split("\\|"));
  private static final Pattern INVISIBLE = Pattern.compile(
      "[\\x00\\x1A\\u200B\\uFEFF]|(?<!10)(?<=\\S)[\\u00B2\\u00B3\\u00B9\\u2070-\\u2079]+\\)?$");

  /** Any other raised digit may be a power, and must not pass for a plain digit. */
  private static final String RAISED = "[\\u00B2\\u00B3\\u00B9\\u2070-\\u2079]+";

  /** The decimal mark of some journals, and that of Arabic. */
  private static final Pattern RAISED_POINT =
      Pattern.compile("(?<=\\p{Nd})[\\u00B7\\u066B](?=\\p{Nd})");

  private static final Pattern FOREIGN_DIGIT = Pattern.compile("[\\p{Nd}&&[^0-9]]");
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Map<String, Pattern> WORDS = new ConcurrentHashMap<>();
  private static final int MOST_QUOTED = 60;
  private static final int MOST_LISTED = 20;

  private Cells() {}

  /** Without padding, a footnote's raised digit and our formula guard, and with wide or composed characters made plain. */
  public static String clean(String cell) {
    String text = isPlain(cell)
        ? cell
        : Normalizer.normalize(
            INVISIBLE.matcher(cell).replaceAll("").replaceAll(RAISED, "^$0"), Normalizer.Form.NFKC);
    text = isPlain(text)
        ? text
        : FOREIGN_DIGIT
            .matcher(RAISED_POINT.matcher(text).replaceAll("."))
            .replaceAll(
                digit -> Integer.toString(Character.digit(digit.group().codePointAt(0), 10)));
    return CsvWriter.unguard(text.strip()).strip();
  }

  /** A value without letter case, accents or a final period. */
  public static String fold(String cell) {
    String text = isPlain(cell)
        ? cell
        : MARKS.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKD)).replaceAll("");
    text = text.strip().toLowerCase(Locale.ROOT);
    return text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
  }

  /** A name as its letters and digits alone: {@code Doses given} is {@code dosesgiven}. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    fold(name).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Whether one of the words of a name, in lower case, matches the regular expression. */
  public static boolean hasWord(String name, String pattern) {
    return WORD_BREAK
        .splitAsStream(name)
        .map(Cells::fold)
        .anyMatch(Objects.requireNonNull(WORDS.computeIfAbsent(pattern, Pattern::compile))
            .asMatchPredicate());
  }

  /** Whether the cell is empty or says that there is no value. */
  public static boolean isMissing(String cell) {
    return MISSING.contains(fold(cell));
  }

  /** Whether the cell is empty or a dash, which some tables write for none. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("-") || cell.equals("\u2013");
  }

  /** Matches these labels, whatever their letter case and accents. */
  public static Predicate<String> among(Collection<String> labels) {
    Set<String> folded = labels.stream().map(Cells::fold).collect(Collectors.toSet());
    return cell -> !folded.isEmpty() && folded.contains(fold(cell));
  }

  /** Matches what the user typed in the same way; {@code *} stands for any text. */
  public static Predicate<String> matcher(String typed) {
    String wanted = fold(clean(typed));
    Pattern pattern = Pattern.compile(
        Stream.of(wanted.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"))
            + (wanted.matches("\\d+") ? "(?:[.,]0{1,2})?" : ""),
        Pattern.DOTALL);
    return cell -> pattern.matcher(fold(cell)).matches();
  }

  /** Whether the cell labels the sum of other rows or columns. */
  public static boolean isTotal(String cell) {
    return TOTAL.contains(key(cell));
  }

  /** Whether the cell or name stands for men. */
  public static boolean isMale(String cell) {
    return WORD_BREAK.splitAsStream(cell).map(Cells::fold).anyMatch(MALE::contains);
  }

  /** Whether the cell or name stands for women. */
  public static boolean isFemale(String cell) {
    return WORD_BREAK.splitAsStream(cell).map(Cells::fold).anyMatch(FEMALE::contains);
  }

  /** Whether the cell is a number in any of the spellings that are read, or a formula for one. */
  public static boolean isNumber(String cell) {
    return NumberReader.isNumber(cell) || cell.equals(UNCALCULATED);
  }

  /** Whether the cell is blank or words alone. */
  public static boolean hasNoNumber(String cell) {
    return cell.chars().noneMatch(Character::isDigit) && !cell.equals(UNCALCULATED);
  }

  /** Whether the cell is a date that could not be taken for a number. */
  public static boolean isDate(String cell) {
    return DateReader.isDate(cell);
  }

  /** Whether the cell is a number, an age or a date. */
  public static boolean isDatum(String cell) {
    return isNumber(cell) || AgeLabel.parse(cell).isPresent() || DateReader.isDate(cell);
  }

  /** The cell in quotes for a message, cut if it is long. */
  public static String quote(String cell) {
    return "\""
        + (cell.length() > MOST_QUOTED ? cell.substring(0, MOST_QUOTED) + "..." : cell)
            .replace('\n', ' ')
        + "\"";
  }

  /** The first few values in quotes for a message, and how many more there are. */
  public static String list(Collection<String> values) {
    String first =
        values.stream().limit(MOST_LISTED).map(Cells::quote).collect(Collectors.joining(", "));
    return values.size() > MOST_LISTED
        ? first + " and " + (values.size() - MOST_LISTED) + " more"
        : first;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
