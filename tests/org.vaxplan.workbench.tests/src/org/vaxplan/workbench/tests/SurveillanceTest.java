package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.after;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.button;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.rows;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.report.figure.Line;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.results.BacktestView;
import org.vaxplan.workbench.results.FitView;
import org.vaxplan.workbench.results.ForecastView;
import org.vaxplan.workbench.results.PlanView;
import org.vaxplan.workbench.results.WhatIfView;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Theme;

/** The views that read surveillance files, on the deaths of an epidemic whose truth is known. */
class SurveillanceTest {
  private static final double TRUE_TRANSMISSION = 0.03;

  @TempDir
  Path folder;

  @Test
  void aFitIsPlottedAgainstItsDataAndChangesTheScenarioOnlyOnRequest() throws IOException {
    try (Window window = withDeaths()) {
      Scenario start = window.scenario();
      Composite view = fit(window);
      click(view, "By age");
      window.await(() -> panels(view).figures().size() >= start.size());
      assertEquals(start, window.scenario());
      click(view, "Use the Fitted Scenario");
      window.settle();
      assertEquals(TRUE_TRANSMISSION, window.scenario().groups().get(2).transmission(), 0.001);
      assertFalse(words(view).contains("out of date"));
    }
  }

  @Test
  void aFitOutlastsTheOpeningOfAnotherScenarioAndIsSavedAndReopened() throws IOException {
    try (Window window = withDeaths()) {
      Session first = window.session;
      Composite view = fit(window);
      double fitted = fittedOnDay(view, 50);
      Path saved = Files.createDirectory(folder.resolve("saved"));
      window.prompts.files.addAll(List.of(saved, saved));
      click(view, "Save");
      click(view, "Save");
      assertEquals(1, window.prompts.errors.size());
      assertTrue(window.prompts.errors.get(0).contains("holds a fit already"));

      window.files.openBuiltIn("wallonia-two-vaccines");
      window.settle();
      assertFalse(button(view, "Use the Fitted").isEnabled());
      window.prompts.files.add(saved);
      click(view, "Open");
      window.await(() -> !panels(view).figures().isEmpty());
      assertEquals(fitted, fittedOnDay(view, 50), 1e-9);

      assertEquals(ScenarioFiles.read(saved.resolve("fitted.json")), window.scenario());
      assertFalse(words(view).contains("out of date"));

      window.workspace.activate(first);
      window.settle();
      assertEquals(fitted, fittedOnDay(view, 50));
    }
  }

  @Test
  void todaysPlanIsExportedAndOncePinnedFollowsAnEdit() throws IOException {
    try (Window window = withDeaths()) {
      Composite view =
          window.add((parent, session) -> new PlanView(parent, session, window.prompts));
      window.inDialog(() -> click(view, "Plan This Week"), dialog -> {
        click(dialog, "Browse");
        field(dialog, "Today").setText("45");
        field(dialog, "Draws").setText("2");
        after(dialog, "Strategy", Combo.class).setText("oldest-first");
        window.settle();
        click(dialog, "Plan");
      });
      window.await(() -> panels(view).title().equals("Doses in the week from day 45"));
      assertEquals(
          List.of(List.of("65+", "10,000"), List.of("All", "10,000")),
          rows(all(view, Table.class).get(0)).stream()
              .map(row -> row.subList(0, 2))
              .toList());
      assertSays(view, "65+ comes first in 2 of 2 draws");

      Path csv = folder.resolve("today.csv");
      window.prompts.files.add(csv);
      click(view, "Export Doses");
      window.settle();
      assertTrue(Files.readAllLines(csv).contains("45,65+,10000"));
      Path workbook = folder.resolve("today.xlsx");
      window.prompts.files.add(workbook);
      click(view, "Export Doses");
      window.settle();
      try (ZipFile sheets = new ZipFile(workbook.toFile())) {
        assertTrue(sheets.stream().anyMatch(entry -> entry.getName().endsWith("sheet2.xml")));
      }
      assertTrue(report(window, view).contains("Give 70,000 doses this week"));

      Composite whatIf =
          window.add((parent, session) -> new WhatIfView(parent, session, window.prompts));
      window.session.whatIf().pin(window.session);
      window
          .session
          .document()
          .edit(scenario ->
              scenario.toBuilder().vaccination(Vaccination.of(30, 5000)).build());
      window.await(() -> all(whatIf, Table.class).stream()
          .anyMatch(changes ->
              rows(changes).contains(List.of("Doses this week", "70,000", "35,000", "-35,000"))));
    }
  }

