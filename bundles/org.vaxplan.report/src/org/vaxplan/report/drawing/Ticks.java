package org.vaxplan.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Range;

/** Round positions along an axis, and their labels. */
final class Ticks {
  /**
   * One of them.
   *
   * @param value its position
   * @param label its text
   */
  record Tick(double value, String label) {}

  private static final double SLACK = 1e-9;

  private Ticks() {}

  /** About {@code count} ticks within the range. */
  static List<Tick> of(Axis axis, Range range, double count) {
    if (axis.kind() == Axis.Kind.MAP) {
      return List.of();
    }
    if (axis.isCategorical()) {
      int every = (int) Math.ceil(axis.categories().size() / Math.max(1, count));
      return IntStream.range(0, axis.categories().size())
          .filter(i -> i % every == 0)
          .mapToObj(i -> new Tick(i, axis.categories().get(i)))
          .toList();
    }
    if (axis.dayZero().isPresent()) {
      return DateTicks.of(axis.dayZero().get(), range, count);
    }
    if (axis.log() && range.high() / range.low() >= 10 - SLACK) {
      return logarithmic(axis, range, Math.max(2, count));
    }
    double step = step(range.length() / Math.max(2, count));
    if (axis.kind() == Axis.Kind.DAYS) {
      step = Math.max(1, step);
    }
    boolean millions = step >= 5e5 && Math.max(-range.low(), range.high()) >= 1e7;
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(range.high() / step + SLACK);
    for (long i = (long) Math.ceil(range.low() / step - SLACK); i <= last; i++) {
      ticks.add(new Tick(i * step, label(axis, i * step, step, millions)));
    }
    return ticks;
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  static double step(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digits = rough / power;
    return power * (digits < 1.42 ? 1 : digits < 3.2 ? 2 : digits < 7.1 ? 5 : 10);
  }

  private static List<Tick> logarithmic(Axis axis, Range range, double count) {
    double decades = Math.log10(range.high() / range.low());
    int every = (int) Math.ceil(decades / (1.6 * count));
    int[] digits = decades < 2 || 3 * decades <= count ? new int[] {1, 2, 5} : new int[] {1};
    List<Tick> ticks = new ArrayList<>();
    for (int e = (int) Math.floor(Math.log10(range.low()));
        e <= Math.log10(range.high()) + SLACK;
        e++) {
      double power = Math.pow(10, e);
      for (int digit : digits) {
        double value = digit * power;
        if (e % every == 0
            && value >= range.low() * (1 - SLACK)
            && value <= range.high() * (1 + SLACK)) {
          ticks.add(
              new Tick(value, label(axis, value, power, value >= 1e6 && range.high() >= 1e7)));
        }
      }
    }
    return ticks;
  }

  private static String label(Axis axis, double value, double step, boolean millions) {
    if (value == 0) {
      return axis.kind() == Axis.Kind.PERCENT ? "0%" : "0";
    }
    if (millions) {
      return label(axis, value / 1e6, step / 1e6, false) + "M";
    }
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step) + SLACK));
    return Numbers.grouped(value, decimals) + (axis.kind() == Axis.Kind.PERCENT ? "%" : "");
  }
}
