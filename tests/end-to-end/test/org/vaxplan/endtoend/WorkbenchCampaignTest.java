package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A planner's whole job, by mouse and keys. The command line does each step on the same made-up
 * files, and never reads a file that the window wrote.
 */
class WorkbenchCampaignTest {
  private static final LocalDate DAY_0 = LocalDate.of(2021, 1, 1);
  private static final int TODAY = 50;
  private static final String DATE = DAY_0.plusDays(TODAY).toString();
  private static final String FILES = " --deaths deaths.csv --doses doses.csv";
  private static final String MAIN_WINDOW = " - Vaxplan";

  /** 54,000 doses have been given by today, so half the delivery leaves 6,000 of the 8,000 a day. */
  private static final String VACCINES = """
      [{"name": "Shield",
        "doses": [{"infection": 1}, {"afterDays": 21, "infection": 1}],
        "deliveries": [{"day": 25, "doses": %d}]}]""";

  private Product product;
  private Screen screen;
  private TracedWorkbench workbench;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    product = Product.unpack("linux-x86_64", temporary);
    writeTables();
    screen = new Screen();
    workbench = new TracedWorkbench(screen, product.command("workbench"));
  }

  @AfterEach
  void stop() {
    try {
      workbench.close();
    } finally {
      screen.close();
    }
  }

  @Test
  void fromTheUsersFilesToTheReportOnHalfTheDeliveries() throws IOException {
    importTables();
    addVaccine();
    fit();
    screen.press("ctrl+s");
    answerFileDialog("Save the scenario", "window.json");
    run("import --contacts contacts.csv --population population.csv --r0 1.5 --infectious-days 6"
        + " --name Testland --days 120 --daily-capacity 8000 --start-day 25 --out imported.json");
    withDelivery("imported.json", 120_000, "vaccine.json");
    run("calibrate vaccine.json --out fitted.json" + FILES);
    assertThat(file("window.json")).hasSameTextualContentAs(file("fitted.json"));

    planToday();
    workbench.find("row", "All | 8,000");
    assertThat(dosesShown()).containsExactlyInAnyOrderElementsOf(doses("fitted.json"));

    screen.press("ctrl+p");
    workbench.find("label", "None yet");
    halveDeliveries();
    workbench.find("row", "Doses today | 8,000 | 6,000 | -2,000");
    withDelivery("fitted.json", 60_000, "halved.json");
    double before = deathsUnderMpc("fitted.json");
    double after = deathsUnderMpc("halved.json --report comparison.html");
    workbench.find(
        "row",
        String.format(Locale.ROOT, "mpc | %,.1f | %,.1f | %+,.1f", before, after, after - before));

    workbench.click("tab", "This week");
    workbench.find("row", "All | 6,000");
    assertThat(dosesShown())
        .containsExactlyInAnyOrderElementsOf(doses("halved.json --report plan.html"));
    workbench.click("button", "Export Report");
    answerFileDialog("Export the report", "window-plan.html");
    assertThat(file("window-plan.html")).hasSameTextualContentAs(file("plan.html"));
    screen.press("ctrl+r");
    answerFileDialog("Export the report", "window-comparison.html");
    assertThat(file("window-comparison.html")).hasSameTextualContentAs(file("comparison.html"));
    assertThat(workbench.output()).doesNotContain("Exception");
  }

  private void importTables() {
    screen.focus(MAIN_WINDOW);
    workbench.click("button", "Use Your Own Files");
    screen.focus("^Import Tables");
    workbench.fill("File", "contacts.csv");
    workbench.click("button", "Next");
    workbench.find("label", "Population");
    workbench.fill("File", "population.csv");
    workbench.click("button", "Next");
    workbench.find("tab", "Fatality");
    workbench.click("button", "Next");

    workbench.fill("Name", "Testland");
    workbench.fill("Days", "120");
    workbench.fill("Doses a day", "8000");
    workbench.fill("First doses on", "25");
    workbench.click("button", "Finish");
    screen.focus("^[*]Testland" + MAIN_WINDOW);
  }

  private void addVaccine() {
    screen.press("ctrl+shift+v");
    workbench.click("button", "Add Vaccine");
    workbench.find("button", "Remove Vaccine");
    screen.type("Shield\t2");
    screen.press("Return");
    workbench.click("button", "Deliveries");
    workbench.enter("canvas", "Shield: no deliveries");
    screen.press("ctrl+Home");
    screen.type("25\tShield\t120000");
    screen.press("Return");
    workbench.find("label", "Shield: 120,000 doses");
  }

  private void fit() {
    screen.press("F8");
    workbench.click("tab", "Fit");
    workbench.click("button", "Fit to Reports");
    screen.focus("^Fit to Reports");
    workbench.fill("File", "deaths.csv");
    workbench.click("tab", "Doses");
    workbench.find("label", "The doses given so far");
    workbench.fill("File", "doses.csv");
    confirm("Fit");
    workbench.click("button", "Use the Fitted Scenario");
    workbench.find("label", "The scenario has the fitted values");
  }

  /** The dialog has the fit's files already. */
  private void planToday() {
    workbench.click("tab", "This week");
    workbench.click("button", "Plan Today");
    screen.focus("^Plan Today");
    workbench.fill("Today", DATE);
    workbench.fill("Draws", "2");
    confirm("Plan");
  }

  private void halveDeliveries() {
    screen.press("ctrl+shift+v");
    workbench.click("button", "Scale");
    screen.press("F8");
    workbench.click("tab", "What if");
    workbench.find("label", "Shield");
    workbench.awaitIdle();
    // A plan follows the edit by itself only if it was quick, which on a busy machine it is not.
    if (workbench.texts("button").contains("Run")) {
      workbench.click("button", "Run");
    }
  }

  /** The tabs are listed again once the dialog has closed. */
  private void confirm(String button) {
    workbench.click("button", button);
    workbench.find("tab", "Backtest");
    screen.focus(MAIN_WINDOW);
  }

  private void answerFileDialog(String title, String name) {
    screen.focus("^" + title);
    screen.press("ctrl+a");
    screen.type(name);
    screen.press("Return");
    Screen.await(() -> Files.exists(file(name)), workbench::output);
    screen.focus(MAIN_WINDOW);
  }

  private List<String> dosesShown() {
    return workbench.texts("row").stream()
        .filter(row -> row.contains(" | Shield | "))
        .toList();
  }

  /** The command line's doses for today, written as the window's rows. */
  private List<String> doses(String arguments) {
    String csv = run("plan " + arguments + FILES + " --date " + DATE + " --draws 2 --format csv");
    List<String> headings = List.of(csv.lines().findFirst().orElseThrow().split(","));
    List<String> rows = csv.lines()
        .skip(1)
        .map(line -> line.split(","))
        .filter(cells -> !cells[headings.indexOf("doses")].equals("0"))
        .map(cells -> String.format(
            Locale.ROOT,
            "%s | Shield | %s | %,d",
            cells[headings.indexOf("group")],
            cells[headings.indexOf("dose")],
            Long.parseLong(cells[headings.indexOf("doses")])))
        .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private double deathsUnderMpc(String arguments) {
    return product.run(("compare --format json " + arguments).split(" ")).runs().stream()
        .filter(run -> run.get("strategy").getAsString().equals("mpc"))
        .findFirst()
        .orElseThrow()
        .get("allDeaths")
        .getAsDouble();
  }

  private String run(String command) {
    return product.run(command.split(" ")).ok();
  }

  private void withDelivery(String source, int doses, String target) throws IOException {
    JsonElement scenario = JsonParser.parseString(Files.readString(file(source)));
    JsonObject vaccination = scenario.getAsJsonObject().getAsJsonObject("vaccination");
    vaccination.add("vaccines", JsonParser.parseString(VACCINES.formatted(doses)));
    Files.writeString(file(target), scenario.toString());
  }

  /** Deaths rise to a peak on day 40. The oldest have had first doses since day 25. */
  private void writeTables() throws IOException {
    Files.writeString(
        file("contacts.csv"), "age,0-19,20-64,65+\n0-19,8,4,0.5\n20-64,1.5,8,1\n65+,0.6,3,2\n");
    Files.writeString(
        file("population.csv"), "age,population\n0-19,220000\n20-64,590000\n65+,190000\n");
    StringBuilder deaths = new StringBuilder("date,age,deaths\n");
    StringBuilder doses = new StringBuilder("date,age,vaccine,dose,doses\n");
    for (int day = 0; day < TODAY; day++) {
      LocalDate date = DAY_0.plusDays(day);
      double wave = Math.exp(-Math.pow((day - 40) / 30.0, 2));
      deaths.append(date + ",0-19,0\n");
      deaths.append(date + ",20-64," + (Math.round(4 * wave) + day % 2) + "\n");
      deaths.append(date + ",65+," + (Math.round(12 * wave) + day % 3) + "\n");
      if (day >= 25) {
        doses.append(date + ",65+,Shield,1," + (day % 2 == 0 ? 2130 : 1880) + "\n");
      }
      if (day >= 46) {
        doses.append(date + ",65+,Shield,2," + (day % 2 == 0 ? 1100 : 900) + "\n");
      }
    }
    Files.writeString(file("deaths.csv"), deaths);
    Files.writeString(file("doses.csv"), doses);
  }

  private Path file(String name) {
    return product.user().resolve(name);
  }
}
