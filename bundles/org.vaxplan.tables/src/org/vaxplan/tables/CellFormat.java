package org.vaxplan.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vaxplan.model.text.Numbers;

/** What a workbook's number format makes of the number that a cell stores. */
enum CellFormat {
  PLAIN,
  DATE,
  /** Shows 0.12 as 12%. */
  PERCENT,
  /** Shows 0.12 as 0.12%: the sign is in quotes, and only labels the number. */
  PERCENT_SIGN;

  /** The day from which some workbooks from the Macintosh count. */
  static final LocalDate ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

  /** The built-in formats of ECMA-376 that show a date, those of East Asia included. */
  private static final Pattern DATES = Pattern.compile("1[4-7]|2[2789]|3[016]|5[0-478]");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|\\\\.");

  /** Colours, conditions and padding. */
  private static final Pattern LAYOUT = Pattern.compile("\\[[^]]*]|[_*].");

  /** @param code the format's code, or nothing for one that is built in */
  static CellFormat of(String id, String code) {
    if (code.isEmpty()) {
      return DATES.matcher(id).matches() ? DATE : id.matches("9|10") ? PERCENT : PLAIN;
    }
    String active =
        LAYOUT.matcher(QUOTED.matcher(code).replaceAll("")).replaceAll("").toLowerCase(Locale.ROOT);
    if (active.contains("yy") || active.contains("d") && active.contains("m")) {
      return DATE;
    }
    if (active.contains("%")) {
      return PERCENT;
    }
    return QUOTED.matcher(code).results().anyMatch(text -> text.group().contains("%"))
        ? PERCENT_SIGN
        : PLAIN;
  }

  /** The number as a text file would have it, with all its digits. */
  String text(BigDecimal number, LocalDate dayZero) {
    return switch (this) {
      case PLAIN -> Numbers.exact(number.doubleValue());
      case DATE -> dayZero.plusDays((int) number.doubleValue()).toString();
      case PERCENT -> Numbers.exact(number.scaleByPowerOfTen(2).doubleValue()) + "%";
      case PERCENT_SIGN -> Numbers.exact(number.doubleValue()) + "%";
    };
  }
}
