package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.after;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.button;
import static org.vaxplan.workbench.tests.Widgets.choose;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Vaccination;
import org.vaxplan.report.figure.Band;
import org.vaxplan.report.figure.FigureCsv;
import org.vaxplan.report.figure.HeatMap;
import org.vaxplan.report.figure.Points;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.workbench.importing.ImportWizard;
import org.vaxplan.workbench.results.EnsembleView;
import org.vaxplan.workbench.results.FrontierView;
import org.vaxplan.workbench.results.SweepView;

class AnalysesTest {
  @TempDir
  Path folder;

  @Test
  void anEnsembleWithoutUncertaintyStartsFromAGuessThatCanBeEdited() throws IOException {
    try (Window window = Window.of(folder, "none", "oldest-first")) {
      Composite view =
          window.add((parent, session) -> new EnsembleView(parent, session, window.prompts));
      field(view, "Draws").setText("none");
      click(view, "Run Ensemble");
      window.settle();
      assertSays(view, "Draws: \"none\" is not a number.");
      field(view, "Draws").setText("20");
      click(view, "Run Ensemble");
      window.await(() -> !panels(view).figures().isEmpty());
      assertEquals(Ensemble.SUGGESTED, window.scenario().uncertainty());
      assertSays(view, "general guess");
      assertTrue(FigureCsv.of(panels(view)).contains("oldest-first"));
      click(view, "Curves with bands");
      window.await(() -> panels(view).figures().get(0).layers(Band.class).size() >= 2);

      window.prompts.files.add(folder.resolve("report.html"));
      click(view, "Report");
      window.settle();
      assertTrue(Files.readString(folder.resolve("report.html")).contains("20 draws"));

      window.inDialog(() -> click(view, "Edit Uncertainty"), dialog -> {
        Text spread = all(dialog, Text.class).get(1);
        spread.setText("-1");
        assertSays(dialog, "Row 1: ");
        assertFalse(button(dialog, "OK").isEnabled());
        spread.setText("0,05");
        click(dialog, "OK");
      });
      window.settle();
      List<Uncertainty.Input> inputs = window.scenario().uncertainty().inputs();
      assertEquals(Distribution.lognormal(1, 0.05), inputs.get(0).distribution());
      assertEquals(
          Ensemble.SUGGESTED.inputs().stream().skip(1).toList(),
          inputs.stream().skip(1).toList());
      assertSays(view, "out of date");
    }
  }

  @Test
  void aSweepIsAHeatMapAndCanBeStopped() {
    try (Window window = Window.of(folder, "oldest-first", "proportional")) {
      Composite view =
          window.add((parent, session) -> new SweepView(parent, session, window.prompts));
      choose(after(view, "Compare", Combo.class), "the ticked strategies");
      window.settle();
      click(view, "Run Sweep");
      click(view, "Stop");
      window.settle();
      assertTrue(panels(view).figures().isEmpty());
      all(view, Spinner.class).get(0).setSelection(2);
      click(view, "Run Sweep");
      window.await(() -> !panels(view).figures().isEmpty());
      assertEquals(
          2 * 5,
          panels(view).figures().get(0).layers(HeatMap.class).get(0).cells().size());
    }
  }

  @Test
  void theFrontierStartsByItselfAndAClickAddsItsPlan() {
    Scenario brief = ScenarioFiles.builtIn("wallonia").toBuilder()
        .days(80)
        .vaccination(Vaccination.of(60, 400_000))
        .build();
    try (Window window = new Window(folder, brief, Duration.ofDays(1), List.of(), "none")) {
      Composite view =
          window.add((parent, session) -> new FrontierView(parent, session, window.prompts));
      window.await(() -> !panels(view).figures().isEmpty());
      Points.Point earliest =
          panels(view).figures().get(0).layers(Points.class).get(0).points().get(0);
      Widgets.clickPoint(view, "within " + (int) earliest.x() + " days");
      window.settle();
      Run.Completed added = window.session.results().comparison().completed().get(1);
      assertTrue(added.strategy().startsWith("optimal:within="), added.strategy());
      assertEquals(earliest.y(), added.outcomes().allDeaths(), 1e-9);
    }
  }

