package org.vaxplan.tables;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the numbers of one table. Where 1,234 could mean two things, its other cells decide. */
final class NumberReader {
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final int LONGEST = 100;

  private final Grid grid;
  private final Optional<DecimalMark> stated;
  private @Nullable Set<DecimalMark> seen;

  NumberReader(Grid grid, Optional<DecimalMark> stated) {
    this.grid = grid;
    this.stated = stated;
  }

  static boolean isNumber(String cell) {
    return fits(WITH_POINT, cell) || fits(WITH_COMMA, cell);
  }

  /**
   * The value of a cell that {@link #isNumber}; a percent sign divides it by 100.
   *
   * @return empty if the cell has two readings and nothing tells which is meant
   */
  Optional<BigDecimal> read(String cell) {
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
