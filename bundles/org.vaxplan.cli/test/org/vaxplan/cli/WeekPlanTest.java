package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.text.Numbers;

/** The week that {@code plan} gives, in a campaign that began on 1 January with 1,000 first doses a day. */
class WeekPlanTest {
  private static final String SCENARIO = """
      {"format": 1, "name": "Town", "days": 90, "laterDays": 200, "startDate": "2021-01-01",
       "groups": [
        {"name": "0-17", "population": 100000, "transmission": 0.025, "recoveryRate": 0.2, "deathRate": 1e-6, "infected": 200},
        {"name": "18-64", "population": 300000, "transmission": 0.025, "recoveryRate": 0.2, "deathRate": 2e-4, "infected": 600},
        {"name": "65+", "population": 80000, "transmission": 0.025, "recoveryRate": 0.2, "deathRate": 0.01, "infected": 100}],
       "contacts": [[6, 4, 1], [2, 7, 1], [1, 3, 2]],
       "vaccination": {"startDay": 0, "dailyCapacity": 20000, "batch": 10, "protection": "leaky", "vaccines": [
        {"name": "Vax", "ages": "18+", "deliveries": [{"day": 0, "doses": 60000}, {"day": 40, "doses": 200000}],
         "doses": [{"infection": 0.6}, {"afterDays": 21, "infection": 0.9}]}]}}
      """;

