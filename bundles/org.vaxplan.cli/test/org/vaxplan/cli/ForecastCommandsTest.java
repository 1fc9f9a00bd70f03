package org.vaxplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

/** calibrate, plan and backtest, on one wave of deaths and a campaign that starts on day 40. */
class ForecastCommandsTest {
  private static final LocalDate START = LocalDate.of(2021, 1, 1);
  private static final int DAYS = 100;
  private static final String FILES = "@region.json --deaths @deaths.csv --doses @doses.csv ";

  /** The day before 2021-03-12, which is day 70. */
  private static final String ONE_DATE = "--first 2021-03-11 --last 2021-03-11 --format json";

  private static final String SCENARIO = """
      {"format": 1, "name": "Region", "startDate": "2021-01-01", "days": 120,
       "disease": {"latentDays": 3, "deathDelayDays": 10},
       "groups": [
         {"name": "0-59", "population": 4000000, "transmission": 0.03, "recoveryRate": 0.2, "deathRate": 0.0004, "infected": 4000, "exposed": 2000},
         {"name": "60+", "population": 1000000, "transmission": 0.03, "recoveryRate": 0.19, "deathRate": 0.01, "infected": 1000, "exposed": 500}],
       "contacts": [[8, 1], [4, 3]],
       "vaccination": {"startDay": 40, "dailyCapacity": 9000, "vaccines": [
         {"name": "=Vax", "deliveries": [{"day": 40, "doses": 250000}, {"day": 80, "doses": 500000}],
          "doses": [{"infection": 0.6, "daysToProtection": 14}, {"infection": 0.9, "afterDays": 21}]}]}}
      """;

  private static final int[] OLD = deaths(1);
  private static final int[] YOUNG = deaths(0.2);

