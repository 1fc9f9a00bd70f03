package org.vaxplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
  /** From SciPy's norm.ppf. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0",
    "0.975, 1.959963984540054",
    "0.1, -1.2815515655446004",
    "1e-6, -4.753424308822899"
  })
  void normalQuantilesMatchTheReference(double share, double z) {
    assertThat(Distribution.normal(100, 2).quantile(share)).isCloseTo(100 + 2 * z, within(1e-8));
    assertThat(Distribution.lognormal(3, 0.5).quantile(share))
        .isCloseTo(3 * Math.exp(z / 2), within(1e-8));
  }

  @Test
  void aCutOffBellIsRescaledAndNotPiledUpAtItsLimit() {
    // The median of a half-normal is the upper quartile of the whole.
    assertThat(Distribution.normal(0, 1).quantile(0.5))
        .isCloseTo(0.6744897501960817, within(1e-12));
    assertThat(Distribution.lognormal(1, 1).within(0, 1).quantile(0.5))
        .isCloseTo(Math.exp(-0.6744897501960817), within(1e-12));
  }

  @Test
  void flatAndTriangularQuantilesInvertTheirAreas() {
    assertThat(Distribution.uniform(2, 6).quantile(0.25)).isEqualTo(3);
    Distribution triangle = Distribution.triangular(0, 1, 4);
    assertThat(triangle.quantile(1 / 16.0)).isEqualTo(0.5);
    assertThat(triangle.quantile(0.25)).isEqualTo(1);
    assertThat(triangle.quantile(11 / 12.0)).isCloseTo(3, within(1e-12));
    assertThat(Distribution.triangular(2, 2, 2).quantile(0.3)).isEqualTo(2);
  }

  @Test
  void limitsThatLeaveNothingAreRefused() {
    assertThatThrownBy(() -> Distribution.normal(1, 0.01).within(2, 3))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Widen");
  }
}
