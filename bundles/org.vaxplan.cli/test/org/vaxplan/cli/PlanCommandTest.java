package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Trajectory;
import org.vaxplan.store.results.Trajectories;
import org.vaxplan.strategy.run.Run;

class PlanCommandTest {
  @TempDir
  Path folder;

  private Invocation plan(Trajectory course, int day, String... more) {
    Trajectories.write(
        folder.resolve("state.csv"),
        Runs.WALLONIA,
        List.of(new Run.Completed(
            "seen",
            course,
            course.outcomes(),
            Runs.of(Runs.WALLONIA, "none").bounds(),
            List.of(),
            0)));
    return Invocation.of(Stream.concat(
            Stream.of(
                "plan",
                "wallonia",
                "--state",
                folder.resolve("state.csv").toString(),
                "--day",
                "" + day,
                "--format",
                "json"),
            Stream.of(more))
        .toArray(String[]::new));
  }

  private static long[] doses(JsonObject plan) {
    return plan.getAsJsonArray("doses").asList().stream()
        .mapToLong(group -> Long.parseLong(group.getAsJsonObject().get("doses").toString()))
        .toArray();
  }

  @Test
  void carriesOnWhereTheClosedLoopWould() {
    Trajectory course = Runs.of(Runs.WALLONIA, "mpc").course();
    JsonObject plan = plan(course, 61).json();
    for (int k = 0; k < 6; k++) {
      assertThat((double) doses(plan)[k]).isCloseTo(course.doses(61, k), within(2.0));
    }
    assertThat(plan.get("reff").getAsDouble())
        .isCloseTo(course.epidemic().reproduction(course.state(61)), within(1e-9));
    assertThat(plan.get("deathBound").getAsDouble()).isGreaterThan(course.deaths(61, 140));
    assertThat(plan.getAsJsonArray("outlook")).hasSize(14);
  }

  @Test
  void wholeDosesAddUpToTheCapacity() {
    assertThat(Arrays.stream(doses(
                plan(Runs.of(Runs.WALLONIA, "none").course(), 70, "-s", "proportional")
                    .json()))
            .sum())
        .isEqualTo(55_191);
  }

  @Test
  void aWithdrawnBoundGivesWayToTheWiderOne() {
    Trajectory course = Runs.of(Runs.WALLONIA, "mpc").course();
    Invocation result = plan(course, 75);
    assertThat(result.json().get("deathBound").getAsDouble())
        .isBetween(result.json().get("deaths").getAsDouble(), course.deaths(75, 140) * 1.001);
    assertThat(result.err()).doesNotContain("withdrawn");
  }

  @Test
  void saysWhyThereAreNoDoses() {
    Trajectory course = Runs.of(Runs.WALLONIA, "none").course();
    Invocation early = plan(course, 10);
    assertThat(doses(early.json())).containsOnly(0);
    assertThat(early.err()).contains("starts on day 60");
    plan(course, 140).assertRefused("--day", "raise its days");
  }
}
