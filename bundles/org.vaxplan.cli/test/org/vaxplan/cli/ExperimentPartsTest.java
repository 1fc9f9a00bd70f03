package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.app.experiment.MergeRequest;
import org.vaxplan.app.experiment.SummaryRequest;

/** Ensembles and sweeps carry outcomes, costs, groups and regions, and agree with a comparison. */
class ExperimentPartsTest {
  private static final String TOWNS = """
      {"format": 1, "name": "Two towns", "days": 42, "laterDays": 30,
       "groups": [
        {"name": "0-64", "transmission": 0.04, "recoveryRate": 0.25, "deathRate": 0.001, "lifeExpectancy": 45},
        {"name": "65+", "transmission": 0.04, "recoveryRate": 0.2, "deathRate": 0.03, "lifeExpectancy": 10}],
       "contacts": [[9, 1], [4, 3]],
       "regions": [
        {"name": "North", "population": [80000, 20000], "infected": [400, 100]},
        {"name": "=South", "population": [60000, 15000], "infected": [5, 1]}],
       "outcomes": [{"name": "admissions", "risk": [0.01, 0.2], "stayDays": 6, "beds": 9000, "cost": 4000, "qalys": 0.02}],
       "economics": {"currency": "EUR", "qalyValue": 1000, "discountRate": 0.03},
       "vaccination": {"startDay": 0, "dailyCapacity": 1500,
        "vaccines": [{"name": "Shot", "cost": 400, "doses": [{"infection": 0.7, "death": 0.9}]}]},
       "uncertainty": {"inputs": [
        {"parameter": "r0", "factor": {"distribution": "uniform", "min": 0.6, "max": 1.3}},
        {"parameter": "cost", "factor": {"distribution": "uniform", "min": 0.5, "max": 1.5}}],
        "observation": {"noise": 0.1, "delayDays": 2}}}
      """;

  private static final String SWEEP =
      "sweep @s.json -s oldest-first -s none --vary dailyCapacity=700,1500";

  @TempDir
  private Path folder;

  @BeforeEach
  void writeTheScenario() throws IOException {
    Files.writeString(folder.resolve("s.json"), TOWNS);
  }

  private Invocation run(String line) {
    return Invocation.of(Stream.of(line.split(" "))
        .map(word -> word.replace("@", folder + "/"))
        .toArray(String[]::new));
  }

