package org.vaxplan.tables.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.Workbooks;

class ImportTest {
  private static final double[][] CELLS = {{8, 4, 0.5}, {2, 6, 1}, {1, 4, 2}};
  private static final String BARE = "8,4,0.5\n2,6,1\n1,4,2\n";
  private static final String LABELLED =
      "age,0-19,20-59,60+\n0-19,8,4,0.5\n20-59,2,6,1\n60+,1,4,2\n";
  private static final String PEOPLE = "age,people\n0-19,200000\n20-59,400000\n60+,100000\n";
  private static final List<String> AGES = List.of("0 to 19", "20 to 59", "60+");

  @TempDir
  Path folder;

  static Stream<String> matrices() {
    String half = "4,2,0.25\n1,3,0.5\n0.5,2,1\n";
    String quarter = "2,1,0.125\n0.5,1.5,0.25\n0.25,1,0.5\n";
    return Stream.of(
        BARE,
        BARE.replace(",", " "),
        BARE.replace(",", ";").replace(".", ","),
        "Contacts per day\n\n" + BARE,
        "X1,X2,X3\n" + BARE,
        "V3,V2,V1\n0.5,4,8\n1,6,2\n2,4,1\n",
        "age0,age20,age60\n" + BARE,
        "0,20,60\n" + BARE,
        "0,1,2\n" + BARE,
        ",0,1,2\n0,8,4,0.5\n1,2,6,1\n2,1,4,2\n",
        ",0,20,60\n0,8,4,0.5\n20,2,6,1\n60,1,4,2\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",8,4,0.5\n\"2\",2,6,1\n\"3\",1,4,2\n",
        "\"0-19\" \"20-59\" \"60+\"\n\"0-19\" 8 4 0.5\n\"20-59\" 2 6 1\n\"60+\" 1 4 2\n",
        LABELLED,
        LABELLED.substring(LABELLED.indexOf('\n') + 1),
        ",age of contact,,\n" + LABELLED,
        LABELLED.replace("60+\n", "60+\n,-,-,-\n"),
        ";[60,Inf);[0,20);[20,60)\n[20,60);1;2;6\n[60,Inf);2;1;4\n[0,20);0,5;8;4\n",
        "age,0-19,20-59,60+,Total\n0-19,8,4,0.5,12.5\n20-59,2,6,1,9\n60+,1,4,2,7\nTotal,11,14,3.5,28.5\n",
        half + "\n" + half,
        "home\n" + half + "work\n" + quarter + "school\n" + quarter + "all\n" + BARE,
        "setting,age,0-19,20-59,60+\n" + layer("home", 0.75) + layer("work", 0.25),
        "setting,age,0-19,20-59,60+\n" + layer("home", 0.1) + layer("all", 1),
        "setting,age_contactor,age_cotactee,mean_number_of_contacts\n" + pairs("all", 1, false),
        "setting,contact.age.group,age.group,contacts\n" + pairs("home", 0.5, true)
            + pairs("school", 0.5, true),
        "location,age_from,age_to,value\n" + pairs("home", 0.5, false) + pairs("all", 1, false),
        "i,j,m\n1,1,8\n1,2,4\n1,3,0.5\n2,1,2\n2,2,6\n2,3,1\n3,1,1\n3,2,4\n3,3,2\n");
  }

  static Stream<String> populations() {
    return Stream.of(
        PEOPLE,
        "0.0,200000.0\n20.0,400000.0\n60.0,100000.0\n",
        "200000\n400000\n100000\n",
        "200000,400000,100000\n",
        "people,age\n100000,60+\n200000,0-19\n400000,20-59\n700000,Total\n",
        ",lower.age.limit,population\n1,0,200000\n2,20,400000\n3,60,100000\n",
        "Age,M,F\n0-19,101000,99000\n20-59,200000,200000\n60+,40000,60000\n",
        "Age,2020\n0,200000\n20,400000\n60,100000\n",
        "sex,age,n\nM,0-19,101000\nF,0-19,99000\nM,20-59,200000\nF,20-59,200000\nM,60+,40000\nF,60+,60000\n",
        "sex,age,OBS_VALUE\nT,Y_LT20,200000\nF,Y_LT20,99000\nT,Y20-59,400000\nF,Y20-59,1\nT,Y_GE60,100000\nF,Y_GE60,2\nT,TOTAL,700000\n",
        "LocID,Time,AgeGrp,AgeGrpStart,AgeGrpSpan,PopTotal\n56,2020,0-19,0,20,200000\n56,2020,20-59,20,40,400000\n56,2020,60+,60,-1,100000\n",
        "country,year,age0,age20,age60\nNorth,2020,200000,400000,100000\n",
        "Population (thousands)\n\nIndex,Area,0-19,20-59,60+\n1,North,200,400,100\n",
        "age,people\n0-9,120000\n10-19,80000\n20-59,400000\n60-99,99990\n100+,10\n");
  }

