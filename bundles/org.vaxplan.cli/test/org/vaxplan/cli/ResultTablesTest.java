package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code compare} and {@code plan} show of outcomes, money and regions. */
class ResultTablesTest {
  private static final String FLU =
      "compare influenza-season -s none -s oldest-first -s proportional";

  @TempDir
  Path folder;

  @Test
  void aRowOfDeathsAddsUp() {
    String table = run("compare wallonia -s none -s oldest-first --set r0=1.4").out();
    assertThat(table)
        .containsSubsequence(
            "All deaths", "Earlier deaths", "Deaths", "Later deaths", "No vaccination");
    for (String row :
        table.lines().filter(line -> line.matches("(none|oldest-first) .*")).toList()) {
      long[] cells = Stream.of(row.split(" {2,}"))
          .filter(cell -> cell.matches("[\\d,]+"))
          .mapToLong(cell -> Long.parseLong(cell.replace(",", "")))
          .toArray();
      assertThat(cells[0]).isGreaterThan(40_000).isEqualTo(cells[1] + cells[2] + cells[3]);
    }
    assertThat(table).doesNotContain("Net benefit", "Overdue", "Least share", "Bound");
  }

  @Test
  void aRunThatLeavesPeopleOverdueIsMarked() throws IOException {
    Files.writeString(
        folder.resolve("doses.csv"), "day,group,vaccine,dose,doses\n5,85+,mRNA,1,900\n");
    assertThat(run("compare wallonia-limits -s oldest-first -s replay:file="
                + folder.resolve("doses.csv"))
            .out())
        .containsOnlyOnce("(leaves people overdue)")
        .contains("Overdue");
  }

  @Test
  void theTableLeadsWithTheObjective() {
    assertThat(run(FLU).out())
        .containsSubsequence(
            "Strategy",
            "Net benefit",
            "All deaths",
            "Admissions",
            "Value for money",
            "Cost per QALY",
            "Highest price");
  }

  @Test
  void atItsHighestPriceAStrategyBreaksEven() {
    JsonObject run = runs(run(FLU + " --format json")).get(2);
    double price = run.get("highestPrice").getAsDouble();
    JsonObject even = runs(run(FLU + " --format json --set cost=" + price)).get(2);
    assertThat(Math.abs(run.get("netBenefit").getAsDouble())).isGreaterThan(1e5);
    assertThat(even.get("netBenefit").getAsDouble()).isCloseTo(0, within(1.0));
  }

  @Test
  void theDosesNeededAreCountedAgainstNoVaccinationEvenIfThatIsNotRun() {
    List<JsonObject> runs = runs(run(FLU + " --format json"));
    JsonObject alone =
        runs(run("compare influenza-season -s proportional --format json")).get(0);
    double averted = admissions(runs.get(0)) - admissions(runs.get(2));
    assertThat(alone.get("dosesPerCaseAverted:admissions").getAsDouble())
        .isCloseTo(alone.get("doses").getAsDouble() / averted, withinPercentage(1e-6));
    assertThat(run(FLU + " --format csv").out().lines().findFirst().orElseThrow())
        .contains(
            ",total:admissions,peak:admissions,", ",cost,qalysLost,netBenefit,", ",costPerQaly");
  }

  @Test
  void theRegionsAddUpToTheNationAndTheirFilesCanBeReadAgain() throws IOException {
    JsonObject rule = runs(run("compare eight-regions -s oldest-first --format json --out @runs"))
        .get(0);
    assertThat(objects(rule, "regions").stream()
            .mapToDouble(region -> region.get("allDeaths").getAsDouble())
            .sum())
        .isCloseTo(rule.get("allDeaths").getAsDouble(), within(1e-6));
    for (String file : List.of("doses", "trajectories", "regions")) {
      try (Stream<String> lines = Files.lines(folder.resolve("runs/" + file + ".csv"))) {
        assertThat(lines.findFirst().orElseThrow().split(",")).contains("region");
      }
    }
    JsonObject plan =
        run("plan eight-regions -s oldest-first --state @runs/trajectories.csv --day 30 --format json --report @plan.html")
            .json();
    for (JsonObject shipment : objects(plan, "shipments")) {
      assertThat(shipment.get("doses").getAsLong())
          .isEqualTo(objects(plan, "week").stream()
              .filter(each -> each.get("region").equals(shipment.get("region"))
                  && each.get("vaccine").equals(shipment.get("vaccine")))
              .mapToLong(each -> each.get("doses").getAsLong())
              .sum());
    }
    assertThat(objects(plan, "shipments"))
        .anyMatch(shipment -> shipment.get("doses").getAsLong() > 0);
    assertThat(Files.readString(folder.resolve("plan.html")))
        .contains("What to ship to each region", "All regions");
  }

  private Invocation run(String command) {
    return Invocation.of(Stream.of(command.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new));
  }

  private static double admissions(JsonObject run) {
    return objects(run, "outcomes").stream()
        .filter(outcome -> outcome.get("name").getAsString().equals("admissions"))
        .mapToDouble(outcome -> outcome.get("total").getAsDouble())
        .sum();
  }

  private static List<JsonObject> runs(Invocation result) {
    return objects(result.json(), "runs");
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