  @Test
  void aPlanFromAStateNeedsNoDeathsAndIsMarkedAfterAnEdit() throws IOException {
    Path state = Files.writeString(
        folder.resolve("state.csv"),
        "group,susceptible,infected,recovered,deceased\n0-19,210000,1000,9000,0\n"
            + "20-64,570000,2000,18000,0\n65+,4000,500,185400,100\n");
    try (Window window = Window.of(folder, "none")) {
      window.files.startNew();
      Composite view =
          window.add((parent, session) -> new PlanView(parent, session, window.prompts));
      window.inDialog(() -> click(view, "Plan This Week"), dialog -> {
        all(dialog, TabFolder.class)
            .get(0)
            .setSelection(SurveillanceForm.TABLES.indexOf(SurveillanceForm.STATE));
        field(dialog, "File").setText(state.toString());
        assertFalse(field(dialog, "Share reported").isEnabled());
        field(dialog, "Today").setText("40");
        after(dialog, "Strategy", Combo.class).setText("oldest-first");
        window.settle();
        click(dialog, "Plan");
      });
      window.await(() -> panels(view).title().equals("Doses in the week from day 40"));
      List<List<String>> doses = rows(all(view, Table.class).get(0));
      assertEquals(
          List.of("65+", "20-64", "All"), doses.stream().map(row -> row.get(0)).toList());
      assertEquals("10,000", doses.get(2).get(1));
      window.session.document().edit(scenario -> scenario.toBuilder().days(150).build());
      window.await(() -> words(view).contains("out of date"));
      assertEquals(Theme.muted(), all(view, Table.class).get(0).getItem(0).getForeground(1));
      window.prompts.answers.add("Cancel");
      click(view, "Export Report");
      assertTrue(window.prompts.answers.isEmpty(), "the user was asked first");
    }
  }

  @Test
  void aBacktestCanBeStoppedAndStartsWithTheFilesOfTheFit() throws IOException {
    try (Window window = withDeaths()) {
      fit(window);
      Composite view =
          window.add((parent, session) -> new BacktestView(parent, session, window.prompts));
      window.inDialog(() -> click(view, "Run Backtest"), dialog -> {
        assertEquals(
            folder.resolve("deaths.csv").toString(), field(dialog, "File").getText());
        field(dialog, "First forecast").setText("50");
        field(dialog, "Last forecast").setText("64");
        field(dialog, "Days ahead").setText("7, 14");
        window.settle();
        click(dialog, "Run");
      });
      click(view, "Stop");
      window.settle();
      assertFalse(button(view, "Export Forecasts").isEnabled());
      window.inDialog(() -> click(view, "Run Backtest"), dialog -> {
        window.settle();
        click(dialog, "Run");
      });
      window.await(() -> !panels(view).figures().isEmpty());
      assertTrue(panels(view).title().startsWith("Forecasts 7 days ahead"));
      Path csv = folder.resolve("forecasts.csv");
      window.prompts.files.add(csv);
      click(view, "Export Forecasts");
      window.settle();
      assertEquals(1 + 2 * 2, Files.readAllLines(csv).size());
      assertTrue(report(window, view).contains("Forecasts 14 days ahead"));
    }
  }

  /** A new scenario, and the answer to the first Browse: 100 days of deaths at a higher transmission. */
  private Window withDeaths() throws IOException {
    Window window = Window.of(folder, "none");
    window.files.startNew();
    Scenario start = window.scenario();
    Trajectory truth = Epidemic.of(start.toBuilder()
            .eachGroup(group -> group.withTransmission(TRUE_TRANSMISSION))
            .build())
        .withoutVaccination();
    StringBuilder deaths = new StringBuilder("day,age,deaths\n");
    for (int day = 0; day < 100; day++) {
      for (int k = 0; k < start.size(); k++) {
        double died = truth.state(day + 1).get(Compartment.DECEASED, k)
            - truth.state(day).get(Compartment.DECEASED, k);
        deaths.append(day + "," + start.groups().get(k).name() + ","
            + died * (day % 2 == 0 ? 1.15 : 0.85) + "\n");
      }
    }
    window.prompts.files.add(Files.writeString(folder.resolve("deaths.csv"), deaths));
    return window;
  }

  private static Composite fit(Window window) {
    Composite view = window.add((parent, session) -> new FitView(parent, session, window.prompts));
    window.inDialog(() -> click(view, "Fit to Reports"), dialog -> {
      assertFalse(button(dialog, "Fit").isEnabled());
      click(dialog, "Browse");
      field(dialog, "To").setText("soon");
      assertSays(dialog, "To: \"soon\" is not a date.");
      field(dialog, "To").setText("90");
      window.settle();
      click(dialog, "Fit");
    });
    window.await(() -> !panels(view).figures().isEmpty());
    return view;
  }

  private String report(Window window, Composite view) throws IOException {
    Path page = folder.resolve("report.html");
    window.prompts.files.add(page);
    click(view, "Export Report");
    window.settle();
    return Files.readString(page);
  }

  private static double fittedOnDay(Composite view, int day) {
    return panels(view).figures().get(0).layers(Line.class).get(0).curve().at(day);
  }

  @Test
  void aForecastTakesAnyStreamAndNeedsNoDeaths() throws IOException {
    try (Window window = withDeaths()) {
      window.prompts.files.clear();
      Composite view =
          window.add((parent, session) -> new ForecastView(parent, session, window.prompts));
      window.inDialog(() -> click(view, "Forecast"), dialog -> {
        all(dialog, TabFolder.class)
            .get(0)
            .setSelection(SurveillanceForm.TABLES.indexOf("admissions"));
        field(dialog, "File").setText(admissions().toString());
        field(dialog, "Today").setText("45");
        field(dialog, "Weeks").setText("2");
        window.settle();
        click(dialog, "Forecast");
      });
      window.await(() -> !panels(view).figures().isEmpty());

      assertTrue(
          panels(view).title().toLowerCase(Locale.ROOT).contains("admissions"),
          panels(view).title());
      assertTrue(report(window, view).contains("admissions"));
    }
  }

  private Path admissions() {
    try {
      return Files.writeString(
          folder.resolve("admissions.csv"),
          Files.readString(folder.resolve("deaths.csv")).replace("deaths", "admissions"));
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }
}
