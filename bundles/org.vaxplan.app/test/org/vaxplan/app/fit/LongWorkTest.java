package org.vaxplan.app.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.backtest.BacktestRequest;
import org.vaxplan.app.plan.PlanFromDeaths;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.tables.records.DayOrDate;

/** The use cases that fit show their progress, and can be stopped. */
class LongWorkTest {
  private static final Candidate EVEN = new Candidate(
      StrategySpec.parse("even"),
      new InstalledStrategy(
          "even",
          "even",
          "",
          "test",
          () -> context -> today -> Decision.of(today.share(new double[] {1, 1, 1}))));

  @TempDir
  Path folder;

  /** Records the shares done, and cancels once one is above a limit. */
  private record Watcher(double limit, List<Double> shares) implements Monitor {
    @Override
    public synchronized void progress(double done) {
      shares.add(done);
    }

    @Override
    public synchronized boolean isCancelled() {
      return shares.stream().anyMatch(share -> share > limit);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"calibrate", "plan", "backtest"})
  void progressRisesToTheEnd(String work) throws IOException {
    List<Double> shares = new ArrayList<>();
    run(work, new Watcher(2, shares));
    assertThat(shares).hasSizeGreaterThan(20).isSortedAccordingTo(LongWorkTest::beyondRounding);
    assertThat(shares.get(0)).isLessThan(0.1);
    assertThat(shares.get(shares.size() - 1)).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"calibrate", "plan", "backtest"})
  void workStopsSoonAfterItIsCancelled(String work) {
    List<Double> shares = new ArrayList<>();
    assertThatThrownBy(() -> run(work, new Watcher(0.1, shares)))
        .isInstanceOf(CancellationException.class);
    assertThat(shares).allMatch(share -> share < 0.5);
  }

  private static int beyondRounding(double one, double other) {
    return Math.abs(one - other) < 1e-9 ? 0 : Double.compare(one, other);
  }

  private void run(String work, Monitor monitor) throws IOException {
    FitInputs inputs = FitInputs.of(Towns.table(
        folder,
        IntStream.range(0, 30)
            .mapToObj(day -> day + ",60+," + (1 + day % 3) + " " + day + ",20-59," + day % 2)
            .collect(Collectors.joining(" ", "day,age,deaths ", ""))));
    DayOrDate day = new DayOrDate.OnDay(20);
    switch (work) {
      case "calibrate" ->
        new CalibrationRequest(inputs, Optional.empty(), false).run(Towns.TOWN, monitor);
      case "plan" ->
        new PlanFromDeaths(inputs, day, EVEN, 14, 3, RunLimits.usual()).run(Towns.TOWN, monitor);
      default ->
        new BacktestRequest(inputs, new DayOrDate.OnDay(15), day, 5, List.of(7), 2)
            .run(Towns.TOWN, monitor);
    }
  }
}