  @ParameterizedTest
  @MethodSource("matrices")
  void everyLayoutGivesTheSameMatrix(String text) throws IOException {
    Imported imported = Imported.from(request(text, PEOPLE).build());
    assertThat(imported.scenario().contacts()).isEqualTo(ContactMatrix.of(CELLS));
    assertThat(imported.scenario().groups())
        .extracting(Group::name)
        .containsExactly("0-19", "20-59", "60+");
    assertThat(imported.warnings()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("populations")
  void everyLayoutGivesTheSamePeople(String text) throws IOException {
    assertThat(scenario(request(LABELLED, text)).groups())
        .extracting(Group::population)
        .containsExactly(200_000.0, 400_000.0, 100_000.0);
  }

  @Test
  void transmissionGivesTheR0AndFatalityFollowsLevin() throws IOException {
    Imported imported =
        Imported.from(request(BARE, PEOPLE).bands(Bands.parse("0,50,51")).build());
    Group fifty = imported.scenario().groups().get(1);
    assertThat(Epidemic.of(imported.scenario()).basicReproduction()).isCloseTo(1.5, within(1e-9));
    assertThat(fifty.removalRate()).isCloseTo(0.25, within(1e-15));
    assertThat(fifty.deathRate() / 0.25).isCloseTo(0.00223872, within(1e-8));
    assertThat(Message.join("\n", imported.notes()).toString())
        .contains("Levin", "taken to be the population's", "split the matrix's 20-59");
  }

  @Test
  void aTransposedMatrixIsWarnedOfOrTurned() throws IOException {
    String turned = "8,2,1\n4,6,4\n0.5,1,2\n";
    assertThat(Imported.from(request(turned, PEOPLE).build()).warnings())
        .singleElement()
        .asString()
        .contains("transposed", "participants=columns");
    assertThat(scenario(request(turned, PEOPLE).participants(Participants.COLUMNS)))
        .isEqualTo(scenario(request(BARE, PEOPLE)));
  }

  @Test
  void aPerCapitaMatrixNeedsItsUnit() throws IOException {
    TableSource matrix = source("4e-5,1e-5,5e-6\n1e-5,1.5e-5,1e-5\n5e-6,1e-5,2e-5\n");
    assertThatThrownBy(() -> scenario(ImportRequest.builder(matrix, source(PEOPLE), 1.5, 4)))
        .hasMessageContaining("unit=per-capita");
    assertThat(scenario(
                ImportRequest.builder(matrix.withUnit(Unit.PER_CAPITA), source(PEOPLE), 1.5, 4))
            .contacts()
            .toArray()[2])
        .containsExactly(CELLS[2], within(1e-12));
  }

  @Test
  void aWideTableNeedsItsRowAndItsUnit() throws IOException {
    TableSource world = source(
        "\"Region, country or area *\",Country code,age0,age20,age60\nNorth,1,200.001,400,100\nSouth,2,1.5,2,3\n");
    TableSource north = world.withWhere(List.of("country=North"));
    assertThatThrownBy(() -> scenario(ImportRequest.builder(source(BARE), world, 1.5, 4)))
        .hasMessageContainingAll("where", "\"North\", \"South\"");
    assertThatThrownBy(() -> scenario(ImportRequest.builder(source(BARE), north, 1.5, 4)))
        .hasMessageContaining("unit=thousands");
    assertThat(scenario(ImportRequest.builder(source(BARE), north.withUnit(Unit.THOUSANDS), 1.5, 4))
            .groups()
            .get(0)
            .population())
        .isEqualTo(200_001);
  }

  @Test
  void anUnlabelledMatrixTakesTheUsualBandsForItsSize() throws IOException {
    Imported imported =
        Imported.from(request(("1,".repeat(15) + "1\n").repeat(16), PEOPLE).build());
    assertThat(imported.scenario().groups())
        .extracting(Group::name)
        .startsWith("0-4", "5-9", "10-14")
        .endsWith("75+");
    assertThat(
            imported.scenario().groups().stream().mapToDouble(Group::population).sum())
        .isEqualTo(700_000);
    assertThat(imported.notes())
        .anyMatch(note -> note.toString().contains("usual ones for its size"));
    assertThat(scenario(request("1,2\n3,4\n", PEOPLE).contactBands(Bands.parse("0,65")))
            .groups())
        .extracting(Group::name)
        .containsExactly("0-64", "65+");
  }

  @Test
  void givenBandsReplaceLabelsThatAreUpperEnds() throws IOException {
    String matrix = ",20,60,100\n60,2,6,1\n20,8,4,0.5\n100,1,4,2\n";
    assertThatThrownBy(() -> scenario(request(matrix, PEOPLE))).hasMessageContaining("bands");
    assertThat(scenario(request(matrix, PEOPLE).contactBands(Bands.parse("0,20,60"))))
        .isEqualTo(scenario(request(BARE, PEOPLE)));
  }

  @Test
  void risksAreMeansOverPeople() throws IOException {
    TableSource risks =
        source("age_group,median_perc,upper_perc\n0-9 ,0,1\n10-59,0.5,2\n60+,8,9\n");
    assertThatThrownBy(() -> scenario(request(BARE, PEOPLE).fatality(risks)))
        .hasMessageContainingAll("column", "\"upper_perc\"");
    List<Group> groups = scenario(request(BARE, PEOPLE)
            .fatality(risks.withColumn("median_perc"))
            .icuRisk(risks.withColumn("upper")))
        .groups();
    assertThat(groups.stream().mapToDouble(group -> 4 * group.deathRate()).toArray())
        .containsExactly(new double[] {0.0025, 0.005, 0.08}, within(1e-15));
    assertThat(groups.get(0).icuRisk().orElseThrow()).isCloseTo(0.015, within(1e-15));
  }

  @Test
  void risksThatMayBePercentAreNotGuessed() throws IOException {
    assertThatThrownBy(
            () -> scenario(request(BARE, PEOPLE).fatality(source("age,ifr\n0-59,0.1\n60+,4\n"))))
        .hasMessageContainingAll("row 3", "unit=percent");
    assertThat(Imported.from(request(BARE, PEOPLE)
                .fatality(source("age,ifr\n0-59,0.1\n60+,0.9\n"))
                .build())
            .warnings())
        .singleElement()
        .asString()
        .contains("may be percent");
    assertThat(scenario(request(BARE, PEOPLE)
                .fatality(source("age,ifr\n0-59,0.1%\n60+,4%\n").withUnit(Unit.PERCENT)))
            .groups()
            .get(2)
            .deathRate())
        .isEqualTo(0.01);
  }

  @Test
  void aLifeTableIsInterpolatedBetweenExactAges() throws IOException {
    Path book = Workbooks.write(folder.resolve("life.xlsx"), 0, """
        Estimates
        An agency

        ||||Life expectancy at exact age x
        Index|Area|Notes|Period|'0|'20|'60|100+
        1|North||2010-2015|70|50|20|2
        2|North|a|2015-2020|80|60|24|3
        3|South||2015-2020|60|45|15|1""");
    TableSource life = TableSource.of(book).withWhere(List.of("Area=North", "Period=2015-2020"));
    Scenario scenario = scenario(request(BARE, PEOPLE)
        .lifeExpectancy(life)
        .fatality(source("age,ifr\n0-59,0.01\n60+,0.1\n")));
    assertThat(scenario.groups().get(0).lifeExpectancy().orElseThrow()).isCloseTo(70, within(1e-9));
    assertThat(scenario.groups().get(1).lifeExpectancy().orElseThrow()).isCloseTo(42, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      8,4/2,6/1,4|3 rows and 2 columns
      8,4/2,6|bands
      0,0,0/0,0,0/0,0,0|no contacts at all
      ,0-19,20+/0-19,NA,NA/20+,1,2|row 2, column "0-19": "NA"
      ,0-19,20+/0-29,1,2/30+,1,2|Give both the same ages
      ,18-59,60+/18-59,1,2/60+,1,2|nothing for ages 0-17
      20+,0-19/1,2/3,4|their order is unknown
      a,b,n/0-19,0-19,1/0-19,20+,1/20+,20+,1|missing for the contacts of 20+ with 0-19
      setting,a,b,n/urban,0+,0+,1/rural,0+,0+,2|where=setting=urban
      """)
  void aFaultyMatrixIsRefusedWithItsCause(String rows, String message) {
    assertThatThrownBy(() -> scenario(request(rows.replace('/', '\n'), PEOPLE)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      age,n/0-19,5/30+,6|nothing for ages 20-29
      age,n/0-19,5/10-29,5/30+,6|0-19 and 10-29 overlap
      age,n/0-19,5/0-19,5/20+,6|an earlier row too
      age,n/0-4,5/05-Sep,5/10+,6|turned a band such as 5-9 into a date
      age,2019,2020/0-19,500,501/20+,600,601|column
      year,age,n/2019,0-19,5/2019,20+,6/2020,0-19,5/2020,20+,6|where=year=2019
      age,n/0-19,0/20+,0|counts nobody
      0,/20,/60,|ages but no values
      """)
  void aFaultyPopulationIsRefusedWithItsCause(String rows, String message) {
    assertThatThrownBy(() -> scenario(request(LABELLED, rows.replace('/', '\n'))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static String layer(String setting, double share) {
    return IntStream.range(0, 3)
        .mapToObj(i -> setting + "," + AGES.get(i) + "," + share * CELLS[i][0] + ","
            + share * CELLS[i][1] + "," + share * CELLS[i][2] + "\n")
        .collect(Collectors.joining());
  }

  /** The first column of ages varies fastest. */
  private static String pairs(String setting, double share, boolean contactFirst) {
    return IntStream.range(0, 9)
        .mapToObj(i -> setting + "," + AGES.get(i % 3) + "," + AGES.get(i / 3) + ","
            + share * (contactFirst ? CELLS[i / 3][i % 3] : CELLS[i % 3][i / 3]) + "\n")
        .collect(Collectors.joining());
  }

  private ImportRequest.Builder request(String contacts, String people) throws IOException {
    return ImportRequest.builder(source(contacts), source(people), 1.5, 4);
  }

  private TableSource source(String text) throws IOException {
    return TableSource.of(Files.writeString(Files.createTempFile(folder, "table", ".csv"), text));
  }

  private static Scenario scenario(ImportRequest.Builder request) {
    return Imported.from(request.build()).scenario();
  }
}
