package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.store.scenario.ScenarioFiles;

class OwnDataTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  @TempDir
  Path folder;

  @Test
  void importedTablesCanBeCompared() throws IOException {
    String out = folder.resolve("town.json").toString();
    Invocation imported = importing(
        "--population-unit",
        "thousands",
        "--population-where",
        "town=North",
        "--population-where",
        "year=2020",
        "--bands",
        "0,60",
        "--icu-risk",
        file("icu.csv", "age,risk\n0-59,1\n60+,5\n"),
        "--icu-risk-unit",
        "percent",
        "--icu-beds",
        "40",
        "--name",
        "North",
        "--days",
        "50",
        "--start-day",
        "3",
        "--start-date",
        "2021-01-01",
        "--infected",
        "70",
        "--daily-capacity",
        "900",
        "--out",
        out);
    Scenario scenario = ScenarioFiles.load(out);

    assertThat(imported.out()).isEmpty();
    assertThat(imported.err()).contains("700,000 people in 2 groups");
    assertThat(scenario.groups()).extracting(Group::infected).containsExactly(60.0, 10.0);
    assertThat(scenario.vaccination()).isEqualTo(Vaccination.of(3, 900));
    assertThat(scenario.icu()).contains(new IntensiveCare(40, 10));
    assertThat(scenario.startDate()).contains(LocalDate.of(2021, 1, 1));
    assertThat(run(Invocation.of("compare", out, "-s", "oldest-first", "--format", "json"))
            .get("doses")
            .getAsDouble())
        .isCloseTo(47 * 900, within(1e-6));
  }

  @Test
  void importNamesTheFlagAtFault() throws IOException {
    importing().assertRefused("people.csv", "--population-where town=North");
    importing("--bands", "10,20").assertRefused("--bands", "start at 0");
    importing("--fatality-column", "ifr").assertRefused("--fatality-column", "Add --fatality FILE");
    importing("--contacts-unit", "percent").assertRefused("--contacts-unit", "per-capita");
    importing("--icu-beds", "5").assertRefused("--icu-risk");
    importing("--days", "0").assertRefused("--days");
  }

  @Test
  void calibrateRecoversTransmissionFromThirtyPercentOff() throws IOException {
    Invocation.of(
        "compare", "wallonia", "-s", "none", "-s", "oldest-first", "--out", folder.toString());
    Scenario off = WALLONIA.toBuilder()
        .eachGroup(group -> group.withTransmission(
            group.transmission() * (WALLONIA.groups().indexOf(group) % 2 == 0 ? 1.3 : 0.7)))
        .build();
    Path fit = folder.resolve("fit.csv");
    Invocation fitted = Invocation.of(
        "calibrate",
        file("off.json", ScenarioFiles.toJson(off)),
        "--deaths",
        folder.resolve("trajectories.csv").toString(),
        "--deaths-where",
        "strategy=none",
        "--fit",
        fit.toString());

    List<Group> groups = ScenarioFiles.parse(fitted.out()).groups();
    for (int k = 0; k < groups.size(); k++) {
      assertThat(groups.get(k).transmission())
          .isCloseTo(WALLONIA.groups().get(k).transmission(), withinPercentage(0.01));
    }
    assertThat(fitted.err()).contains("15,497.3", "transmission of 85+", "not determined");
    assertThat(Files.readAllLines(fit))
        .hasSize(1 + 140 * 6)
        .startsWith("day,date,group,observed,fitted");
  }

  @Test
  void replayingOurOwnTrajectoriesGivesTheSameRun() {
    JsonObject first = run(Invocation.of(
        "compare",
        "wallonia",
        "-s",
        "oldest-first",
        "-s",
        "none",
        "--format",
        "json",
        "--out",
        folder.toString()));
    String replay = "replay:file=" + folder.resolve("trajectories.csv");
    JsonObject again = run(Invocation.of(
        "compare", "wallonia", "-s", replay + ",where=strategy=oldest-first", "--format", "json"));

    assertThat(again.get("deaths").getAsDouble())
        .isCloseTo(first.get("deaths").getAsDouble(), within(1e-9));
    assertThat(again.getAsJsonArray("warnings")).isEmpty();
    Invocation.of("compare", "wallonia", "-s", replay).assertRefused("where=strategy=oldest-first");
  }

  @Test
  void replayAccountsForEveryDose() throws IOException {
    Scenario scenario = WALLONIA.toBuilder()
        .eachGroup(group -> group.withUptake(group.name().equals("85+") ? 0 : 1))
        .vaccination(Vaccination.of(60, 1000).withStock(OptionalDouble.of(1500)))
        .build();
    String doses = file("doses.csv", """
        date,age,dose,count
        2021-01-02,18-34,A,1
        2021-03-05,18-34,A,1020
        2021-03-05,18-34,B,99999
        2021-03-06,65-74,C,800
        2021-03-06,85+,A,4000
        2021-03-06,NA,A,50000
        2021-12-01,18-34,A,600000
        """);
    JsonObject run = run(Invocation.of(
        "compare",
        file("short.json", ScenarioFiles.toJson(scenario)),
        "--format",
        "json",
        "-s",
        "replay:file=" + doses + ",where=dose=A|C;age=*,start-date=2021-01-01"));

    assertThat(run.get("doses").getAsDouble()).isCloseTo(1500, within(1e-9));
    assertThat(run.get("warnings").toString())
        .doesNotContain("was cut")
        .contains(
            "Of the 655,821 doses recorded, 1,500 were delivered and 654,321 were not",
            "1 before the start",
            "20 over the daily capacity",
            "300 beyond the stock",
            "4,000 with nobody left",
            "50,000 with no age",
            "600,000 after the scenario ends");
  }

  private Invocation importing(String... more) throws IOException {
    return Invocation.of(Stream.concat(
            Stream.of(
                "import",
                "--r0",
                "1.5",
                "--infectious-days",
                "4",
                "--contacts",
                file("contacts.csv", "8,4,0.5\n2,6,1\n1,4,2\n"),
                "--population",
                file(
                    "people.csv",
                    "town,year,0-19,20-59,60+\nNorth,2019,1,2,3\nNorth,2020,200,400,100\nSouth,2020,5,6,7\n")),
            Stream.of(more))
        .toArray(String[]::new));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonObject run(Invocation invocation) {
    return invocation.json().getAsJsonArray("runs").get(0).getAsJsonObject();
  }
}
