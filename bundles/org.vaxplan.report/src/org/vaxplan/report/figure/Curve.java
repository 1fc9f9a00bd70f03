package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Values along a rising x. A value that is not finite is a gap. */
public final class Curve {
  private final double[] xs;
  private final double[] ys;

  private Curve(double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(xs.length + " positions, but " + ys.length + " values");
    }
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(xs[i]) || i > 0 && xs[i] < xs[i - 1]) {
        throw new IllegalArgumentException("Positions must be finite and rise: " + xs[i]);
      }
      ys[i] = Double.isFinite(ys[i]) ? ys[i] : Double.NaN;
    }
    this.xs = xs;
    this.ys = ys;
  }

  /** Copies the positions and their values. */
  public static Curve of(double[] xs, double[] ys) {
    return new Curve(xs.clone(), ys.clone());
  }

  /** A value for each day from the first to the last, both included. */
  public static Curve daily(int first, int last, IntToDoubleFunction value) {
    return new Curve(
        IntStream.rangeClosed(first, last).asDoubleStream().toArray(),
        IntStream.rangeClosed(first, last).mapToDouble(value).toArray());
  }

  /** The number of positions. */
  public int size() {
    return xs.length;
  }

  /** A position. */
  public double x(int index) {
    return xs[index];
  }

  /** A value; NaN in a gap. */
  public double y(int index) {
    return ys[index];
  }

  /** The value at exactly this position; NaN if there is none. */
  public double at(double x) {
    int index = Arrays.binarySearch(xs, x);
    return index < 0 ? Double.NaN : ys[index];
  }

  /** Whether there is any value. */
  public boolean hasValues() {
    return Arrays.stream(ys).anyMatch(Double::isFinite);
  }

  /** The stretches between the gaps. */
  public List<Curve> pieces() {
    List<Curve> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= xs.length; i++) {
      if (i == xs.length || Double.isNaN(ys[i])) {
        if (i > start) {
          pieces.add(new Curve(Arrays.copyOfRange(xs, start, i), Arrays.copyOfRange(ys, start, i)));
        }
        start = i + 1;
      }
    }
    return pieces;
  }

  /** Other values at the same positions, by index. */
  public Curve withValues(IntToDoubleFunction value) {
    return new Curve(xs, IntStream.range(0, xs.length).mapToDouble(value).toArray());
  }

  void requirePositionsOf(Curve other) {
    if (!Arrays.equals(xs, other.xs)) {
      throw new IllegalArgumentException("The curves must have the same positions");
    }
  }

  void visit(Layer.Visitor visitor) {
    for (int i = 0; i < xs.length; i++) {
      visitor.point(xs[i], ys[i]);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && Arrays.equals(xs, curve.xs)
        && Arrays.equals(ys, curve.ys);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
  }
}
