package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.strategy.run.Run;

/** The figures of docs/method.md. The references come from the paper and from IPOPT. */
class ReferenceValuesTest {
  @ParameterizedTest
  @CsvSource({
    "60, 55191, 14225.581, 913.187, 851.115, 851.115",
    "60, 20000, 14225.581, 2108.728, 1973.394, 1973.388",
    "30, 55191, 15420.692, 83.570, 67.145, 67.145"
  })
  void wallonia(
      int startDay, double capacity, double none, double oldestFirst, double mpc, double best) {
    Scenario scenario = Runs.wallonia(startDay, capacity);
    assertThat(Runs.deaths(scenario, "none")).isCloseTo(none, within(0.001));
    assertThat(Runs.deaths(scenario, "oldest-first")).isCloseTo(oldestFirst, within(0.001));
    assertThat(Runs.deaths(scenario, "mpc")).isCloseTo(mpc, withinPercentage(0.005));
    assertThat(Runs.deaths(scenario, "optimal")).isCloseTo(best, withinPercentage(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "60, 70000, 40, 717.710",
    "60, 40000, 55, 1093.503",
    "60, 55191, 20, 851.300",
    "70, 150000, 15, 859.125",
    "60, 300000, 40, 339.029",
    "0, 55191, 40, 4.3320"
  })
  void mpcMatchesIpoptElsewhere(int startDay, double capacity, int horizon, double deaths) {
    assertThat(
            Runs.deaths(Runs.wallonia(startDay, capacity), "mpc:fallback=none,horizon=" + horizon))
        .isCloseTo(deaths, withinPercentage(0.02));
  }

  @Test
  void mpcCostFallsEachDayByThatDaysDeaths() {
    Run.Completed run = Runs.of(Runs.WALLONIA, "mpc");
    assertThat(run.deathBound().orElseThrow()).isCloseTo(874.66, within(0.1));
    assertThat(run.warnings()).isEmpty();
    for (int day = 61; day < run.course().eradicationDay().orElseThrow(); day++) {
      assertThat(run.bounds().claimed(day).orElseThrow())
          .isLessThanOrEqualTo(run.bounds().claimed(day - 1).orElseThrow()
              - run.course().deaths(day - 1, day)
              + 1e-9);
    }
  }

  @Test
  void mpcWarnsOnceWhereTheTerminalSetIsOutOfReach() {
    Run.Completed run = Runs.of(Runs.wallonia(30, 55_191), "mpc:fallback=none");
    assertThat(run.deathBound()).isEmpty();
    assertThat(run.warnings())
        .singleElement()
        .asString()
        .contains("days 30-32", "under control within 40 days", "no bound", "too few people");
  }

  @Test
  void theFirstBoundIsFoundWhereTheLimitsGrowTooStiff() {
    assertThat(Runs.of(Runs.wallonia(60, 55_200), "mpc").bounds().claimed(60).orElseThrow())
        .isCloseTo(874.17, within(0.1));
  }

  @Test
  void mpcDoesNotBuyItsBoundWithLivesUnlessAsked() {
    Scenario scenario = Runs.wallonia(55, 55_191);
    Run.Completed usual = Runs.of(scenario, "mpc:fallback=none");
    assertThat(usual.outcomes().deaths()).isLessThan(592.7856 * 1.0002);
    assertThat(usual.warnings()).anyMatch(text -> text.matches("On days? 55\\b.*cost lives.*"));
    Run.Completed eager = Runs.of(scenario, "mpc:eager=true");
    assertThat(eager.bounds().claimed(55)).isPresent();
    assertThat(eager.outcomes().deaths()).isGreaterThan(usual.outcomes().deaths());
  }

  @ParameterizedTest
  @CsvSource({"ALL_OR_NOTHING, 1561.190", "LEAKY, 1578.589"})
  void imperfectVaccine(Protection protection, double deaths) {
    Scenario.Builder scenario = Runs.WALLONIA.toBuilder()
        .vaccination(Runs.WALLONIA.vaccination().withProtection(protection));
    assertThat(Runs.deaths(scenario.build(), "oldest-first")).isCloseTo(913.187, within(0.001));
    assertThat(Runs.deaths(
            scenario.eachGroup(group -> group.withEfficacy(0.8)).build(), "oldest-first"))
        .isCloseTo(deaths, within(0.001));
  }

  @Test
  void aDeadlineOf35DaysBeatsThePaperInEveryColumn() {
    Outcomes outcomes = Runs.of(Runs.WALLONIA, "optimal:within=35").outcomes();
    assertThat(outcomes.deaths()).isLessThan(851.40);
    assertThat(outcomes.infectedDays()).isLessThan(86_314);
    assertThat(outcomes.eradicationDays()).hasValue(35);
    assertThat(outcomes.doses()).isLessThan(2_042_017);
  }

  @Test
  void optimalHasATightBound() {
    Run.Completed run = Runs.of(Runs.WALLONIA, "optimal");
    assertThat(run.deathBound().orElseThrow())
        .isBetween(run.outcomes().deaths(), run.outcomes().deaths() * 1.001);
  }

  @Test
  void frontierMatchesIpopt() {
    JsonArray points =
        Invocation.of("frontier", "wallonia", "--format", "json").json().getAsJsonArray("points");
    Map<String, Double> deaths = new LinkedHashMap<>();
    points.forEach(point -> deaths.put(
        point.getAsJsonObject().get("within").toString(),
        point.getAsJsonObject().get("deaths").getAsDouble()));
    Map.of("30", 893.281, "33", 858.945, "35", 851.342, "37", 851.174, "null", 851.115)
        .forEach((days, expected) ->
            assertThat(deaths.get(days)).isCloseTo(expected, withinPercentage(0.05)));
    assertThat(List.copyOf(deaths.values())).isSortedAccordingTo(Comparator.reverseOrder());
  }

  /** wallonia-published.csv holds the paper's plotted curves, in which S falls below zero. */
  @ParameterizedTest
  @ValueSource(strings = {"national", "mpc"})
  void thePapersDosesGiveThePapersStates(String strategy) throws IOException {
    List<double[]> rows;
    try (InputStream in = getClass().getResourceAsStream("wallonia-published.csv")) {
      rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(strategy + ","))
          .map(line -> Arrays.stream(line.split(","))
              .skip(3)
              .mapToDouble(Double::parseDouble)
              .toArray())
          .toList();
    }
    assertThat(rows).hasSize(141 * 6);
    Dynamics dynamics = Dynamics.of(Runs.WALLONIA);
    StateLayout layout = dynamics.layout();
    double[] x = StateArrays.of(Epidemic.of(Runs.WALLONIA).initialState(), layout);
    double[] force = dynamics.newWork();
    for (int day = 0; day <= 140; day++) {
      double[] doses = new double[6];
      for (int k = 0; k < 6; k++) {
        double[] published = rows.get(6 * day + k);
        doses[k] = published[4];
        assertThat(new double[] {
              x[layout.offsets(Stage.SUSCEPTIBLE)[0] + k],
              x[layout.offsets(Stage.INFECTIOUS)[0] + k],
              x[layout.offsets(Stage.RECOVERED)[0] + k],
              x[layout.offsets(Stage.DECEASED)[0] + k],
              doses[k]
            })
            .containsExactly(published, within(1e-4));
      }
      dynamics.step(day, new double[][] {x.clone(), x}, 0, doses, force);
    }
  }
}