  @Test
  void theWizardShowsEachTableAndTheScenarioThatTheyMake() throws IOException {
    Path contacts = Files.writeString(
        folder.resolve("contacts.csv"), "age;0-19;20+\n0-19;8,0;4,5\n20+;1,5;9,0\n");
    Path people = Files.writeString(
        folder.resolve("people.csv"),
        "country,age,population\nA,0-19,250000\nA,20+,750000\nB,0-19,10000\nB,20+,20000\n");
    try (Window window = Window.of(folder, "none")) {
      window.inDialog(
          () -> new ImportWizard(window.session, window.prompts, window.files).open(window.shell),
          dialog -> {
            assertFalse(button(dialog, "Next").isEnabled());
            field(dialog, "File").setText(folder.resolve("missing.csv").toString());
            window.settle();
            assertSays(dialog, "no such file");
            window.prompts.files.add(contacts);
            click(dialog, "Browse");
            window.settle();
            assertEquals(
                List.of("20+", "1,5", "9,0"),
                Widgets.rows(all(dialog, Table.class).get(0)).get(2));
            click(dialog, "Next");
            field(dialog, "File").setText(people.toString());
            window.settle();
            assertSays(dialog, "Only rows with: country=A");
            field(dialog, "Leave out").setText("B");
            window.settle();
            assertSays(dialog, "1,000,000 people in 2 bands");
            assertSays(dialog, "rows 4-5: \"B\" is skipped");
            field(dialog, "Leave out").setText("");
            field(dialog, "Only rows with").setText("country=A");
            window.settle();
            click(dialog, "Next");
            click(dialog, "Next");
            field(dialog, "R0").setText("500");
            assertSays(dialog, "\u201cR0\u201d: 500 is out of range");
            assertFalse(button(dialog, "Finish").isEnabled());
            field(dialog, "R0").setText("1,4");
            window.settle();
            assertEquals(
                List.of("0-19", "250,000", "12.50"),
                Widgets.rows(all(dialog, Table.class).get(0)).get(0).subList(0, 3));
            assertSays(dialog, "Levin");
            click(dialog, "Finish");
          });
      assertEquals(
          Imported.from(ImportRequest.builder(
                      TableSource.of(contacts),
                      TableSource.of(people).withWhere(List.of("country=A")),
                      1.4,
                      6)
                  .build())
              .scenario(),
          window.scenario());
      assertTrue(window.session.document().isDirty());
    }
  }

  @Test
  void aStoppedEnsembleGoesOnFromItsDraws() {
    AtomicInteger runs = new AtomicInteger();
    AtomicBoolean held = new AtomicBoolean(true);
    Strategy counted = context -> {
      int run = runs.incrementAndGet();
      return today -> {
        while (run > 30 && held.get()) {
          context.checkCancelled();
          Thread.yield();
        }
        return Decision.of(new double[6]);
      };
    };
    try (Window window = new Window(
        folder,
        ScenarioFiles.builtIn("wallonia-uncertain"),
        Duration.ofDays(1),
        List.of(new InstalledStrategy(
            "counted", "Counted", "Made for a test.", "org.example", () -> counted)),
        "counted")) {
      Composite view =
          window.add((parent, session) -> new EnsembleView(parent, session, window.prompts));
      window.settle();
      field(view, "Draws").setText("40");
      click(view, "Run Ensemble");
      window.await(() -> runs.get() > 30);
      click(view, "Stop");
      window.await(() ->
          Widgets.words(view).contains("are kept") && !panels(view).figures().isEmpty());

      held.set(false);
      click(view, "Run Again");
      window.settle();

      assertTrue(runs.get() > 40 && runs.get() < 30 + 40, runs + " runs");
    }
  }
}
