package org.vaxplan.report.figure;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A legend for ordered colours that are too many to list: a strip with a few labels.
 *
 * @param title what the colours stand for
 * @param steps from left to right
 */
public record ColourScale(String title, List<LegendEntry> steps) {
  private static final int STEPS = 41;

  /** Copies the steps. */
  public ColourScale {
    steps = List.copyOf(steps);
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("A ramp needs a colour");
    }
  }

  /** The legend of {@link Palette#magnitude}, where share 0 stands for low and share 1 for high. */
  public static ColourScale ofMagnitudes(String title, String low, String high) {
    return of(title, low, high, Palette::magnitude);
  }

  /** The legend of {@link Palette#signed}, with 0 in the middle. */
  static ColourScale ofSigned(String title, String low, String high) {
    return of(title, low, high, share -> Palette.signed(2 * share - 1));
  }

  private static ColourScale of(
      String title, String low, String high, DoubleFunction<Colour> colour) {
    return new ColourScale(
        title,
        IntStream.range(0, STEPS)
            .mapToObj(i -> LegendEntry.area(
                i == 0 ? low : i == STEPS - 1 ? high : "", colour.apply(i / (STEPS - 1.0))))
            .toList());
  }
}
