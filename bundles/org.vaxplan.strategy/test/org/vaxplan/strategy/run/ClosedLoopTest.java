package org.vaxplan.strategy.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Today;

class ClosedLoopTest {
  private static final Scenario TOWN = Scenario.builder(
          "Town",
          30,
          List.of(
              Group.of("0-59", 8000, 0.05, 0.3, 0.001, 80),
              Group.of("60+", 500, 0.05, 0.3, 0.03, 5)),
          ContactMatrix.of(new double[][] {{8, 1}, {4, 2}}),
          Vaccination.of(3, 100))
      .build();

  private static Run run(RunSetup setting, Monitor monitor, Controller controller) {
    return ClosedLoop.run(
        new Candidate(
            StrategySpec.parse("probe"),
            new InstalledStrategy("probe", "", "", "test", () -> context -> controller)),
        setting,
        monitor);
  }

  private static Run.Completed completed(Controller controller) {
    return (Run.Completed) run(RunSetup.of(TOWN), Monitor.NONE, controller);
  }

  private static String error(Controller controller) {
    return ((Run.Failed)
            run(RunSetup.of(TOWN).withPatience(Duration.ofMillis(500)), Monitor.NONE, controller))
        .error();
  }

  @Test
  void cutsARequestAndSaysWhen() {
    Run.Completed run =
        completed(today -> today.day() < 6 ? Decision.of(150, 50) : Decision.of(0, 0));
    assertThat(run.course().doses(3, 0)).isCloseTo(75, within(1e-9));
    assertThat(run.outcomes().doses()).isCloseTo(300, within(1e-9));
    assertThat(run.warnings())
        .anyMatch(text ->
            text.contains("days 3-5") && text.contains("cut") && text.contains("300 doses"));
  }

  @Test
  void showsARepeatedWarningOnceWithItsDays() {
    Run.Completed run = completed(today -> today.day() == 4 || today.day() == 5 || today.day() == 9
        ? Decision.of(0, 0).withWarning("fog.")
        : Decision.of(0, 0));
    assertThat(run.warnings()).containsOnlyOnce("On days 4-5, 9: fog.");
  }

  @Test
  void withdrawsABoundThatIsExceeded() {
    Run.Completed run = completed(today -> Decision.of(0, 0).withDeathBound(0.5));
    assertThat(run.deathBound()).isEmpty();
    assertThat(run.warnings()).anyMatch(text -> text.contains("was exceeded"));
    assertThat(completed(today -> Decision.of(0, 0).withDeathBound(9000)).deathBound())
        .hasValue(9000);
  }

  @Test
  void keepsNoBoundMadeWithAnotherModel() {
    RunSetup wrong = RunSetup.of(TOWN)
        .plannedWith(
            TOWN.toBuilder().eachGroup(group -> group.withTransmission(0.04)).build());
    assertThat(((Run.Completed)
                run(wrong, Monitor.NONE, today -> Decision.of(0, 0).withDeathBound(9000)))
            .deathBound())
        .isEmpty();
  }

  @Test
  void aFaultFailsTheRunWithTheIdAndTheDay() {
    assertThat(error(today -> Decision.of(Double.NaN, 0))).contains("probe", "day 3", "NaN");
    assertThat(error(today -> Decision.of(0, -1))).contains("-1 doses for group 60+");
    assertThat(error(today -> Decision.of(0))).contains("1 group instead of 2");
    assertThat(error(today -> null)).contains("no decision");
    assertThat(error(today -> Decision.of(0, 1 / (7 - today.day()))))
        .contains("day 7", "ArithmeticException");
  }

  @Test
  void aStrategyThatNeverReturnsFails() {
    CountDownLatch never = new CountDownLatch(1);
    assertThat(error(today -> {
          try {
            never.await();
          } catch (InterruptedException abandoned) {
            Thread.currentThread().interrupt();
          }
          return Decision.of(0, 0);
        }))
        .contains("day 3", "did not return");
  }

  @Test
  void aStrategyThatRunsOutOfMemoryFailsWithAdvice() {
    Run run = run(RunSetup.of(TOWN), Monitor.NONE, today -> {
      throw new OutOfMemoryError("Java heap space");
    });
    assertThat(((Run.Failed) run).message().toString()).contains("OutOfMemoryError", "-Xmx");
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Double> seen = new CopyOnWriteArrayList<>();
    Monitor untilHalfway = new Monitor() {
      @Override
      public void progress(double done) {
        seen.add(done);
      }

      @Override
      public boolean isCancelled() {
        return seen.contains(0.5);
      }
    };
    assertThatThrownBy(() -> run(RunSetup.of(TOWN), untilHalfway, today -> Decision.of(0, 0)))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).hasSize(15).isSorted();
  }

  @Test
  void sharingPassesOnWhatAGroupCannotTake() {
    Epidemic epidemic = Epidemic.of(TOWN);
    Today today = Today.of(epidemic, epidemic.initialState(), 2000);
    assertThat(today.share(new double[] {1, 1}))
        .containsExactly(new double[] {2000 - today.eligible(1), today.eligible(1)}, within(1e-9));
    assertThat(today.share(new double[] {0, 1})).containsExactly(0, today.eligible(1));
  }

  @Test
  void anOptionsValueMayHoldCommasAndEqualsSigns() {
    assertThat(StrategySpec.parse("replay:file=C:\\a, b.csv,where=DOSE=A").options())
        .containsExactly(Map.entry("file", "C:\\a, b.csv"), Map.entry("where", "DOSE=A"));
  }
}