  @TempDir
  Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    write("town.json", SCENARIO);
    write("state.csv", """
        group,susceptible,infected,recovered,deceased
        0-17,95000,1000,4000,0
        18-64,285000,3000,11990,10
        65+,78000,400,1500,100
        """);
    write(
        "doses.csv",
        "date,group,vaccine,dose,doses\n" + record(LocalDate.of(2021, 1, 1), 30, "18-64", 1000));
  }

  @Test
  void theRecordSetsThePaceAndTheOverdueComeFirst() {
    JsonObject plan = plan("--doses @doses.csv --format json").json();
    List<JsonObject> week = objects(plan, "week");
    assertThat(week.get(0).keySet())
        .containsExactly("day", "date", "group", "vaccine", "dose", "doses");
    assertThat(week).allMatch(each -> each.get("doses").getAsLong() % 10 == 0);
    assertThat(week.stream().map(each -> each.get("date").getAsString()).distinct())
        .hasSize(7)
        .startsWith("2021-01-31");
    assertThat(doses(week, each -> each.get("day").getAsInt() == 30)).isEqualTo(2000);
    // The first doses of 1 to 3 January are 28 days old or more.
    assertThat(doses(
            week, each -> each.get("day").getAsInt() == 30 && each.get("dose").getAsInt() == 2))
        .isEqualTo(2000);
    assertThat(doses(week, each -> each.get("dose").getAsInt() == 2)).isGreaterThanOrEqualTo(9000);
    assertThat(plan.get("assumptions").toString())
        .contains("At most 2,000 doses a day", "5% of a group", "Vax 21 to 28 days");
  }

  @Test
  void theScenariosPaceAssumesNoLimit() {
    JsonObject plan = plan("--doses @doses.csv --pace scenario --format json").json();
    assertThat(doses(objects(plan, "week"), each -> each.get("day").getAsInt() == 30))
        .isEqualTo(20_000);
    assertThat(plan.getAsJsonArray("assumptions")).isEmpty();
    plan("--pace record").assertRefused("--pace", "--doses FILE");
  }

  @Test
  void limitsThatTheScenarioStatesAreKept() throws IOException {
    write(
        "town.json",
        SCENARIO
            .replace("\"afterDays\": 21", "\"afterDays\": 21, \"withinDays\": 84")
            .replace("\"recoveryRate\"", "\"dailyReach\": 0.01, \"recoveryRate\"")
            .replace("20000,", "1500,"));
    assertThat(plan("--doses @doses.csv --format json").json().getAsJsonArray("assumptions"))
        .isEmpty();
  }

  @Test
  void theDeathsAddUpInTheJsonAndInTheTable() {
    JsonObject plan = plan("--doses @doses.csv --format json").json();
    double toCome = plan.get("deathsToCome").getAsDouble();
    assertThat(plan.get("laterDeaths").getAsDouble()).isPositive();
    assertThat(toCome)
        .isCloseTo(
            plan.get("deaths").getAsDouble() + plan.get("laterDeaths").getAsDouble(), within(1e-6));
    assertThat(plan.get("pastDeaths").getAsDouble()).isEqualTo(110);
    assertThat(plan.get("allDeaths").getAsDouble()).isCloseTo(110 + toCome, within(1e-6));
    assertThat(plan("--doses @doses.csv").out())
        .contains("Deaths to come: " + Numbers.grouped(toCome, 0) + ",", "Sun 31 Jan", "Sat 6 Feb");
  }

  @Test
  void servingTheOldSavesLivesAgainstCarryingOnWithTheYoung() {
    List<JsonObject> lives = objects(plan("--doses @doses.csv --format json").json(), "livesSaved");
    assertThat(lives).hasSize(1);
    assertThat(lives.get(0).get("against").getAsString()).isEqualTo("as-now");
    assertThat(lives.get(0).get("lives").getAsDouble()).isGreaterThan(10);
    assertThat(lives.get(0).get("tooSmallToMatter").getAsBoolean()).isFalse();
  }

  @Test
  void earlierYearsDosesAreNotTakenFromTheStore() throws IOException {
    write(
        "doses.csv",
        Files.readString(folder.resolve("doses.csv"))
            + record(LocalDate.of(2019, 3, 1), 50, "65+", 1000));
    Invocation result = plan("--doses @doses.csv --format json");
    assertThat(objects(result.json(), "inStore").get(0).get("doses").getAsDouble())
        .isCloseTo(30_000, within(1e-6));
    assertThat(result.err()).contains("50,000 doses of Vax were given before 2021-01-01");
  }

  @Test
  void moreDosesInTheStateThanWereDeliveredDoNotEatLaterDeliveries() throws IOException {
    write("state.csv", """
        group,susceptible,infected,recovered,deceased,dosesGiven:Vax:1,dosesGiven:Vax:2
        0-17,95000,1000,4000,0,0,0
        18-64,285000,3000,11990,10,200000,200000
        65+,78000,400,1500,100,0,0
        """);
    JsonObject plan = plan("--format json").json();
    assertThat(plan.get("warnings").toString())
        .contains(
            "no doses this week: none is left in store until the next delivery, on 10 Feb 2021",
            "earlier campaign");
    assertThat(objects(plan, "outlook").get(10).get("doses").getAsDouble()).isEqualTo(20_000);
  }

  @Test
  void anUnfinishedWeekNeitherSwellsTheStoreNorLowersThePace() throws IOException {
    write("doses.csv", """
        week,group,vaccine,dose,doses
        2021-W01,18-64,Vax,1,7000
        2021-W02,18-64,Vax,1,7000
        2021-W03,18-64,Vax,1,7000
        2021-W04,18-64,Vax,1,500
        """);
    JsonObject plan = plan("--doses @doses.csv --format json").json();
    // The fourth week ends today, and six of its days have passed.
    assertThat(objects(plan, "inStore").get(0).get("doses").getAsDouble())
        .isCloseTo(60_000 - 27_000, within(1e-6));
    assertThat(plan.get("assumptions").toString()).contains("At most 2,000 doses a day");
    assertThat(plan.get("overdue").getAsDouble()).isZero();
  }

  @Test
  void aPlannerHoldsNothingBackAndSaysWhatIsWorthChanging() throws IOException {
    write("town.json", SCENARIO.replace("\"days\": 90", "\"days\": 60"));
    JsonObject plan = plan("--doses @doses.csv --format json", "optimal").json();
    assertThat(plan.get("strategy").getAsString()).isEqualTo("optimal");
    assertThat(plan.get("assumptions").toString()).contains("as soon as possible");
    assertThat(objects(plan, "livesSaved"))
        .hasSize(2)
        .allMatch(lives -> lives.get("lives").getAsDouble() >= 0);
    assertThat(objects(plan, "worthChanging"))
        .anyMatch(limit -> limit.get("saved").getAsDouble() > 0);
    assertThat(plan.get("overdue").getAsDouble()).isCloseTo(1000, within(1.0));
  }

  @Test
  void aFittedScenarioIsPlannedWithoutReportsAndItsGainHasAnInterval() throws IOException {
    write(
        "deaths.csv",
        IntStream.range(0, 30)
            .mapToObj(day -> LocalDate.of(2021, 1, 1).plusDays(day) + "," + (2 + day / 6) + "\n")
            .collect(Collectors.joining("", "date,deaths\n", "")));
    Invocation fit = run(
        "calibrate @town.json --deaths @deaths.csv --doses @doses.csv --contact-every 7 --out @fitted.json");
    assertThat(fit.status()).as(fit.err()).isZero();
    String flags = " --doses @doses.csv --date 2021-01-31 -s oldest-first --draws 0 --format json";
    JsonObject lives = objects(
            run("plan @fitted.json --report @plan.html" + flags).json(), "livesSaved")
        .get(0);
    assertThat(lives.get("lives").getAsDouble())
        .isPositive()
        .isStrictlyBetween(lives.get("low").getAsDouble(), lives.get("high").getAsDouble());
    assertThat(Files.readString(folder.resolve("plan.html")))
        .contains("the reports that the scenario was fitted to");
    run("plan @fitted.json --reported 0.8" + flags).assertRefused("--reported", "fits nothing");
    run("plan @town.json" + flags).assertRefused("--deaths FILE", "--state FILE");
  }

  @Test
  void thePlanIsNeverWrittenOverTheRecord() throws IOException {
    String before = Files.readString(folder.resolve("doses.csv"));
    plan("--doses @doses.csv --out @").assertRefused("doses.csv");
    assertThat(folder.resolve("doses.csv")).hasContent(before);
  }

  @Test
  void everyTableOfDosesHasDates() throws IOException {
    JsonObject plan = plan("--doses @doses.csv --format json --out @plan").json();
    for (String name : List.of("week", "today", "doses")) {
      List<String> lines = Files.readAllLines(folder.resolve("plan/" + name + ".csv"));
      assertThat(lines.get(0)).endsWith(",date");
      assertThat(lines.get(1)).endsWith(",2021-01-31");
    }
    assertThat(objects(objects(plan, "outlook").get(0), "groups"))
        .extracting(group -> group.get("group").getAsString())
        .containsExactly("0-17", "18-64", "65+");
  }

  private Invocation plan(String flags) {
    return plan(flags, "oldest-first");
  }

  private Invocation plan(String flags, String strategy) {
    return run("plan @town.json --state @state.csv --date 2021-01-31 -s " + strategy + " " + flags);
  }

  private Invocation run(String command) {
    return Invocation.of(Stream.of(command.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static String record(LocalDate first, int days, String group, int doses) {
    return IntStream.range(0, days)
        .mapToObj(day -> first.plusDays(day) + "," + group + ",Vax,1," + doses + "\n")
        .collect(Collectors.joining());
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static long doses(List<JsonObject> week, Predicate<JsonObject> which) {
    return week.stream()
        .filter(which)
        .mapToLong(each -> each.get("doses").getAsLong())
        .sum();
  }
}