  @TempDir
  static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    Files.writeString(folder.resolve("region.json"), SCENARIO);
    writeDeaths("deaths.csv", DAYS, day -> "");
    writeDoses("doses.csv", DAYS, day -> "");
  }

  @Test
  void laterDataCannotMoveAForecast() throws IOException {
    // A large correction would be taken off the days before it, if it were read.
    writeDeaths(
        "other.csv", DAYS, day -> day < 70 ? "" : row(day, day == 70 ? "60+,-400" : "0-59,90"));
    writeDoses("more.csv", DAYS, day -> day < 70 ? "" : row(day, "0-59,=Vax,1,50000"));
    JsonObject usual = forecast(run("backtest " + FILES + ONE_DATE));
    JsonObject changed =
        forecast(run("backtest @region.json --deaths @other.csv --doses @more.csv " + ONE_DATE));

    for (String outcome : List.of("observed", "wis", "naiveWis")) {
      assertThat(changed.remove(outcome)).isNotEqualTo(usual.remove(outcome));
    }
    assertThat(changed).isEqualTo(usual);

    writeDeaths("cut.csv", 70, day -> "");
    writeDoses("few.csv", 70, day -> "");
    String today = " --date 2021-03-12 -s oldest-first --draws 2 --format json";
    assertThat(run("plan @region.json --deaths @other.csv --doses @more.csv" + today)
            .json())
        .isEqualTo(
            run("plan @region.json --deaths @cut.csv --doses @few.csv" + today).json());
  }

  @Test
  void aForecastWritesAHubsTableThatNoLaterRowOrVersionMoves() throws IOException {
    IntFunction<String> known =
        day -> row(day, START.plusDays(day + 1) + "," + 200 * OLD[Math.min(DAYS - 1, day + 12)]);
    write("cases.csv", "date,as_of,cases\n", 0, 70, known);
    write(
        "revised.csv",
        "date,as_of,cases\n",
        0,
        DAYS,
        day -> known.apply(day) + (day < 70 ? row(day, "2021-03-13,5") : ""));
    String command = "forecast " + FILES
        + "--date 2021-03-12 --weeks 2 --location XX --target deaths=died --cases @";
    Invocation forecast =
        run(command + "cases.csv --hub @hub.csv --report @forecast.html --format json");
    assertThat(forecast.status()).as(forecast.err()).isZero();
    List<String> hub = Files.readAllLines(folder.resolve("hub.csv"));
    assertThat(hub)
        .hasSize(1 + 2 * 2 * 23)
        .startsWith(
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value");
    assertThat(hub.get(1)).startsWith("2021-03-12,died,1,2021-03-13,XX,quantile,0.01,");
    // Five days of the first week have been reported.
    assertThat(number(forecast(forecast), "low")).isGreaterThan(total(65, 70));
    assertThat(Files.readString(folder.resolve("forecast.html"))).contains("Deaths per 100 cases");
    run(command + "revised.csv --hub @later-hub.csv");
    assertThat(Files.readAllLines(folder.resolve("later-hub.csv"))).isEqualTo(hub);
  }

  @Test
  void theLastKnownDayDoesMoveIt() throws IOException {
    writeDeaths("late.csv", DAYS, day -> day == 69 ? row(day, "60+,60") : "");
    String late = "backtest @region.json --deaths @late.csv --doses @doses.csv " + ONE_DATE;
    assertThat(number(forecast(run(late)), "median"))
        .isGreaterThan(number(forecast(run("backtest " + FILES + ONE_DATE)), "median"));
    assertThat(forecast(run(late + " --incomplete-days 1")))
        .isEqualTo(forecast(run("backtest " + FILES + ONE_DATE + " --incomplete-days 1")));
  }

  @Test
  void aBacktestScoresTheDeathsAfterEachDate() {
    Invocation backtest = run("backtest " + FILES
        + "--first 2021-02-25 --last 2021-03-25 --format json --out @scores.xlsx");
    List<JsonObject> forecasts = objects(backtest.json(), "forecasts");
    assertThat(forecasts)
        .extracting(one -> one.get("date").getAsString() + " " + one.get("ahead"))
        .containsExactly(
            "2021-02-25 14", "2021-02-25 28", "2021-03-11 14", "2021-03-11 28", "2021-03-25 14");
    double errors = 0;
    for (JsonObject one : forecasts) {
      int next = one.get("day").getAsInt() + 1;
      int ahead = one.get("ahead").getAsInt();
      assertThat(number(one, "observed")).isEqualTo(total(next, next + ahead));
      assertThat(number(one, "naive")).isCloseTo(total(next - 7, next) * ahead / 7, within(1e-9));
      assertThat(number(one, "median")).isStrictlyBetween(number(one, "low"), number(one, "high"));
      errors +=
          ahead == 14 ? Math.abs(Math.log(number(one, "median") / number(one, "observed"))) : 0;
    }
    assertThat(number(objects(backtest.json(), "scores").get(0), "error"))
        .isCloseTo(errors / 3, within(1e-12));
    assertThat(backtest.err())
        .contains("deaths.csv: read ", "doses.csv: read ", "reach further are left out");
    assertThat(sheet("scores.xlsx", "Forecasts").rows()).hasSize(5);
    assertThat(sheet("scores.xlsx", "Scores").rows()).hasSize(2);
  }

  @Test
  void aPlanHasTheStoresTheIntervalsAndNoBound() throws IOException {
    writeDoses("ageless.csv", DAYS, day -> day == 50 ? row(day, "NA,=Vax,1,700") : "");
    JsonObject plan =
        run("plan @region.json --deaths @deaths.csv --doses @ageless.csv --date 2021-03-12"
                + " -s oldest-first --draws 5 --format json --out @plan.xlsx")
            .json();
    // 30 days of first doses and 9 of second doses have been given, and the second delivery is
    // still to come.
    assertThat(number(objects(plan, "inStore").get(0), "doses"))
        .isCloseTo(250_000 - 30 * 5000 - 9 * 4000 - 700, within(1e-6));
    assertThat(objects(plan, "dosesByVaccine"))
        .filteredOn(one -> number(one, "doses") > 0)
        .extracting(
            one -> one.get("group").getAsString() + " " + one.get("dose") + " " + one.get("doses"))
        .containsExactly("60+ 2 9000");
    assertThat(plan.get("deathBound").isJsonNull()).isTrue();
    assertThat(number(plan.getAsJsonObject("agreement"), "share")).isEqualTo(1);
    assertThat(objects(plan, "outlook"))
        .hasSize(14)
        .allSatisfy(day -> assertThat(number(day, "deaths"))
            .isStrictlyBetween(number(day, "deathsLow"), number(day, "deathsHigh")));
    assertThat(number(plan.getAsJsonObject("forecast"), "median"))
        .isCloseTo(
            number(forecast(run("backtest " + FILES + ONE_DATE)), "median"), withinPercentage(2));
    assertThat(sheet("plan.xlsx", "Today").values(3)).containsExactly("=Vax");
    assertThat(sheet("plan.xlsx", "Outlook").rows()).hasSize(14);
  }

  @Test
  void theSameSupplyGivesEveryStrategyTheFilesDosesAndEnsemblesTheFitsDraws() {
    Invocation fit = run(
        "calibrate " + FILES + "--contact-every 7 --same-supply --out @fit.json --fit @fit.xlsx");
    assertThat(fit.status()).as(fit.err()).isZero();
    assertThat(fit.err()).contains("R_eff");
    assertThat(sheet("fit.xlsx", "Fit").rows()).hasSize(2 * DAYS);

    List<JsonObject> runs = objects(
        run("compare @fit.json --format json -s proportional -s replay:file=@doses.csv")
            .json(),
        "runs");
    assertThat(runs)
        .allSatisfy(
            one -> assertThat(number(one, "doses")).isCloseTo(60 * 5000 + 39 * 4000, within(0.01)));
    JsonObject ensemble =
        run("ensemble @fit.json --draws 8 -s oldest-first --format json").json();
    JsonObject deaths = objects(ensemble, "runs").get(0).getAsJsonObject("deaths");
    assertThat(number(deaths, "high"))
        .isBetween(1.01 * number(deaths, "low"), 2 * number(deaths, "low"));
    assertThat(objects(run("compare @fit.json --format json -s optimal:draws=2").json(), "runs"))
        .allSatisfy(
            one -> assertThat(number(one, "deaths")).isLessThan(number(runs.get(0), "deaths")));
  }

  @Test
  void deathsOfThoseWhoWereDyingOnDayZeroNeedNoEarlyWave() throws IOException {
    Files.writeString(folder.resolve("later.json"), SCENARIO.replace("2021-01-01", "2021-02-15"));
    Invocation fit =
        run("calibrate @later.json --deaths @deaths.csv --contact-every 7 --fit @later.csv");
    assertThat(fit.err())
        .contains("whose infection had ended before 2021-02-15")
        .doesNotContain("implausible");
    double firstWeek = Files.readAllLines(folder.resolve("later.csv")).stream()
        .skip(1)
        .limit(14)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
        .sum();
    assertThat(firstWeek).isCloseTo(total(45, 52), withinPercentage(10));
  }

  @Test
  void aPlanThatKnowsOfNoDosesIsWarnedOf() {
    assertThat(
            run("plan @region.json --deaths @deaths.csv --date 2021-03-12 -s oldest-first --draws 0")
                .err())
        .contains("Warning: The fit takes nobody to be vaccinated");
  }

  @Test
  void anOutOfDateTableIsWarnedOf() throws IOException {
    writeDeaths("old.csv", 60, day -> "");
    writeDoses("stale.csv", 55, day -> "");
    assertThat(
            run("plan @region.json --deaths @old.csv --doses @stale.csv --date 2021-03-12 -s oldest-first --draws 0")
                .err())
        .contains(
            "Warning: The deaths end on 2021-03-01",
            "Warning: stale.csv: its last doses are of 2021-02-24");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      plan      | --date 2020-12-01                         | --date: there are no deaths to fit by then
      plan      | --date 2022-01-01                         | --date: the reports are too old
      plan      | --date 2021-01-04                         | too few deaths to fit
      plan      | --date 2021-03-01 --reported 80           | --reported: 80 is not a share
      plan      | --date 2021-03-01 --draws 999             | --draws: 999 is out of range
      backtest  | --first 2021-03-01 --last 2021-02-01      | --last: 2021-02-01 is before the first date
      backtest  | --first 2021-04-05 --last 2021-05-01      | --first: the deaths end on 2021-04-10
      backtest  | --first 2021-03-01 --last 2021-03-01 --every 0 | --every: 0 is out of range
      forecast  | --date 2021-03-01 --week-ends Caturday    | is no day of the week
      forecast  | --date 2021-03-01 --location XX           | Add --hub FILE
      forecast  | --date 2021-03-01 --target cases=x        | is not STREAM=NAME
      calibrate | --same-supply                             | Add --doses FILE
      calibrate | --contact-every 0                         | --contact-every: 0 is out of range
      calibrate | --start-date 2022-01-01                   | overlap in time
      calibrate | --start-date 2021-03-01 --doses @early.csv | do not overlap with the reports
      """)
  void badInputIsRefusedWithItsCure(String command, String flags, String message)
      throws IOException {
    writeDoses("early.csv", 50, day -> "");
    run(command + " @region.json --deaths @deaths.csv " + flags).assertRefused(message);
  }

  /** A wave that peaks on day 60, with Poisson noise. */
  private static int[] deaths(double scale) {
    Random random = new Random((long) (10 * scale));
    return IntStream.range(0, DAYS)
        .mapToDouble(day -> scale * 60 * Math.exp(-Math.pow((day - 60) / 28.0, 2)))
        .mapToInt(mean ->
            (int) Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian())))
        .toArray();
  }

  private static double total(int from, int until) {
    return Arrays.stream(OLD, from, until).sum()
        + Arrays.stream(YOUNG, from, until).sum();
  }

  private static void writeDeaths(String name, int until, IntFunction<String> more)
      throws IOException {
    write(
        name,
        "date,age,deaths\n",
        0,
        until,
        day -> row(day, "0-59," + YOUNG[day]) + row(day, "60+," + OLD[day]) + more.apply(day));
  }

  private static void writeDoses(String name, int until, IntFunction<String> more)
      throws IOException {
    write(
        name,
        "date,age,vaccine,dose,count\n",
        40,
        until,
        day -> row(day, "60+,=Vax,1,5000")
            + (day < 61 ? "" : row(day, "60+,=Vax,2,4000"))
            + more.apply(day));
  }

  private static void write(
      String name, String header, int from, int until, IntFunction<String> rows)
      throws IOException {
    Files.writeString(
        folder.resolve(name),
        header + IntStream.range(from, until).mapToObj(rows).collect(Collectors.joining()));
  }

  private static String row(int day, String cells) {
    return START.plusDays(day) + "," + cells + "\n";
  }

  /** An @ stands for the test's folder. */
  private static Invocation run(String line) {
    return Invocation.of(Arrays.stream(line.split(" "))
        .map(word -> word.replace("@", folder + "/"))
        .toArray(String[]::new));
  }

  private static Table sheet(String file, String name) {
    return Guesser.open(TableSource.of(folder.resolve(file)).withSheet(name), "results");
  }

  private static JsonObject forecast(Invocation backtest) {
    return objects(backtest.json(), "forecasts").get(0);
  }

  private static List<JsonObject> objects(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static double number(JsonObject json, String key) {
    return json.get(key).getAsDouble();
  }
}
