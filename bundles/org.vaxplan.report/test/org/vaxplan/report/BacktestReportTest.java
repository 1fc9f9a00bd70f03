package org.vaxplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.forecast.Backtest;
import org.vaxplan.analysis.forecast.QuantileForecast;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.w3c.dom.Document;

class BacktestReportTest {
  @Test
  void aBacktestShowsEachForecastBesideWhatFollowed() {
    CountStream deaths = CountStream.of(
        StreamKind.DEATHS,
        List.of(new CountStream.Band("all", List.of(0), 0)),
        IntStream.range(0, 60)
            .mapToObj(day -> new Count(new Period(day, day), 5))
            .toList());
    QuantileForecast model = new QuantileForecast(QuantileForecast.LEVELS.stream()
        .map(level -> level < 0.5 ? 70.0 : level > 0.5 ? 1310.0 : 120.0)
        .toList());
    Backtest backtest = new Backtest(
        Runs.WALLONIA,
        List.of(deaths),
        List.of(new Backtest.Origin(
            Target.of(StreamKind.DEATHS),
            30,
            Collections.nCopies(14, new Interval(1, 2, 3)),
            List.of(model),
            List.of(QuantileForecast.of(140)))),
        List.of(14),
        List.of(),
        List.of());
    Document page = Runs.parse(BacktestReport.html(
        backtest, new Provenance("1.2.3", setting -> "--" + setting.key(), List.of())));
    assertThat(Runs.texts(page, "td")).containsSequence("70", "120", "70 to 1,310", "yes", "140");
    assertThat(Runs.texts(page, "p"))
        .contains(
            "14 days ahead, the model's error is 0.54 and the naive forecast's 0.69. Its 95% intervals held 1 of 1 outcome.");
  }
}
