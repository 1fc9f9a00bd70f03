package org.vaxplan.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table. Where 1,234 could mean two things, its layout decides. */
public final class NumberReader {
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final int LONGEST = 100;

  /** As in {@code 0.12 (0.08-0.17)}, {@code 0.12% [95% CI 0.08, 0.17]} or {@code 0.12 +/- 0.04}. */
  private static final Pattern WITH_INTERVAL = Pattern.compile(
      "(\\d[\\d.,' ]*?)( ?%)? ?(?:[(\\[]([^()\\[\\]]*)[)\\]]( ?%)?|(?:\\u00B1|\\+/?-) ?[\\d.,]+( ?%)?)");

  /** As in {@code 0.12, 95% CI 0.08-0.17}. */
  private static final Pattern UNBRACKETED = Pattern.compile(
      "^([\\d.,]*\\d ?%?)[,;]? ((?:\\d\\d ?% ?)?(?:CI|CrI|UI|IC|KI)\\b[^()\\[\\]]+)$");

  private static final Pattern BOUND = Pattern.compile("\\d+(?:[.,' ]\\d+)*");

  private final Set<String> typed;
  private final Optional<DecimalMark> stated;
  private final Map<String, Optional<BigDecimal>> known = new HashMap<>();

  /** @param typed the cells that a workbook stores as numbers */
  NumberReader(Set<String> typed, Optional<DecimalMark> stated) {
    this.typed = typed;
    this.stated = stated;
  }

  static boolean isNumber(String cell) {
    return isDigits(cell) || fits(WITH_POINT, cell) || fits(WITH_COMMA, cell);
  }

  private static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() <= LONGEST;
  }

  /** The value alone, if an interval that holds it follows it; otherwise the cell as it is. */
  static String withoutInterval(String cell) {
    if (cell.length() > LONGEST
        || cell.isEmpty()
        || !Character.isDigit(cell.charAt(0))
        || isNumber(cell)) {
      return cell;
    }
    Matcher match = WITH_INTERVAL.matcher(UNBRACKETED
        .matcher(cell.replaceAll("\\s+", " ").replaceFirst("(?<=[)\\]]) ?[*\\u2020\\u2021]+$", ""))
        .replaceFirst("$1 ($2)"));
    if (!match.matches() || !isNumber(match.group(1))) {
      return cell;
    }
    String number = match.group(1);
    String inside = Objects.toString(match.group(3), "")
        .replaceFirst("^\\D*(?:\\d\\d ?%(?= ?-?[:\\p{L}])|(?<=\\p{L} ?)\\d\\d ?%)", "")
        .strip();
    boolean percent = match.group(2) != null
        || match.group(4) != null
        || match.group(5) != null
        || inside.endsWith("%");
    if (isNumber(inside)) {
      // A standard error, or a count's share of the whole, whose percent sign is its own.
      return number + (match.group(2) == null ? "" : "%");
    }
    return holds(inside, number) || match.group(3) == null ? number + (percent ? "%" : "") : cell;
  }

  /** Whether the text has two bounds, with the number between them. */
  private static boolean holds(String inside, String number) {
    // A comma without a space may be the decimal mark, or stand between the bounds.
    List<String> bounds = BOUND
        .matcher(inside.matches("[\\d.]+%?,[\\d.]+%?") ? inside.replace(',', ';') : inside)
        .results()
        .map(MatchResult::group)
        .filter(NumberReader::isNumber)
        .toList();
    return bounds.size() == 2
        && Stream.of(DecimalMark.values())
            .anyMatch(mark -> Stream.of(number, bounds.get(0), bounds.get(1))
                    .allMatch(
                        text -> fits(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA, text))
                && value(bounds.get(0), mark).compareTo(value(number, mark)) <= 0
                && value(number, mark).compareTo(value(bounds.get(1), mark)) <= 0);
  }

  /**
   * The value of a cell that {@link #isNumber}; a percent sign divides it by 100.
   *
   * @return empty if the cell has two readings and nothing tells which is meant
   */
  Optional<BigDecimal> read(String cell) {
    return Objects.requireNonNull(known.computeIfAbsent(cell, this::parse));
  }

  /** Whether the cell has been read before, and so is a number. */
  boolean isKnown(String cell) {
    return known.containsKey(cell);
  }

  private Optional<BigDecimal> parse(String cell) {
    if (isDigits(cell)) {
      return Optional.of(new BigDecimal(cell));
    }
    boolean point = fits(WITH_POINT, cell);
    if (!point || !fits(WITH_COMMA, cell) || cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return Optional.of(value(cell, point ? DecimalMark.POINT : DecimalMark.COMMA));
    }
    return (typed.contains(cell) ? Optional.of(DecimalMark.POINT) : stated)
        .map(mark -> value(cell, mark));
  }

  /** The decimal mark that a cell shows, as 0,5 and 1.234.567 do. */
  public static Optional<DecimalMark> shownMark(String cell) {
    boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    return !marked || fits(WITH_POINT, cell) == fits(WITH_COMMA, cell)
        ? Optional.empty()
        : Optional.of(fits(WITH_POINT, cell) ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  private static BigDecimal value(String cell, DecimalMark mark) {
    StringBuilder plain = new StringBuilder();
    for (char c : cell.toCharArray()) {
      if (c == (mark == DecimalMark.POINT ? '.' : ',')) {
        plain.append('.');
      } else if (".,' \u2019%".indexOf(c) < 0) {
        plain.append(c == '\u2212' ? '-' : c);
      }
    }
    BigDecimal value = new BigDecimal(plain.toString());
    return cell.endsWith("%") ? value.scaleByPowerOfTen(-2) : value;
  }

  private static boolean fits(Pattern spelling, String cell) {
    return cell.length() <= LONGEST && spelling.matcher(cell).matches();
  }

  private static Pattern spelling(String decimal, String thousands) {
    return Pattern.compile("[-+\u2212]?(?:(?:\\d+(?:" + decimal + "\\d+)?|" + decimal
        + "\\d+)(?:[eE][-+]?\\d{1,3})?" + "|[1-9]\\d{0,2}(?:[" + thousands + " '\u2019]\\d{3})+(?:"
        + decimal + "\\d+)?)(?: ?%)?");
  }
}
