package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Run;

/** The commands on a real disease with two vaccines. */
class TwoVaccinesTest {
  private static final String NAME = "wallonia-two-vaccines";
  private static final Scenario SCENARIO = ScenarioFiles.builtIn(NAME);

  @TempDir
  Path folder;

  /** The figures come from a separate program that follows the same equations. */
  @ParameterizedTest
  @CsvSource({
    "LEAKY, none, 18587.0",
    "LEAKY, oldest-first, 2991.6",
    "LEAKY, proportional, 2847.5",
    "LEAKY, priority:ages=25-64, 1847.3",
    "ALL_OR_NOTHING, oldest-first, 2931.4",
    "ALL_OR_NOTHING, proportional, 2810.2",
    "ALL_OR_NOTHING, priority:ages=25-64, 1841.3"
  })
  void theRulesGiveTheReferenceValues(Protection protection, String rule, double deaths) {
    Scenario scenario = SCENARIO.toBuilder()
        .vaccination(SCENARIO.vaccination().withProtection(protection))
        .build();
    Outcomes outcomes = Runs.of(scenario, rule).outcomes();
    assertThat(outcomes.deaths()).isCloseTo(deaths, within(0.05));
    assertThat(outcomes.doses()).isCloseTo(rule.equals("none") ? 0 : 3_450_000, within(1e-3));
  }

  /** The figure is the best that a search over fixed orders of groups found, with nothing counted later. */
  @Test
  void optimalBeatsTheBestFixedOrder() {
    assertThat(Runs.deaths(SCENARIO.toBuilder().laterDays(OptionalInt.of(0)).build(), "optimal"))
        .isLessThan(1514);
  }

  @Test
  void theDosesOfAPlanAreReportedAndReplayToTheSameDeaths() throws IOException {
    Path report = folder.resolve("report.html");
    double planned = deaths(Invocation.of(
        "compare",
        NAME,
        "-s",
        "optimal",
        "--out",
        folder.toString(),
        "--report",
        report.toString(),
        "--format",
        "json"));
    assertThat(report)
        .content()
        .contains("Coverage by dose", "Doses in store", "mRNA, dose 2", "at least 84 days later");
    assertThat(Files.readAllLines(folder.resolve("doses.csv")).get(0))
        .isEqualTo("strategy,day,group,vaccine,dose,doses,date");

    Invocation replayed = Invocation.of(
        "compare", NAME, "-s", "replay:file=" + folder.resolve("doses.csv"), "--format", "json");
    assertThat(deaths(replayed)).isCloseTo(planned, within(1e-6));
    assertThat(replayed.err()).doesNotContain("not delivered");
  }

  @Test
  void oneNumberForAGroupGoesToItsDueLaterDosesFirst() {
    Epidemic epidemic = Epidemic.of(SCENARIO);
    Trajectory course = epidemic.simulate(epidemic.initialState(), state ->
        new double[] {0, 0, 0, 0, 0, state.day() < 21 ? 600 : 1000});
    assertThat(course.dosesOn(20).get(0, 0, 5)).isEqualTo(600);
    assertThat(course.dosesOn(21).get(0, 1, 5)).isEqualTo(600);
    assertThat(course.dosesOn(21).get(0, 0, 5)).isEqualTo(400);
  }

  @Test
  void aRecordSaysWhyItsDosesWereNotDelivered() throws IOException {
    Path file = Files.writeString(folder.resolve("given.csv"), """
        Date;Age;Brand;Dose;Count
        2021-01-02;85+;MRNA;1st;1000
        2021-01-10;85+;mRNA;2nd;200
        2021-01-30;85+;mRNA;2nd;700
        2021-01-30;85+;Vector;1st;30
        2021-01-30;85+;Other;1st;4
        2021-03-30;85+;mRNA;booster;5
        """);
    Run.Completed run = Runs.of(SCENARIO, "replay:file=" + file);
    assertThat(run.course().dosesOn(29).get(0, 1, 5)).isEqualTo(700);
    assertThat(String.join(" ", run.warnings()))
        .contains(
            "1,700 were delivered",
            "200 later doses that were not due",
            "30 beyond the doses in store",
            "4 of \"Other\", which is not a vaccine",
            "5 beyond the last dose");
  }

