package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.ProgressEstimate;

/** Long work says how far it is, and how long it will take. */
class ProgressTest {
  @Test
  void aLogGetsTheTimeLeftNowAndThen() {
    StringWriter err = new StringWriter();
    ProgressLog log = new ProgressLog(
        new Console(
            new PrintWriter(new StringWriter()), new PrintWriter(err), Console.Progress.LINES),
        "Comparing");
    ProgressEstimate estimate = new ProgressEstimate();
    for (int second = 0; second < 1000; second++) {
      estimate.update(Duration.ofSeconds(second), second / 1000.0);
      log.show(estimate);
    }
    assertThat(err.toString().lines())
        .startsWith("Note: Comparing: 1% after 10 s", "Note: Comparing: 2%, about 16 min left")
        .hasSizeBetween(10, 30);
  }

  @Test
  void aHeadStartDoesNotShortenTheTimeLeft() {
    ProgressEstimate estimate = new ProgressEstimate();
    for (int second = 1; second <= 60; second++) {
      estimate.update(Duration.ofSeconds(second), 0.1 + second / 600.0);
    }
    assertThat(estimate.text()).isEqualTo("20%, about 8 min left");
  }

  @Test
  void quickRunsDoNotCountAsMostOfTheWork() {
    List<Double> shares = new ArrayList<>();
    Monitor monitor = new Monitor() {
      @Override
      public void progress(double done) {
        shares.add(done);
      }
    };
    Parallel.mapUneven(List.of(0, 0, 200), 1, monitor, (millis, part) -> {
      if (millis > 0) {
        LockSupport.parkNanos(Duration.ofMillis(millis).toNanos());
        part.progress(0.05);
      }
      return millis;
    });
    assertThat(shares.get(2)).isBetween(0.05, 0.3);
    assertThat(shares).endsWith(1.0);
  }
}
