package org.vaxplan.tables.guessing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Rows;
import org.vaxplan.tables.Table;

/**
 * Finds, by the numbers alone, the labels that stand for the sum of other labels: of all the others,
 * as a country does, or of their neighbours in the table, as a region does of its provinces.
 *
 * <p>Each label has a value in some cells, such as one for every date and age. A total agrees with the
 * sum of its parts cell by cell, to more digits than chance would.
 */
final class Sums {
  /** The share by which rounding may set a total off from its parts. */
  private static final double ROUNDING = 0.005;

  /** A label that is never below the others and exceeds them by less than this may be their total. */
  private static final double NEARLY = 0.05;

  /** Or by less than this, if it is not below them in any of many cells. */
  private static final double ALWAYS_ABOVE = 0.15;

  private static final int MANY_CELLS = 4;

  /** A total may be mistyped, or hold a few of no known part, in this share of its cells. */
  private static final double MOST_ODD_CELLS = 0.2;

  /** The odds against chance that are asked for, for each label that is tried. */
  private static final double ODDS = 30;

  private static final int LONGEST_RUN = 100;

  private enum Fit {
    SUM,
    NEARLY,
    NONE
  }

  /** A label's values, and the cells that they are in. */
  private record Values(int[] cells, double[] values) {}

  /** Each cell's sum, and how many values other than 0 went into it. */
  private record Tally(double[] sums, int[] parts) {}

  private final int cellCount;
  private final Map<String, Values> values = new LinkedHashMap<>();
  private final Set<String> totals = new LinkedHashSet<>();
  private final Set<String> grandTotals = new LinkedHashSet<>();
  private final Set<String> nearTotals = new LinkedHashSet<>();

  /**
   * @param table a stacked one
   * @param cells what each row's value is about, apart from its label
   * @param mayBeTotal the labels to try
   */
  Sums(Table table, int column, int[] cells, Predicate<String> mayBeTotal) {
    int[] codes = table.keys(List.of(column));
    int[] pairs = Rows.pairs(codes, cells);
    double[] sums = new double[pairs.length];
    double[] numbers = table.map(Row.VALUE, row -> table.numberOrNan(row, Row.VALUE));
    BitSet seen = new BitSet();
    List<IntStream.Builder> firsts =
        table.values(column).stream().map(any -> IntStream.builder()).toList();
    for (int i = 0; i < pairs.length; i++) {
      double number = numbers[i];
      if (!Double.isNaN(number) && !seen.get(pairs[i])) {
        seen.set(pairs[i]);
        firsts.get(codes[i]).add(i);
      }
      sums[pairs[i]] += Double.isNaN(number) ? 0 : number;
    }
    for (int code = 0; code < firsts.size(); code++) {
      int[] rows = firsts.get(code).build().toArray();
      values.put(
          table.values(column).get(code),
          new Values(
              Arrays.stream(rows).map(i -> cells[i]).toArray(),
              Arrays.stream(rows).mapToDouble(i -> sums[pairs[i]]).toArray()));
    }
    values.values().removeIf(own -> own.cells.length == 0);
    cellCount = Arrays.stream(cells).max().orElse(0) + 1;
    if (values.size() > 2) {
      findSubtotals(mayBeTotal);
      findGrandTotals(mayBeTotal);
      Tally parts = tally(parts());
      totals.stream()
          .filter(total -> fit(cells(total), parts, false) == Fit.SUM)
          .forEach(grandTotals::add);
    }
  }

  /** The labels that are sums of others. */
  Set<String> totals() {
    return Collections.unmodifiableSet(totals);
  }

  /** Those of them that are the sum of all the labels that are no totals. */
  Set<String> grandTotals() {
    return Collections.unmodifiableSet(grandTotals);
  }

  /** The labels that are a little more than the sum of the others, so that only the user can tell. */
  Set<String> nearTotals() {
    return Collections.unmodifiableSet(nearTotals);
  }

