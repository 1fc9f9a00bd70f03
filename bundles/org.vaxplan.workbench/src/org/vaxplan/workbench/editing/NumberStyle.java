package org.vaxplan.workbench.editing;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;

/** Reads numbers as people type them and spreadsheets copy them, with either decimal mark. */
public enum NumberStyle {
  /** {@code 1,234.5} */
  POINT,
  /** {@code 1.234,5} */
  COMMA,
  /** The text gives no sign of either. A point is then decimal. */
  UNKNOWN;

  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?([eE][+-]?\\d{1,3})?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?([eE][+-]?\\d{1,3})?");

  /** The style of the first text that can be read in one way only. */
  public static NumberStyle of(List<String> texts) {
    for (String text : texts) {
      String bare = bare(text);
      boolean point = WITH_POINT.matcher(bare).matches();
      if (point != WITH_COMMA.matcher(bare).matches()) {
        return point ? POINT : COMMA;
      }
    }
    return UNKNOWN;
  }

  /** Whether the text is a number in some style. */
  public static boolean isNumber(String text) {
    String bare = bare(text);
    return bare.matches("[+-]?[.,]?\\d.*")
        && (WITH_POINT.matcher(bare).matches() || WITH_COMMA.matcher(bare).matches());
  }

  /** A rate, share or factor that stands alone. */
  public static double number(String text) {
    return of(List.of(text)).read(text, false);
  }

  /** A number of people or doses that stands alone. */
  public static double count(String text) {
    return of(List.of(text)).read(text, true);
  }

  /** A whole number that stands alone. */
  public static int whole(String text) {
    double value = count(text);
    if (value != Math.rint(value)) {
      throw new InvalidInputException("", "\"" + text.strip() + "\" is not a whole number.");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new InvalidInputException("", "\"" + text.strip() + "\" is too large.");
    }
    return (int) value;
  }

  /** Every digit, with neither an exponent nor separators: text that reads back the same. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Every digit, with thousands separators. */
  public static String grouped(double value) {
    return Numbers.grouped(
        value, Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
  }

  /**
   * Reads a number; {@code 90%} is 0.9.
   *
   * @param isCount whether it counts people or doses, so that {@code 1,234} cannot mean a fraction
   * @throws InvalidInputException if it is no number, or could be read in two ways
   */
  public double read(String text, boolean isCount) {
    String bare = bare(text);
    if (!isNumber(text)) {
      throw new InvalidInputException(
          "",
          text.isBlank()
              ? "it is empty. Give a number."
              : "\"" + text.strip() + "\" is not a number.");
    }
    if (this == UNKNOWN
        && !isCount
        && bare.contains(",")
        && EITHER.matcher(bare).matches()) {
      throw new InvalidInputException(
          "",
          "\"" + text.strip() + "\" can be read in two ways. Write " + bare.replace(',', '.')
              + " or " + bare.replace(",", "") + ".");
    }
    if (!(this == COMMA ? WITH_COMMA : WITH_POINT).matcher(bare).matches()) {
      throw new InvalidInputException(
          "",
          "\"" + text.strip()
              + "\" has another decimal mark than the numbers before it. Use the same in all.");
    }
    BigDecimal value = new BigDecimal(
        this == COMMA ? bare.replace(".", "").replace(',', '.') : bare.replace(",", ""));
    double number = (text.strip().endsWith("%") ? value.movePointLeft(2) : value).doubleValue();
    if (Double.isInfinite(number)) {
      throw new InvalidInputException("", "\"" + text.strip() + "\" is too large.");
    }
    return number;
  }

  /** Without a percent sign, and without the spaces and apostrophes that group digits. */
  private static String bare(String text) {
    return text.strip().replaceAll("(?<=\\d)[\\h'\u2019](?=\\d{3}(?!\\d))|\\h*%$", "");
  }
}