  @ParameterizedTest
  @CsvSource({"LEAKY", "ALL_OR_NOTHING"})
  void planGoesOnFromADayOfTheTrajectories(Protection protection) {
    Scenario scenario = SCENARIO.toBuilder()
        .vaccination(SCENARIO.vaccination().withProtection(protection))
        .build();
    String file = folder.resolve("scenario.json").toString();
    ScenarioFiles.write(Path.of(file), scenario);
    Invocation.of("compare", file, "-s", "oldest-first", "--out", folder.toString());
    Trajectory course = Runs.of(scenario, "oldest-first").course();

    Invocation plan = Invocation.of(
        "plan",
        file,
        "-s",
        "oldest-first",
        "--day",
        "140",
        "--format",
        "json",
        "--state",
        folder.resolve("trajectories.csv").toString());

    assertThat(plan.json().get("deaths").getAsDouble())
        .isCloseTo(course.deaths(140, 300), within(1e-6));
    assertThat(plan.json().getAsJsonArray("dosesByVaccine").asList().stream()
            .mapToDouble(each -> each.getAsJsonObject().get("doses").getAsDouble())
            .sum())
        .isCloseTo(course.dosesOn(140).total(), within(1.0));
    assertThat(plan.err())
        .containsOnlyOnce("trajectories.csv")
        .contains("trajectories.csv: read 3,645,243 people");
  }

  @Test
  void planEstimatesTheStatusesFromTheDosesAndAsksForThemIfTheyAreMissing() throws IOException {
    Invocation.of("compare", NAME, "-s", "oldest-first", "--out", folder.toString());
    Trajectory course = Runs.of(SCENARIO, "oldest-first").course();
    State state = course.state(70);
    List<String> rows =
        new ArrayList<>(List.of("group,exposed,infected,recovered,dying,deceased,dosesGiven"));
    for (int k = 0; k < 6; k++) {
      StringBuilder row = new StringBuilder(SCENARIO.groups().get(k).name());
      for (Stage stage :
          List.of(Stage.EXPOSED, Stage.INFECTIOUS, Stage.RECOVERED, Stage.DYING, Stage.DECEASED)) {
        row.append(',').append(state.people(stage, k));
      }
      rows.add(row + "," + state.dosesGiven(k));
    }
    String file = Files.write(folder.resolve("today.csv"), rows).toString();

    Invocation.of("plan", NAME, "--day", "70", "--state", file)
        .assertRefused("today.csv", "dosesGiven:mRNA:1", "--doses FILE");
    Invocation plan = Invocation.of(
        "plan",
        NAME,
        "-s",
        "oldest-first",
        "--day",
        "70",
        "--format",
        "json",
        "--state",
        file,
        "--doses",
        folder.resolve("doses.csv").toString());

    assertThat(plan.json().get("deaths").getAsDouble())
        .isCloseTo(course.deaths(70, 300), withinPercentage(5));
    assertThat(plan.err()).contains("estimated from the doses given");
  }

  @Test
  void aSweepVariesOneVaccinesGapAndOneDosesEfficacy() throws IOException {
    Invocation.of(
            "sweep",
            NAME,
            "-s",
            "oldest-first",
            "--vary",
            "afterDays@mRNA=21,84",
            "--vary",
            "efficacy@vector:1=0.5,0.7",
            "--out",
            folder.toString(),
            "--format",
            "json")
        .json();
    Vaccine mrna = SCENARIO.vaccination().vaccines().get(0);
    Vaccine vector = SCENARIO.vaccination().vaccines().get(1);
    Scenario byHand = SCENARIO.toBuilder()
        .vaccination(SCENARIO
            .vaccination()
            .withVaccines(List.of(
                mrna.withDoses(List.of(mrna.doses().get(0), mrna.doses().get(1).withAfterDays(84))),
                vector.withDoses(List.of(
                    vector.doses().get(0).withInfection(Efficacy.of(0.7)),
                    vector.doses().get(1))))))
        .build();
    List<String> cells = Files.readAllLines(folder.resolve("cells.csv"));
    assertThat(cells.get(1)).contains("," + Runs.deaths(SCENARIO, "oldest-first") + ",");
    assertThat(cells.get(4)).contains("," + Runs.deaths(byHand, "oldest-first") + ",");
  }

  @ParameterizedTest
  @EnumSource(value = Uncertainty.Parameter.class, to = "DELIVERIES")
  void everyNumberThatIsDrawnChangesTheDeaths(Uncertainty.Parameter parameter) {
    assertChangesTheDeaths(
        SCENARIO.toBuilder()
            .vaccination(SCENARIO.vaccination().withStartDay(10).withStock(OptionalDouble.of(3e6)))
            .build(),
        parameter,
        "oldest-first");
  }

  /**
   * A drawn withinDays changes only who is overdue, since strategies plan with the scenario's own. The numbers of costs,
   * outcomes, seasons and regions need other scenarios, and VariedScenarioTest has those.
   */
  @ParameterizedTest
  @EnumSource(
      value = Uncertainty.Parameter.class,
      names = {"DAILY_REACH", "DOSE_UPTAKE", "WASTAGE"})
  void everyLimitThatIsDrawnChangesTheDeaths(Uncertainty.Parameter parameter) {
    Scenario limited = ScenarioFiles.builtIn("wallonia-limits");
    Vaccination supply = limited.vaccination();
    assertChangesTheDeaths(
        limited.toBuilder()
            .vaccination(supply.withVaccines(supply.vaccines().stream()
                .map(vaccine -> vaccine.withWastage(0.2))
                .toList()))
            .build(),
        parameter,
        "oldest-first:laterDoses=last");
  }