  /** The smallest are tried first, so that a larger total is compared with parts alone. */
  private void findSubtotals(Predicate<String> mayBeTotal) {
    List<String> labels = List.copyOf(values.keySet());
    double[] sums = labels.stream()
        .mapToDouble(label -> Arrays.stream(cells(label).values).sum())
        .toArray();
    for (int own : IntStream.range(0, sums.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sums[i]))
        .toList()) {
      for (int step = -1; step <= 1 && mayBeTotal.test(labels.get(own)); step += 2) {
        List<String> run = new ArrayList<>();
        double sum = 0;
        for (int i = own + step;
            i >= 0 && i < sums.length && run.size() < LONGEST_RUN && sum < sums[own] * (1 - 1e-9);
            i += step) {
          if (!totals.contains(labels.get(i))) {
            run.add(labels.get(i));
            sum += sums[i];
          }
        }
        if (Math.abs(sum - sums[own]) <= ROUNDING / 10 * sum
            && fit(cells(labels.get(own)), tally(run), false) == Fit.SUM) {
          totals.add(labels.get(own));
        }
      }
    }
  }

  private void findGrandTotals(Predicate<String> mayBeTotal) {
    List<String> left = parts();
    Tally all = tally(left);
    for (String label : left.stream().filter(mayBeTotal).toList()) {
      Fit fit = fit(cells(label), all, true);
      if (fit != Fit.NONE) {
        (fit == Fit.SUM ? totals : nearTotals).add(label);
      }
    }
  }

  /** @param included whether the tally holds the label's own values too */
  private Fit fit(Values own, Tally tally, boolean included) {
    double size = 0;
    double gaps = 0;
    double excess = 0;
    double digits = 0;
    int compared = 0;
    int odd = 0;
    int several = 0;
    for (int i = 0; i < own.cells.length; i++) {
      double value = own.values[i];
      double sum = tally.sums[own.cells[i]] - (included ? value : 0);
      int parts = tally.parts[own.cells[i]] - (included && value != 0 ? 1 : 0);
      if (parts > 0) {
        double gap = Math.abs(value - sum);
        double step = value == Math.rint(value) ? 1 : 0.01 * Math.abs(value);
        size += Math.abs(value);
        gaps += gap;
        excess += Math.max(0, sum - value);
        digits += parts > 1 ? Math.log(Math.max(1, Math.abs(value) / Math.max(step, gap))) : 0;
        compared++;
        several += parts > 1 ? 1 : 0;
        odd += gap > 1e-9 * Math.abs(value) ? 1 : 0;
      }
    }
    if (digits < Math.log(ODDS * values.size())
        && (odd > 0 || !isEverywhere(own, tally, compared, several))) {
      return Fit.NONE;
    }
    if (gaps <= ROUNDING * size || odd <= MOST_ODD_CELLS * compared) {
      return Fit.SUM;
    }
    return isJustAbove(gaps / size, excess / gaps, compared) ? Fit.NEARLY : Fit.NONE;
  }

  /**
   * @param gap by how much the label and the sum differ, as a share of the label
   * @param below the share of that in which the label is the smaller
   */
  private static boolean isJustAbove(double gap, double below, int cells) {
    return gap <= NEARLY && below <= 0.1
        || gap <= ALWAYS_ABOVE && below == 0 && cells >= MANY_CELLS;
  }

  /** Small counts have few digits, but hardly agree by chance in every one of many cells. */
  private static boolean isEverywhere(Values own, Tally tally, int compared, int several) {
    return several > 1
        && compared >= MANY_CELLS
        && compared == Arrays.stream(own.values).filter(value -> value != 0).count()
        && compared == Arrays.stream(tally.parts).filter(parts -> parts > 0).count();
  }

  private List<String> parts() {
    return values.keySet().stream().filter(label -> !totals.contains(label)).toList();
  }

  private Tally tally(List<String> labels) {
    Tally tally = new Tally(new double[cellCount], new int[cellCount]);
    for (String label : labels) {
      Values own = cells(label);
      for (int i = 0; i < own.cells.length; i++) {
        tally.sums[own.cells[i]] += own.values[i];
        tally.parts[own.cells[i]] += own.values[i] == 0 ? 0 : 1;
      }
    }
    return tally;
  }

  private Values cells(String label) {
    return Objects.requireNonNull(values.get(label));
  }
}
