package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.store.scenario.ScenarioFiles;

class CompareCommandTest {
  @TempDir
  Path folder;

  private String file(Scenario scenario) {
    ScenarioFiles.write(folder.resolve("scenario.json"), scenario);
    return folder.resolve("scenario.json").toString();
  }

  private static String withoutTimes(Invocation invocation) {
    return invocation.json().toString().replaceAll("\"seconds\":[^,]*", "");
  }

  @Test
  void printsTheDefaultStrategiesWithTheirGain() {
    Invocation result = Invocation.of("compare", "wallonia");
    assertThat(result.status()).isZero();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .containsSubsequence(
            "none",
            "15,592",
            "14,225",
            "95",
            "oldest-first",
            "2,185",
            "baseline",
            "913",
            "mpc",
            "2,123",
            "+62 (+2.8%)",
            "851",
            "875");
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    assertThat(withoutTimes(Invocation.of(
            "compare",
            "wallonia",
            "-s",
            "optimal",
            "-s",
            "mpc",
            "--format",
            "json",
            "--threads",
            "1")))
        .isEqualTo(withoutTimes(Invocation.of(
            "compare",
            "wallonia",
            "-s",
            "optimal",
            "-s",
            "mpc",
            "--format",
            "json",
            "--threads",
            "4")));
  }

  @Test
  void writesTheSummaryAndTheTrajectories() throws IOException {
    Invocation result = Invocation.of(
        "compare",
        "wallonia",
        "-s",
        "none",
        "--format",
        "json",
        "--out",
        folder.resolve("new/out").toString());
    JsonObject run = result.json().getAsJsonArray("runs").get(0).getAsJsonObject();
    assertThat(run.keySet())
        .contains(
            "strategy",
            "deaths",
            "totalDeaths",
            "infections",
            "infectedDays",
            "doses",
            "seconds",
            "warnings");
    assertThat(List.of(run.get("eradicationDays"), run.get("deathBound"), run.get("peakIcu")))
        .allMatch(JsonElement::isJsonNull);
    assertThat(run.get("totalDeaths").getAsDouble()).isCloseTo(15_497.293, within(0.001));
    assertThat(folder.resolve("new/out/summary.json")).hasContent(result.out());
    List<String> lines = Files.readAllLines(folder.resolve("new/out/trajectories.csv"));
    assertThat(lines).hasSize(1 + 141 * 6);
    assertThat(lines.get(0))
        .startsWith("strategy,day,group,susceptible,infected,recovered,deceased,doses");
  }

  @ParameterizedTest
  @CsvSource({
    "compare wallonia, Trajectories",
    "ensemble wallonia-uncertain --draws 2, Runs",
    "sweep wallonia --vary r0=1.1:1.2:2, Runs"
  })
  void resultsCanBeOneWorkbook(String command, String sheet) throws IOException {
    Path file = folder.resolve("new/Results.XLSX");
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of("-s", "oldest-first", "--out", file.toString()));
    assertThat(Invocation.of(words.toArray(String[]::new)).status()).isZero();
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      assertThat(Files.readString(zip.getPath("xl/workbook.xml"))).contains("Summary", sheet);
      assertThat(Files.readString(zip.getPath("xl/sharedStrings.xml"))).contains(">oldest-first<");
    }
  }

  @Test
  void aFormulaStaysText() throws IOException {
    Scenario scenario = Runs.WALLONIA.toBuilder()
        .groups(List.of(Group.of("=1+1", 1000, 0.1, 0.3, 0.01, 10)))
        .contacts(ContactMatrix.of(new double[][] {{4}}))
        .vaccination(Vaccination.of(0, 10))
        .build();
    Invocation result =
        Invocation.of("compare", file(scenario), "-s", "oldest-first", "--out", folder.toString());
    assertThat(result.err()).contains("is not an age band");
    assertThat(Files.readAllLines(folder.resolve("trajectories.csv")).get(1))
        .startsWith("oldest-first,0,'=1+1,990,");
  }

  static Stream<Scenario.Builder> edgeCases() {
    Scenario base = Runs.WALLONIA;
    return Stream.of(
        base.toBuilder()
            .groups(base.groups().subList(0, 1))
            .contacts(ContactMatrix.of(new double[][] {{14}})),
        base.toBuilder()
            .eachGroup(group ->
                group.name().equals("25-44") ? Group.of("25-44", 0, 0.03, 0.7, 0.001, 0) : group),
        base.toBuilder().eachGroup(group -> group.withInfected(0)),
        base.toBuilder()
            .eachGroup(group -> group.name().equals("0-24") ? group.withRates(0.92, 0) : group),
        base.toBuilder().eachGroup(group -> group.withRates(group.removalRate(), 0)),
        base.toBuilder().eachGroup(group -> group.withRates(0.07, 0.001).withTransmission(0.005)),
        base.toBuilder().vaccination(Vaccination.of(60, 0)),
        base.toBuilder().vaccination(Vaccination.of(60, 1e9)),
        base.toBuilder().vaccination(Vaccination.of(0, 55_191)),
        base.toBuilder().vaccination(Vaccination.of(140, 55_191)));
  }

  @ParameterizedTest
  @MethodSource("edgeCases")
  void anEdgeCaseGivesAResult(Scenario.Builder builder) {
    Scenario scenario = builder.build();
    List.of("none", "oldest-first", "mpc", "optimal")
        .forEach(strategy -> StrategyPropertiesTest.check(scenario, strategy));
    JsonArray runs =
        Invocation.of("compare", file(scenario), "--format", "json").json().getAsJsonArray("runs");
    assertThat(runs.get(2).getAsJsonObject().get("deaths").getAsDouble())
        .isLessThanOrEqualTo(runs.get(0).getAsJsonObject().get("deaths").getAsDouble());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsAnyUsualEncoding(String charset, boolean mark) throws IOException {
    Scenario scenario = Runs.WALLONIA.toBuilder().name("Région wallonne").build();
    Path file = Files.write(
        folder.resolve("saved.json"),
        ((mark ? "\uFEFF" : "") + ScenarioFiles.toJson(scenario)).getBytes(charset));
    assertThat(ScenarioFiles.read(file)).isEqualTo(scenario);
  }

  @Test
  void aTerminalGetsAProgressBarThatIsWiped() {
    StringWriter err = new StringWriter();
    Vaxplan.execute(
        new Console(new PrintWriter(new StringWriter()), new PrintWriter(err), true),
        "compare",
        "wallonia",
        "-s",
        "none");
    assertThat(err.toString()).contains("50%", "100%").endsWith(" \r");
  }

  @Test
  void listsStrategiesWithTheirOptions() {
    assertThat(Invocation.of("strategies").out())
        .containsSubsequence(
            "mpc",
            "horizon=",
            "default 40",
            "optimal",
            "deaths, infections, life-years",
            "priority",
            "required");
  }
}
