package org.vaxplan.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColourSchemeTest {
  private static final ColourScheme DARK = new ColourScheme(new Colour(0x2D2D2D));

  @Test
  void aLightDesktopChangesNothing() {
    ColourScheme cream = new ColourScheme(new Colour(0xFAF6EE));
    assertThat(magnitudes()).allSatisfy(colour -> {
      assertThat(cream.shown(colour)).isEqualTo(colour);
      assertThat(cream.textOn(colour)).isEqualTo(colour.textOnIt());
    });
  }

  @Test
  void textAndEveryStrategysLineStandOutFromDarkPaper() {
    assertThat(DARK.shown(Colour.PAPER)).isEqualTo(DARK.paper());
    assertThat(contrast(DARK.shown(Colour.MUTED), DARK.paper())).isGreaterThan(4.5);
    List<String> strategies = Stream.concat(
            Stream.of("none", "oldest-first", "mpc", "optimal", "proportional"),
            IntStream.range(0, 8).mapToObj(i -> "other-" + i))
        .toList();
    Palette palette = Palette.of(strategies);
    assertThat(strategies)
        .allSatisfy(
            strategy -> assertThat(contrast(DARK.shown(palette.colour(strategy)), DARK.paper()))
                .isGreaterThan(2.8));
  }

  @Test
  void aHeatMapKeepsItsOrderAndItsTextCanBeRead() {
    assertThat(magnitudes().stream()
            .map(DARK::shown)
            .map(ColourSchemeTest::luminance)
            .toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(Stream.concat(magnitudes().stream(), Stream.of(Colour.GRID)))
        .allSatisfy(cell -> assertThat(contrast(DARK.shown(DARK.textOn(cell)), DARK.shown(cell)))
            .isGreaterThan(3));
  }

  private static List<Colour> magnitudes() {
    return IntStream.rangeClosed(0, 10)
        .mapToObj(i -> Palette.magnitude(i / 10.0))
        .toList();
  }

  /** WCAG's ratio. */
  private static double contrast(Colour one, Colour other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(Colour colour) {
    return 0.2126 * Math.pow(colour.red() / 255.0, 2.2)
        + 0.7152 * Math.pow(colour.green() / 255.0, 2.2)
        + 0.0722 * Math.pow(colour.blue() / 255.0, 2.2);
  }
}
