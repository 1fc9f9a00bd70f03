package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;

/** Plans that can be announced. */
class PhasesTest {
  private static final Scenario WALLONIA =
      Runs.WALLONIA.toBuilder().startDate(Optional.of(LocalDate.of(2021, 1, 1))).build();

  @Test
  void priorityServesItsRangesInTurnAndThenTheRest() {
    Trajectory course =
        Runs.of(WALLONIA, "priority:ages=85+/0-24/75-84/65-74/25-44").course();
    int[] firstDays = IntStream.of(5, 0, 4, 3, 1).map(k -> firstDay(course, k)).toArray();
    assertThat(firstDays).isSorted().doesNotHaveDuplicates();
    assertThat(Runs.deaths(WALLONIA, "priority:ages=85+/75+/65+/45+/25+"))
        .isCloseTo(Runs.deaths(WALLONIA, "oldest-first"), within(1e-9));
    Invocation.of("compare", "wallonia", "-s", "priority:ages=75+/").assertRefused("75+/65-74");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void itEqualsBruteForceOnSixGroups(int count) {
    double fewest = fewestDeaths(new ArrayList<>(), new BitSet(), count);
    Run.Completed phases = Runs.of(WALLONIA, "phases:count=" + count);
    assertThat(phases.outcomes().allDeaths()).isCloseTo(fewest, within(1e-6));
  }

  @Test
  void onManyGroupsItMovesItsBordersAndItsRuleReplays() {
    int n = 40;
    double[][] contacts = new double[n][n];
    Arrays.stream(contacts).forEach(row -> Arrays.fill(row, 10.0 / n));
    List<Group> groups = IntStream.range(0, n)
        .mapToObj(
            k -> Group.of(2 * k + "-" + (2 * k + 1), 1e4, 0.04, 0.2, k >= 29 ? 0.01 : 1e-6, 10))
        .toList();
    Scenario scenario = Scenario.builder(
            "Steep", 80, groups, ContactMatrix.of(contacts), Vaccination.of(0, 3000))
        .build();

    Run.Completed phases = Runs.of(scenario, "phases:count=1");

    String rule = phases.announcement().orElseThrow().asRule();
    assertThat(rule).isEqualTo("priority:ages=58-79");
    assertThat(Runs.of(scenario, rule).outcomes().allDeaths())
        .isEqualTo(phases.outcomes().allDeaths());
  }

  @Test
  void theOutputHasTheCalendarAndItsCost(@TempDir Path folder) {
    String file = folder.resolve("dated.json").toString();
    Path report = folder.resolve("report.html");
    ScenarioFiles.write(Path.of(file), WALLONIA);
    JsonArray runs = Invocation.of(
            "compare",
            file,
            "-s",
            "phases",
            "-s",
            "optimal",
            "--format",
            "json",
            "--report",
            report.toString())
        .json()
        .getAsJsonArray("runs");
    JsonObject phases = runs.get(0).getAsJsonObject();

    assertThat(phases.getAsJsonArray("calendar").get(0).toString())
        .isEqualTo("{\"ages\":\"85+\",\"day\":60,\"date\":\"2021-03-02\"}");
    assertThat(phases.get("extraDeaths").getAsDouble())
        .isPositive()
        .isEqualTo(phases.get("allDeaths").getAsDouble()
            - runs.get(1).getAsJsonObject().get("allDeaths").getAsDouble());
    assertThat(report)
        .content()
        .contains(
            "The calendar of phases",
            "2021-03-02",
            phases.get("asRule").getAsString(),
            "more deaths");
  }

  /** Runs every list of ranges that do not overlap as a rule. */
  private static double fewestDeaths(List<String> ranges, BitSet used, int count) {
    double fewest = ranges.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Runs.of(WALLONIA, "priority:ages=" + String.join("/", ranges))
            .outcomes()
            .allDeaths();
    for (int from = 0; ranges.size() < count && from < 6; from++) {
      for (int to = from; to < 6 && !used.get(to); to++) {
        used.set(from, to + 1);
        ranges.add(new AgeBand(ages(from).from(), ages(to).until()).label());
        fewest = Math.min(fewest, fewestDeaths(ranges, used, count));
        ranges.remove(ranges.size() - 1);
        used.clear(from, to + 1);
      }
    }
    return fewest;
  }

  private static AgeBand ages(int group) {
    return WALLONIA.groups().get(group).ages().orElseThrow();
  }

  private static int firstDay(Trajectory course, int group) {
    return IntStream.range(0, course.lastDay())
        .filter(day -> course.doses(day, group) > 1)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }
}
