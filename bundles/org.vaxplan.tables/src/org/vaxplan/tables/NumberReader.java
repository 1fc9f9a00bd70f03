package org.vaxplan.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the numbers of one table. Where 1,234 could mean two things, its other cells decide. */
final class NumberReader {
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

  private final Grid grid;
  private final Optional<DecimalMark> stated;
  private final Map<String, Optional<BigDecimal>> known = new HashMap<>();
  private @Nullable Set<DecimalMark> seen;

  NumberReader(Grid grid, Optional<DecimalMark> stated) {
    this.grid = grid;
    this.stated = stated;
  }

  static boolean isNumber(String cell) {
    return fits(WITH_POINT, cell) || fits(WITH_COMMA, cell);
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
    boolean point = fits(WITH_POINT, cell);
    if (!point || !fits(WITH_COMMA, cell) || cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return Optional.of(value(cell, point ? DecimalMark.POINT : DecimalMark.COMMA));
    }
    return mark(cell).map(mark -> value(cell, mark));
  }

  private Optional<DecimalMark> mark(String cell) {
    if (grid.typedNumbers().contains(cell)) {
      return Optional.of(DecimalMark.POINT);
    }
    if (stated.isPresent()) {
      return stated;
    }
    Set<DecimalMark> marks = marksSeen();
    if (marks.size() == 1) {
      return marks.stream().findFirst();
    }
    // Where the point separates thousands, spreadsheets separate cells by semicolons or tabs.
    boolean pointIsUsual =
        grid.separator().equals(",") || grid.separator().equals(" ") && cell.contains(".");
    return marks.isEmpty() && pointIsUsual ? Optional.of(DecimalMark.POINT) : Optional.empty();
  }

  private Set<DecimalMark> marksSeen() {
    Set<DecimalMark> marks = seen;
    if (marks == null) {
      marks = new HashSet<>();
      for (Row row : grid.rows()) {
        for (String cell : row.cells()) {
          boolean point = fits(WITH_POINT, cell);
          if (point != fits(WITH_COMMA, cell) && !grid.typedNumbers().contains(cell)) {
            marks.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
          }
        }
      }
      seen = marks;
    }
    return marks;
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