  private static JsonObject at(JsonObject holder, String list, int index) {
    return holder.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  /** One column of the rows that start so. */
  private double[] column(String file, String start, String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    int place = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .filter(line -> line.matches(start + ".*"))
        .mapToDouble(
            line -> Double.parseDouble(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)")[place]))
        .toArray();
  }

  @Test
  void aCellHasTheFiguresOfAComparison() throws IOException {
    JsonObject cell =
        at(at(run(SWEEP + " --format json --out @out").json(), "cells", 1), "runs", 0);
    JsonObject compared =
        at(run("compare @s.json -s oldest-first --format json").json(), "runs", 0);
    for (String key : List.of("cost", "qalysLost", "netBenefit")) {
      assertThat(cell.get(key)).as(key).isNotNull().isEqualTo(compared.get(key));
    }
    assertThat(at(cell, "outcomes", 0).get("total"))
        .isEqualTo(at(compared, "outcomes", 0).get("total"));
    assertThat(DoubleStream.of(column("out/regions.csv", "2,oldest-first", "allDeaths"))
            .sum())
        .isCloseTo(compared.get("allDeaths").getAsDouble(), within(1e-6));
    // 700 doses on each of 42 days go to the 35,000 old alone.
    assertThat(column("out/coverage.csv", "1,oldest-first", "coverage"))
        .containsExactly(new double[] {0, 700 * 42 / 35_000.0}, within(1e-9));
  }

  @Test
  void aFolderThatWasCutAnywhereResumesAndMergesToTheSameFiles() throws IOException {
    run(SWEEP + " --out @whole --format json").json();
    run(SWEEP + " --out @cut --format json").json();
    byte[] regions = Files.readAllBytes(folder.resolve("cut/regions.csv"));
    Files.write(folder.resolve("cut/regions.csv"), Arrays.copyOf(regions, regions.length - 30));
    assertThat(run(SWEEP + " --out @cut").err()).contains("holds 1 cell already");
    run(SWEEP + " --shard 1/2 --out @a --format json").json();
    run(SWEEP + " --shard 2/2 --out @b --format json").json();
    run("merge @a @b --out @merged --format json").json();
    for (String file : List.of("cells.csv", "coverage.csv", "regions.csv", "summary.json")) {
      for (String other : List.of("cut", "merged")) {
        assertThat(folder.resolve(other).resolve(file))
            .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
      }
    }
  }

  @Test
  void theAcceptabilityCurveCountsTheDrawsThatAStrategyWins() throws IOException {
    JsonObject summary =
        run("ensemble @s.json -s none -s oldest-first --baseline none --draws 20 --rank-by net-benefit --out @out --report @e.html --format json")
            .json();
    JsonObject rule = at(summary, "runs", 1);
    double[][] figures = new double[4][];
    for (int i = 0; i < figures.length; i++) {
      figures[i] = column(
          "out/draws.csv", i < 2 ? "\\d+,none" : "\\d+,oldest", i % 2 == 0 ? "cost" : "qalysLost");
    }
    Set<Double> shares = new HashSet<>();
    for (JsonElement point : rule.getAsJsonArray("acceptability")) {
      double value = point.getAsJsonObject().get("qalyValue").getAsDouble();
      double share = IntStream.range(0, 20)
              .filter(d ->
                  figures[2][d] + value * figures[3][d] < figures[0][d] + value * figures[1][d])
              .count()
          / 20.0;
      assertThat(point.getAsJsonObject().get("share").getAsDouble())
          .isCloseTo(share, within(1e-12));
      shares.add(share);
    }
    assertThat(shares).hasSizeGreaterThan(3);
    assertThat(rule.get("winShare").getAsDouble())
        .isCloseTo(at(rule, "acceptability", 20).get("share").getAsDouble(), within(1e-12));
    assertThat(
            at(rule, "regions", 0).getAsJsonObject("deathsAverted").get("low").getAsDouble())
        .isPositive();
    assertThat(folder.resolve("e.html"))
        .content()
        .contains(
            "cost-effectiveness plane", "acceptability curve", "New cases: admissions", "=South");
  }

  @Test
  void theRegionsGainsAddUpToTheLivesThatProRataCosts() {
    JsonObject summary =
        run("sweep @s.json -s optimal --vary fairShare=0,1 --format json --report @f.html")
            .json();
    double cost =
        at(summary, "cells", 1).getAsJsonObject("fairness").get("livesLost").getAsDouble();
    JsonObject free = at(summary, "cells", 0).getAsJsonObject("fairness");
    double north = at(free, "regions", 0).get("deathsAverted").getAsDouble();
    double south = at(free, "regions", 1).get("deathsAverted").getAsDouble();
    assertThat(cost).isPositive().isCloseTo(north + south, within(1e-6));
    assertThat(north * south).isNegative();
    assertThat(folder.resolve("f.html")).content().contains("The price of fairness", "pro rata");
  }

  @Test
  void aStoppedEnsembleIsSummedUpAsFarAsItCame() throws IOException {
    run("ensemble @s.json -s none --draws 6 --out @out --format json").json();
    Path draws = folder.resolve("out/draws.csv");
    Files.write(draws, Files.readAllLines(draws).subList(0, 5));
    assertThat(MergeRequest.soFar(folder.resolve("out"), SummaryRequest.USUAL)
            .orElseThrow()
            .table())
        .contains("the first 4 of 6 draws");
  }
}
