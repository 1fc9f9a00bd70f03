package org.vaxplan.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;

class QuantileForecastTest {
  @Test
  void theScoreIsThatOfItsElevenIntervalsAndItsMedian() {
    QuantileForecast forecast =
        QuantileForecast.of(new Random(1).doubles(500, 20, 300).toArray());
    for (double observed : new double[] {0, 25, 160, 1000}) {
      // Bracher et al. (2021), equation 1.
      double y = Math.log1p(observed);
      double sum = Math.abs(y - Math.log1p(forecast.at(0.5))) / 2;
      for (int i = 0; i < 11; i++) {
        double low = Math.log1p(forecast.values().get(i));
        double high = Math.log1p(forecast.values().get(22 - i));
        sum += QuantileForecast.LEVELS.get(i) * (high - low)
            + Math.max(0, low - y)
            + Math.max(0, y - high);
      }
      assertThat(forecast.score(observed)).isCloseTo(sum / 11.5, within(1e-12));
    }
  }

  @Test
  void theNaiveForecastSkipsMissingDaysAndHasItsPastErrors() {
    CountStream doubling = CountStream.of(
        StreamKind.CASES,
        List.of(new CountStream.Band("all", List.of(0), 0)),
        IntStream.range(0, 70)
            .mapToObj(day -> new Count(new Period(day, day), 1e4 * Math.pow(2, day / 7.0)))
            .toList());
    QuantileForecast naive = NaiveForecast.of(doubling, 72, 7);
    double week = doubling.over(new Period(63, 69));
    assertThat(naive.at(0.5)).isCloseTo(week, withinPercentage(1e-9));
    assertThat(naive.at(0.9)).isCloseTo(2 * week, withinPercentage(0.01));
    assertThat(naive.at(0.1)).isCloseTo(week / 2, withinPercentage(0.01));
  }
}
