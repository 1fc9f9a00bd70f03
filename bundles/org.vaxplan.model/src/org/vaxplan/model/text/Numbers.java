package org.vaxplan.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With thousands separators and a fixed number of decimals: {@code 14,225.6}. */
  public static String grouped(double value, int decimals) {
    String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
    return text.matches("-0[.0]*") ? text.substring(1) : text;
  }

  /** Text that reads back as the same number, with no {@code .0} on a whole one. */
  public static String exact(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Rounded to significant digits, without an exponent: {@code 0.594}. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** An estimate of a count, whole and to two significant digits: {@code 2,500}. */
  public static String roughly(double value) {
    return grouped(new BigDecimal(value, new MathContext(2)).doubleValue(), 0);
  }

  /** A count with its noun, which takes an s unless the count is one: {@code 3 days}. */
  public static String count(long count, String noun) {
    return grouped(count, 0) + " " + noun + (count == 1 ? "" : "s");
  }
}
