package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String GRID =
      "--vary dailyCapacity=20000,55191 --vary r0Factor=0.98:1.02:3 -s proportional -s most-contacts-first -s oldest-first --optimiser oldest-first";

  @TempDir
  private Path folder;

  private static Invocation sweep(String flags, String... more) {
    return Invocation.of(
        Stream.concat(Arrays.stream(("sweep wallonia " + flags).split(" ")), Arrays.stream(more))
            .toArray(String[]::new));
  }

  private static double deaths(JsonObject holder, int run) {
    return holder
        .getAsJsonArray("runs")
        .get(run)
        .getAsJsonObject()
        .get("deaths")
        .getAsDouble();
  }

  @Test
  void aCellIsAComparisonOfTheVariedScenario() {
    JsonArray cells = sweep(GRID + " --format json").json().getAsJsonArray("cells");
    assertThat(cells).hasSize(6);
    // The reference values of oldest-first with 20,000 and with 55,191 doses a day.
    assertThat(deaths(cells.get(1).getAsJsonObject(), 2)).isCloseTo(2108.728, within(0.001));
    JsonObject cell = cells.get(4).getAsJsonObject();
    assertThat(deaths(cell, 2)).isCloseTo(913.187, within(0.001));
    assertThat(cell.get("values").toString()).isEqualTo("{\"dailyCapacity\":55191,\"r0Factor\":1}");
    assertThat(deaths(cell, 0)).isLessThan(deaths(cell, 1));
    assertThat(cell.get("bestRules").toString()).isEqualTo("[\"proportional\"]");
    assertThat(cell.get("gain").getAsDouble()).isEqualTo(allDeaths(cell, 0) - allDeaths(cell, 2));
  }

  @Test
  void onlyTheNamedGroupsAreVaried() {
    JsonArray cells = sweep(
            "--vary deathRateFactor[0-24,25-44,45-64,65-74,75-84,85+]=0,1 --vary deathRateFactor[85+]=0,1 -s none --format json")
        .json()
        .getAsJsonArray("cells");
    assertThat(deaths(cells.get(1).getAsJsonObject(), 0)).isZero();
    assertThat(deaths(cells.get(2).getAsJsonObject(), 0))
        .isPositive()
        .isNotEqualTo(deaths(cells.get(3).getAsJsonObject(), 0));
  }

  @Test
  void rulesThatTieAreAllNamed() {
    assertThat(sweep("--vary dailyCapacity=0,1000 -s none -s oldest-first --format csv")
            .out()
            .lines()
            .skip(1))
        .extracting(row -> row.split(",")[2])
        .containsExactly("none = oldest-first", "oldest-first");
  }

  @Test
  void shardsMergeToTheWhole() {
    String whole = sweep(GRID, "--out", folder + "/whole").out();
    sweep(GRID, "--shard", "1/2", "--out", folder + "/s1");
    sweep(GRID, "--shard", "2/2", "--out", folder + "/s2");
    Invocation merged = Invocation.of(
        "merge",
        folder + "/s1",
        folder + "/s2",
        "--optimiser",
        "oldest-first",
        "--out",
        folder + "/m",
        "--report",
        folder + "/r.html");
    assertThat(merged.out()).as(merged.err()).contains("Best optimiser").isEqualTo(whole);
    assertThat(folder.resolve("m/cells.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/cells.csv"));
    assertThat(folder.resolve("r.html"))
        .content()
        .contains("The gain from optimising", "--vary r0Factor=0.98,1,1.02");
    sweep(GRID.replace("1.02", "1.04"), "--out", folder + "/whole")
        .assertRefused("left as they are");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      capacity=1,2 | "dailyCapacity"
      r0 | r0=1.1:1.3:5
      r0=1:2 | r0=1.1:1.3:5
      r0=1:2:0.1 | not the step
      r0=1,1,1,2 | decimal point
      dailyCapacity=20,000,40,000 | thousands
      efficacy=60,80 | not a percentage
      r0=-1,1 | 0 or more
      r0[85+]=1,2 | all groups
      efficacy[90+]=0.5,1 | no group
      stockFactor=1,2 | no stock
      r0=1,2 --vary r0Factor=1,2 | same thing
      r0=1,2 --vary efficacy=0,1 --vary uptake=0,1 | one or two
      """)
  void aBadAxisIsRefused(String axis, String message) {
    sweep("-s none --vary " + axis).assertRefused(message);
  }

  private static double allDeaths(JsonObject cell, int run) {
    return cell.getAsJsonArray("runs")
        .get(run)
        .getAsJsonObject()
        .get("allDeaths")
        .getAsDouble();
  }
}