  private void assertChangesTheDeaths(
      Scenario nominal, Uncertainty.Parameter parameter, String rule) {
    Scenario scenario = nominal.toBuilder()
        .uncertainty(Uncertainty.NONE
            .withInputs(
                List.of(Uncertainty.Input.factor(parameter, Distribution.uniform(0.6, 0.9))))
            .withNoise(0.1)
            .withDelayDays(2))
        .build();
    Path file = folder.resolve("uncertain.json");
    ScenarioFiles.write(file, scenario);
    JsonObject deaths = Invocation.of(
            "ensemble", file.toString(), "-s", rule, "--draws", "3", "--format", "json")
        .json()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("deaths");
    assertThat(deaths.get("high").getAsDouble() - deaths.get("low").getAsDouble())
        .isGreaterThan(0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"latentDays\": 3|\"latentdays\": 3|disease.latentdays|latentDays",
        "\"latentDays\": 3|\"latentDays\": 0.5|disease.latentDays|1 or more",
        "\"latentDays\": 3,||groups[0].exposed|Set disease.latentDays",
        "[0.9, 0.9, |[|vaccination.vaccines[0].doses[1].infection|4 numbers for 6 groups",
        "[0.9, 0.9, |[0.9, 90, |vaccination.vaccines[0].doses[1].infection[1]|not a percentage",
        "\"death\": 0.75|\"death\": 0.4|vaccination.vaccines[1].doses[0].death|at least 0.5",
        "\"afterDays\": 84,||vaccination.vaccines[1].doses[1].afterDays|Give afterDays",
        "\"45+\"|\"90+\"|vaccination.vaccines[1].ages|cuts through group",
        "\"vector\"|\"MRNA\"|vaccination.vaccines[1].name|its own name",
        "\"immune\": 14927|\"immune\": 99500|groups[5].immune|at most 99516",
        "\"uptake\": 0.75|\"efficacy\": 0.75|groups[1].efficacy|Remove this key",
        "\"uptake\": 0.75|\"efficacy\": 1|groups[1].efficacy|Remove this key",
        "[4.2868, |[|contactChanges[1].contacts[0]|one column for each group"
      })
  void aContradictionIsRefusedWithItsPlaceAndCure(
      String good, String bad, String place, String cure) throws IOException {
    String json = ScenarioFiles.toJson(SCENARIO);
    assertThat(json).contains(good);
    Path file = Files.writeString(
        folder.resolve("bad.json"), json.replace(good, Objects.toString(bad, "")));
    Invocation.of("compare", file.toString()).assertRefused("bad.json: " + place + ":", cure);
  }

  @Test
  void importTakesTheStagesAndTheImmune() throws IOException {
    Path contacts =
        Files.writeString(folder.resolve("contacts.csv"), "age,0-49,50+\n0-49,8,2\n50+,4,3\n");
    Path people =
        Files.writeString(folder.resolve("people.csv"), "age,people\n0-49,20000\n50+,10000\n");
    Path immune =
        Files.writeString(folder.resolve("immune.csv"), "age;immune\n0-49;60%\n50+;10%\n");
    Function<String, Invocation> importing = share -> Invocation.of(
        "import",
        "--contacts",
        contacts.toString(),
        "--population",
        people.toString(),
        "--r0",
        "2",
        "--infectious-days",
        "5",
        "--latent-days",
        "2.5",
        "--death-delay-days",
        "14",
        "--immune",
        share);

    Scenario byAge = ScenarioFiles.parse(importing.apply(immune.toString()).out());
    assertThat(byAge.disease())
        .isEqualTo(Disease.PLAIN
            .with(Disease.Key.LATENT_DAYS, 2.5)
            .with(Disease.Key.DEATH_DELAY_DAYS, 14));
    assertThat(byAge.groups().stream().mapToDouble(Group::immune).toArray())
        .containsExactly(new double[] {12_000, 1000}, within(1e-6));
    assertThat(byAge.groups().get(0).exposed()).isCloseTo(5, within(1e-9));
    assertThat(Epidemic.of(byAge).basicReproduction()).isCloseTo(2, within(1e-9));
    for (String share : List.of("0.25", "25%", "0,25")) {
      assertThat(
              ScenarioFiles.parse(importing.apply(share).out()).groups().get(1).immune())
          .isCloseTo(2500, within(1e-6));
    }
    importing.apply("25").assertRefused("--immune", "0.15 or 15%");
  }

  private static double deaths(Invocation compared) {
    return compared
        .json()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject()
        .get("deaths")
        .getAsDouble();
  }
}
