package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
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
  private static final String FILES =
      " --deaths deaths.csv --admissions admissions.csv --doses doses.csv";
  private static final String MAIN_WINDOW = " - Vaxplan";

  private static final List<String> REGIONS = List.of("North", "South");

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
  void fromTheUsersFilesToEachRegionsShipmentAndThePage() throws IOException {
    importTables();
    importMap();
    addVaccine();
    fit();
    screen.press("ctrl+s");
    answerFileDialog("Save the scenario", "window.json");
    run(
        "import --contacts contacts.csv --population population.csv --region region --disease covid-19 --name Testland --days 120"
            + " --daily-capacity 8000 --start-day 25 --start-date " + DAY_0
            + " --map map.geojson --vaccine Shield=mrna --deliveries deliveries.csv --out imported.json");
    run("calibrate imported.json --out fitted.json" + FILES);
    assertThat(file("window.json")).hasSameTextualContentAs(file("fitted.json"));

    planTheWeek();
    List<String> printed = plan("fitted.json --report plan.html");
    assertThat(rowsShown("All | ")).hasSizeGreaterThan(1).isSubsetOf(printed);
    workbench.click("button", "Shipments");
    assertThat(rowsShown("All regions | ")).hasSize(1 + REGIONS.size()).isSubsetOf(printed);
    workbench.click("button", "Export Report");
    answerFileDialog("Export the report", "window-plan.html");
    assertThat(file("window-plan.html"))
        .hasSameTextualContentAs(file("plan.html"))
        .content()
        .contains("<svg", "North");

    screen.press("ctrl+shift+m");
    workbench.click("button", "Table: oldest-first");
    List<String> compared = rows(run("compare fitted.json --report comparison.html"));
    assertThat(rowsShown("All regions | ").stream()
            .filter(row -> row.matches("(All regions|North|South) .*")))
        .hasSize(1 + REGIONS.size())
        .isSubsetOf(compared);
    screen.press("ctrl+r");
    answerFileDialog("Export the report", "window-comparison.html");
    assertThat(file("window-comparison.html")).hasSameTextualContentAs(file("comparison.html"));

    screen.press("ctrl+p");
    workbench.find("label", "None yet");
    halveDeliveries();
    assertThat(workbench
            .find("row", "Doses this week | ", line -> !line.get("text").contains("\u2026"))
            .get("text"))
        .matches(".* \\| -[\\d,]+");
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
    workbench.fill("Column of regions", "region");
    workbench.click("button", "Next");
    workbench.find("tab", "Fatality");
    workbench.click("button", "Next");

    workbench.fill("Name", "Testland");
    // Tab leads to the list of diseases, whose first is "Other".
    screen.press("Tab", "Down");
    workbench.fill("Date of day 0", DAY_0.toString());
    workbench.fill("Days", "120");
    workbench.fill("Doses a day", "8000");
    workbench.fill("First doses on", "25");
    workbench.click("button", "Finish");
    workbench.find("button", "From the first doses");
    screen.focus("^[*]Testland" + MAIN_WINDOW);
  }

  private void importMap() {
    screen.press("ctrl+shift+r");
    workbench.click("button", "Import Map");
    screen.focus("^Import Map");
    workbench.fill("File", "map.geojson");
    confirm("Import", "Regions");
  }

  private void addVaccine() {
    workbench.click("tab", "Vaccines");
    workbench.click("button", "Add Vaccine");
    screen.focus("^Add Vaccine");
    workbench.fill("Name", "Shield");
    confirm("Add", "Regions");
    workbench.click("button", "Import Deliveries");
    screen.focus("^Import Deliveries");
    workbench.fill("File", "deliveries.csv");
    workbench.find("label", "Shield: 120,000 doses");
    confirm("Import", "Regions");
  }

  private void fit() {
    screen.press("F8");
    workbench.click("tab", "Fit");
    workbench.click("button", "Fit to Reports");
    screen.focus("^Fit to Reports");
    workbench.fill("File", "deaths.csv");
    workbench.click("tab", "Admissions");
    workbench.find("label", "New admissions");
    workbench.fill("File", "admissions.csv");
    workbench.click("tab", "Doses");
    workbench.find("label", "The doses given so far");
    workbench.fill("File", "doses.csv");
    confirm("Fit", "Backtest");
    workbench.click("button", "Use the Fitted Scenario");
    workbench.find("label", "The scenario has the fitted values");
  }

  /** The dialog has the fit's files already. */
  private void planTheWeek() {
    workbench.click("tab", "This week");
    workbench.click("button", "Plan This Week");
    screen.focus("^Plan This Week");
    workbench.fill("Today", DATE);
    workbench.fill("Draws", "2");
    confirm("Plan", "Backtest");
  }

  private void halveDeliveries() {
    screen.press("ctrl+shift+v");
    workbench.click("button", "Deliveries");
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
  private void confirm(String button, String tab) {
    workbench.click("button", button);
    workbench.find("tab", tab);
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

  /** The rows of the tables in sight, once one starts with these words. */
  private List<String> rowsShown(String last) {
    workbench.find("row", last);
    return workbench.texts("row").stream().filter(row -> row.contains(" | ")).toList();
  }

  /** The command line's plan, written as the window's rows. */
  private List<String> plan(String arguments) {
    return rows(run("plan " + arguments + FILES + " --date " + DATE + " --draws 2"));
  }

  private static List<String> rows(String printed) {
    return printed.lines().map(line -> line.strip().replaceAll(" {2,}", " | ")).toList();
  }

  private String run(String command) {
    return product.run(command.split(" ")).ok();
  }

  /** Deaths rise to a peak on day 40. The oldest have had first doses since day 25. */
  private void writeTables() throws IOException {
    Files.writeString(
        file("contacts.csv"), "age,0-17,18-64,65+\n0-17,8,4,0.5\n18-64,1.5,8,1\n65+,0.6,3,2\n");
    Files.writeString(
        file("population.csv"),
        "region,age,population\nNorth,0-17,120000\nNorth,18-64,340000\nNorth,65+,90000\nSouth,0-17,100000\nSouth,18-64,250000\nSouth,65+,100000\n");
    Files.writeString(
        file("deliveries.csv"), "date,vaccine,doses\n" + DAY_0.plusDays(25) + ",Shield,120000\n");
    Files.writeString(file("map.geojson"), """
   {"type": "FeatureCollection", "features": [
    {"type": "Feature", "properties": {"name": "North"}, "geometry": {"type": "Polygon", "coordinates": [[[0, 1], [2, 1], [1, 2], [0, 1]]]}},
    {"type": "Feature", "properties": {"name": "South"}, "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [2, 0], [2, 1], [0, 1], [0, 0]]]}}]}""");
    StringBuilder deaths = new StringBuilder("date,age,deaths\n");
    StringBuilder admissions = new StringBuilder("date,region,admissions\n");
    StringBuilder doses = new StringBuilder("date,age,vaccine,dose,doses\n");
    for (int day = 0; day < TODAY; day++) {
      LocalDate date = DAY_0.plusDays(day);
      double wave = Math.exp(-Math.pow((day - 40) / 30.0, 2));
      double earlierWave = Math.exp(-Math.pow((day - 32) / 30.0, 2));
      deaths.append(date + ",0-17,0\n");
      deaths.append(date + ",18-64," + (Math.round(4 * wave) + day % 2) + "\n");
      deaths.append(date + ",65+," + (Math.round(12 * wave) + day % 3) + "\n");
      admissions.append(date + ",North," + (Math.round(40 * earlierWave) + day % 3) + "\n");
      admissions.append(date + ",South," + (Math.round(25 * earlierWave) + day % 4) + "\n");
      if (day >= 25) {
        doses.append(date + ",65+,Shield,1," + (day % 2 == 0 ? 2130 : 1880) + "\n");
      }
      if (day >= 46) {
        doses.append(date + ",65+,Shield,2," + (day % 2 == 0 ? 1100 : 900) + "\n");
      }
    }
    Files.writeString(file("deaths.csv"), deaths);
    Files.writeString(file("admissions.csv"), admissions);
    Files.writeString(file("doses.csv"), doses);
  }

  private Path file(String name) {
    return product.user().resolve(name);
  }
}
