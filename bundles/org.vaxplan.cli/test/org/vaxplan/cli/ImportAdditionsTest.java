package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.store.scenario.ScenarioFiles;

/** The flags of {@code import} that add vaccines, risks, outcomes and regions. */
class ImportAdditionsTest {
  private static final String NEW =
      "--contacts @matrix.csv --population @people.csv --population-where province=* --start-date 2025-09-01 ";
  private static final String PLAIN = NEW + "--r0 1.5 --infectious-days 5 ";
  private static final String REGIONAL =
      "--contacts @matrix.csv --population @people.csv --r0 1.5 --infectious-days 5 --region province ";

  @TempDir
  Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    write("matrix.csv", "age,0-19,20-64,65+\n0-19,8,4.8,0.4\n20-64,2,7,0.75\n65+,0.5,2.25,2\n");
    write("people.csv", """
        province,age,people
        Li\u00e8ge,0-19,150000
        Li\u00e8ge,20-64,350000
        Li\u00e8ge,65+,100000
        West Bay,0-19,100000
        West Bay,20-64,250000
        West Bay,65+,100000
        """);
    write("risks.csv", "age,share at risk,relative fatality\n0-19,0,1\n20-64,0.1,6\n65+,0.5,3\n");
    write("admitted.csv", "age,risk\n0-19,0.001\n20-64,0.01\n65+,0.1\n");
    write("trips.csv", "home,work,commuters\nLIEGE,westbay,90000\nwestbay,LIEGE,27000\n");
    write("foreign.csv", "home,work,commuters\nLuik,West Bay,90000\n");
    write("gap.csv", "home,work,commuters\nLiege,West Bay,n/a\nWest Bay,Liege,27000\n");
    write("map.geojson", map("Luik", ""));
  }

  @Test
  void aBoosterFollowsTheCoursesWhateverTheOrderOfTheFlags() {
    Scenario made = made(PLAIN + "--vaccine autumn=booster --vaccine A=mRNA --vaccine B=one-dose");
    List<Vaccine> vaccines = made.vaccination().vaccines();
    assertThat(vaccines).map(Vaccine::name).containsExactly("A", "B", "autumn");
    assertThat(vaccines.get(2).follows()).containsExactly("A", "B");
    assertThat(vaccines.get(0).reach(made.groups().get(0))).isEqualTo(0.1);
    assertThat(vaccines.get(0).doses().get(1).withinDays()).hasValue(42);
  }

  @Test
  void aPresetInPlaceOfAVaccineKeepsItsDeliveries() {
    Vaccine before =
        ScenarioFiles.builtIn("wallonia-two-vaccines").vaccination().vaccines().get(1);
    Vaccine after = made("wallonia-two-vaccines --vaccine vector=one-dose")
        .vaccination()
        .vaccines()
        .get(1);
    assertThat(after.doses()).hasSize(1);
    assertThat(after.deliveries()).isEqualTo(before.deliveries());
  }

  @Test
  void earlierDosesWaitForTheDoseBeforeAndWhatCannotBeIsCounted() throws IOException {
    write("doses.csv", """
        date,age,dose,doses
        2025-08-01,65+,1,1000
        2025-08-02,65+,2,1500
        2025-08-10,65+,1,300
        2025-09-01,65+,1,70
        """);
    Invocation run = run(PLAIN + "--vaccine A=mrna --given @doses.csv");
    assertThat(ScenarioFiles.parse(run.out()).vaccination().given())
        .containsExactly(
            GivenDoses.of(-31, "65+", "A", 1, 1000), GivenDoses.of(-30, "65+", "A", 2, 1000),
            GivenDoses.of(-22, "65+", "A", 1, 300), GivenDoses.of(-21, "65+", "A", 2, 300));
    assertThat(run.err()).contains("200 doses are left out", "70 doses are from day 0 on");
  }

  @ParameterizedTest
  @ValueSource(strings = {"influenza-season", "eight-regions", "wallonia-hospital"})
  void riskGroupsLeaveTheDeathsAsTheyWereWhereImmunityLasts(String name) throws IOException {
    Random random = new Random(name.hashCode());
    StringBuilder table = new StringBuilder("age,share,ratio\n");
    for (String age : List.of("0-29", "30-69", "70+")) {
      table.append(age + "," + random.nextInt(1, 9) / 10.0 + "," + random.nextInt(2, 40) + "\n");
    }
    write("random.csv", table.toString());
    Outcomes whole =
        Epidemic.of(ScenarioFiles.builtIn(name)).withoutVaccination().outcomes();
    Outcomes split = Epidemic.of(made(name + " --risk-groups @random.csv"))
        .withoutVaccination()
        .outcomes();
    assertThat(split.deaths()).isCloseTo(whole.deaths(), withinPercentage(1e-7));
  }

  @Test
  void thoseAtRiskAreTaggedAndDieSoManyTimesAsOften() {
    Scenario made = made(NEW + "--disease covid-19 --risk-groups @risks.csv");
    assertThat(made.groups())
        .map(Group::name)
        .containsExactly("0-19", "20-64", "20-64 at risk", "65+", "65+ at risk");
    Group atRisk = made.groups().get(2);
    assertThat(atRisk.tags()).containsExactly("risk");
    assertThat(atRisk.ages()).isEqualTo(AgeBand.parse("20-64"));
    assertThat(atRisk.population()).isCloseTo(60_000, within(1e-6));
    assertThat(atRisk.deathRate() / made.groups().get(1).deathRate()).isCloseTo(6, within(1e-9));
    assertThat(
            made.outcomes().get(1).risk().in(2) / made.outcomes().get(1).risk().in(1))
        .isCloseTo(6, within(1e-9));
    assertThat(made.outcomes().get(0).risk().isByGroup()).isFalse();
  }

  @Test
  void influenzaCountsOneSeasonAndYieldsToTheUsersFigures() {
    Scenario made = made(
        NEW + "--disease influenza --latent-days 0.3 --r0 1.3 --outcome Admissions=@admitted.csv");
    assertThat(made.laterDays()).isZero();
    assertThat(made.disease().stepsPerDay()).isEqualTo(7);
    assertThat(Epidemic.of(made).basicReproduction()).isCloseTo(1.3, within(1e-9));
    assertThat(made.outcomes()).map(HealthOutcome::name).containsExactly("illness", "admissions");
    assertThat(made.outcomes().get(1).risk().values()).containsExactly(0.001, 0.01, 0.1);
    assertThat(made.outcomes().get(1).stayDays()).isEqualTo(6);
  }

  @Test
  void anOutcomeTakesTheEstimateAmongBoundsAndSexes() throws IOException {
    write("published.csv", "age,percent_male,percent_all,ci_lb_all\n0-44,2,1.5,1\n45+,12,10,8\n");
    assertThat(made("wallonia --outcome admissions=@published.csv")
            .outcomes()
            .get(0)
            .risk()
            .values())
        .containsExactly(0.015, 0.015, 0.1, 0.1, 0.1, 0.1);
  }

  @Test
  void susceptibilityKeepsTheR0() throws IOException {
    write("susceptible.csv", "age,susceptibility\n0-19,0.4\n20-64,0.8\n65+,1.2\n");
    Scenario made = made(PLAIN + "--susceptibility @susceptible.csv");
    assertThat(made.groups().get(2).transmission() / made.groups().get(0).transmission())
        .isCloseTo(3, within(1e-12));
    assertThat(Epidemic.of(made).basicReproduction()).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void countsAndSharesOfCommutersGiveOneMobility() throws IOException {
    write("shares.csv", ";West-Bay;Liege\nWest-Bay;0,3;0,06\nLiege;0,15;0,4\n");
    Scenario counted = made(REGIONAL + "--commuting @trips.csv");
    assertThat(counted.regions()).map(Region::people).containsExactly(600_000.0, 450_000.0);
    assertThat(counted.mobility().toArray())
        .isDeepEqualTo(new double[][] {{0.95, 0.05}, {0.02, 0.98}});
    assertThat(Epidemic.of(counted).basicReproduction()).isCloseTo(1.5, within(1e-6));
    assertThat(made(REGIONAL + "--commuting @shares.csv").mobility()).isEqualTo(counted.mobility());
    assertThat(made(REGIONAL + "--commuting @foreign.csv --region-map Luik=Liege --away-share 1/2")
            .mobility()
            .get(0, 1))
        .isEqualTo(0.075);
  }

  @Test
  void aMapIsSimplifiedAndTurnedIntoDegrees() throws IOException {
    write(
        "mercator.geojson",
        map("liege", "\"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::3857\"}},"));
    List<Region> regions = made(REGIONAL + "--map @mercator.geojson").regions();
    // 1,113,195 m east and 1,118,890 m north are 10 degrees each. The point halfway along one side
    // goes.
    assertThat(regions.get(0).outline())
        .singleElement()
        .satisfies(ring -> assertThat(ring).hasSize(8).containsOnly(0.0, 10.0));
    assertThat(regions.get(1).outline().get(0)).containsOnly(0.0, 10.0, 20.0);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      wallonia --vaccine A=mnra                        | mrna
      wallonia --vaccine mrna                          | a name and a preset
      wallonia --vaccine A=booster                     | --vaccine primary=mrna
      wallonia --vaccine A=mrna --vaccine a=vector     | twice
      wallonia --given @trips.csv                      | --vaccine mRNA=mrna
      wallonia --outcome deaths=@admitted.csv          | taken
      wallonia --outcome-unit percent                  | Add --outcome
      wallonia --risk-groups @admitted.csv             | two columns
      autumn-booster --risk-groups @risks.csv          | already
      wallonia --commuting @trips.csv                  | --region COLUMN
      wallonia --disease influenza                     | new scenario
      eight-regions --away-share 0.5                   | --commuting FILE
      eight-regions --map @trips.csv                   | GeoJSON
      eight-regions --map @map.geojson --out @map.geojson | --map
      REGIONAL --commuting @foreign.csv                | --region-map Luik=Li\u00e8ge
      REGIONAL --commuting @gap.csv                    | number
      REGIONAL --map @map.geojson                      | --region-map Luik=Li\u00e8ge
      REGIONAL --commuting @trips.csv --away-share 33  | not a share
      REGIONAL --commuting @trips.csv --commuting-unit share | more people leave
      """)
  void aFaultIsRefusedWithItsCure(String flags, String cure) {
    run(flags.replace("REGIONAL ", REGIONAL)).assertRefused(cure);
  }

  private static String map(String first, String system) {
    return """
        {"type": "FeatureCollection", %s "features": [
         {"properties": {"code": 1, "name": "%s"}, "geometry": {"type": "Polygon",
          "coordinates": [[[0, 0], [500000, 1], [1113195, 0], [1113195, 1118890], [0, 1118890], [0, 0]]]}},
         {"properties": {"code": 2, "name": "WEST BAY"}, "geometry": {"type": "MultiPolygon",
          "coordinates": [[[[1113195, 0], [2226390, 0], [2226390, 1118890], [1113195, 1118890], [1113195, 0]]]]}}]}
        """.formatted(system, first);
  }

  private Scenario made(String flags) {
    Invocation run = run(flags);
    assertThat(run.status()).as(run.err()).isZero();
    return ScenarioFiles.parse(run.out());
  }

  /** An at sign stands for the folder of the tables. */
  private Invocation run(String flags) {
    List<String> arguments = new ArrayList<>(List.of("import"));
    Stream.of(flags.strip().split(" +"))
        .map(word -> word.replace("@", folder + "/"))
        .forEach(arguments::add);
    return Invocation.of(arguments.toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
