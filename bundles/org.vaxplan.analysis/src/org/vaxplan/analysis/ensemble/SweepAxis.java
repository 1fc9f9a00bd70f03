package org.vaxplan.analysis.ensemble;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;

/**
 * One side of a sweep's grid.
 *
 * @param varied what is varied
 * @param numbers its numbers, in the order of the rows or columns
 */
public record SweepAxis(VariedParameter varied, List<Double> numbers) {
  /** The most numbers on an axis. */
  public static final int MAX_NUMBERS = 100;

  /** Digits kept of an evenly spaced number, so that 1.1 to 1.3 passes through 1.2 exactly. */
  private static final MathContext DIGITS = new MathContext(12);

  /** No leading zero: that is how 20,000 shows when it is read as a list. */
  private static final Pattern NUMBER =
      Pattern.compile("-?((0|[1-9]\\d*)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** Checks that each number suits the parameter, and stands once. */
  public SweepAxis {
    numbers = List.copyOf(numbers);
    checkCount(numbers.size(), 1);
    Set<Double> seen = new HashSet<>();
    for (double number : numbers) {
      try {
        varied.fixedAt(number);
      } catch (InvalidInputException invalid) {
        throw new InvalidInputException("", invalid.problem());
      }
      if (!seen.add(number)) {
        throw new InvalidInputException(
            "",
            Numbers.exact(number)
                + " is listed twice. List each number once, with a decimal point, as in 1.1,1.2.");
      }
    }
  }

  /** So many evenly spaced numbers, the two ends included. */
  public static SweepAxis evenly(VariedParameter varied, double from, double to, int count) {
    checkCount(count, 2);
    return new SweepAxis(
        varied,
        IntStream.range(0, count)
            .mapToObj(
                i -> new BigDecimal(from + (to - from) * i / (count - 1), DIGITS).doubleValue())
            .toList());
  }

  /**
   * Reads {@code NAME=FROM:TO:COUNT} or {@code NAME=A,B,C}.
   *
   * @throws InvalidInputException if it is neither
   */
  public static SweepAxis parse(String text) {
    int equals = text.lastIndexOf('=');
    String[] range = text.substring(equals + 1).split(":", -1);
    if (equals < 0 || range.length != 1 && range.length != 3) {
      throw new InvalidInputException(
          "", "this is not a parameter with its numbers. Write r0=1.1:1.3:5 or r0=1.1,1.2,1.3.");
    }
    VariedParameter varied = VariedParameter.parse(text.substring(0, equals));
    if (range.length == 1) {
      return new SweepAxis(
          varied, Arrays.stream(range[0].split(",", -1)).map(SweepAxis::number).toList());
    }
    double count = number(range[2]);
    checkCount(count, 2);
    return evenly(varied, number(range[0]), number(range[1]), (int) count);
  }

  /** Text that {@link #parse} reads back. */
  public String text() {
    return varied.name() + "="
        + numbers.stream().map(Numbers::exact).collect(Collectors.joining(","));
  }

  private static double number(String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw new InvalidInputException(
          "",
          "\"" + text.strip()
              + "\" is not a number. Write numbers with a decimal point and no thousands separator.");
    }
    // Adding zero turns -0 into 0.
    return Double.parseDouble(text) + 0.0;
  }

  private static void checkCount(double count, int least) {
    if (count != Math.rint(count) || count < least || count > MAX_NUMBERS) {
      throw new InvalidInputException(
          "",
          "an axis cannot have " + Numbers.exact(count) + " numbers. Give from " + least + " to "
              + MAX_NUMBERS + "; in FROM:TO:COUNT the last is how many, not the step.");
    }
  }
}
