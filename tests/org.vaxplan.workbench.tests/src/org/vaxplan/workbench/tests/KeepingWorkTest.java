package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.after;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.button;
import static org.vaxplan.workbench.tests.Widgets.choose;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.plugins.Plugin;
import org.vaxplan.report.figure.FigureCsv;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.actions.PluginActions;
import org.vaxplan.workbench.results.EnsembleView;
import org.vaxplan.workbench.results.SweepView;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Session;

/** Each test is one way in which work could be lost. */
class KeepingWorkTest {
  private static final Scenario UNCERTAIN = ScenarioFiles.builtIn("wallonia-uncertain");

  @TempDir
  Path folder;

  @Test
  void quittingThroughTheDesktopAsksAboutEveryEditedScenario() {
    try (Window window = Window.of(folder, "none")) {
      window.session.document().edit(scenario -> scenario.toBuilder().days(150).build());
      window.files.openUnsaved(UNCERTAIN);
      List<String> quits = new ArrayList<>();
      window.files.guard(window.shell, () -> quits.add("quit"));
      // Keeps the display for the tests that follow.
      Listener veto = event -> event.doit = false;
      window.display.addListener(SWT.Close, veto);

      window.prompts.answers.addAll(List.of("Don't Save", "Cancel"));
      window.display.close();
      window.prompts.answers.add("Save");
      window.prompts.files.add(folder);
      window.display.close();
      assertTrue(window.prompts.errors.get(0).startsWith("The scenario was not saved"));
      assertEquals(List.of(), quits);

      window.prompts.answers.addAll(List.of("Save", "Don't Save"));
      window.prompts.files.add(folder.resolve("kept.json"));
      window.display.close();
      window.display.removeListener(SWT.Close, veto);
      assertEquals(List.of("quit"), quits);
      assertEquals(150, ScenarioFiles.read(folder.resolve("kept.json")).days());
    }
  }

  @Test
  void openingAFileAgainKeepsItsEditsAndClosingItAsks() {
    Path file = folder.resolve("a.json");
    ScenarioFiles.write(file, UNCERTAIN);
    try (Window window = Window.of(folder, "none")) {
      window.files.open(file);
      window.session.document().edit(scenario -> scenario.toBuilder().days(150).build());
      window.files.startNew();
      window.files.open(file);
      window.prompts.answers.add("Cancel");
      window.files.close(window.session);
      assertEquals(150, window.scenario().days());
      window.prompts.answers.add("Don't Save");
      window.files.close(window.session);
      assertEquals(
          List.of("Wallonia 2020", "New scenario"),
          window.workspace.sessions().stream().map(Session::title).toList());
    }
  }

  @Test
  void savingAsksBeforeItReplacesWhatSomethingElseWrote() throws IOException {
    Path file = folder.resolve("a.json");
    ScenarioFiles.write(file, UNCERTAIN);
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2021-01-01T00:00:00Z")));
    try (Window window = Window.of(folder, "none")) {
      window.files.open(file);
      window.session.document().edit(scenario -> scenario.toBuilder().days(150).build());
      ScenarioFiles.write(file, UNCERTAIN.toBuilder().days(200).build());

      window.prompts.answers.add("Cancel");
      assertFalse(window.files.save());
      assertEquals(200, ScenarioFiles.read(file).days());

      window.prompts.answers.add("Replace");
      assertTrue(window.files.save());
      assertEquals(150, ScenarioFiles.read(file).days());
      assertTrue(window.files.save(), "its own write raises no question");
    }
  }

  @Test
  void closingAsksBeforeItStopsLongWork() {
    CompletableFuture<String> result = new CompletableFuture<>();
    try (Window window = new Window(folder, UNCERTAIN, Duration.ZERO, List.of(), "none")) {
      Analysis<String, String> analysis = window.session.analysis("Counting");
      analysis.start("how many?", (question, monitor) -> result.join());

      window.prompts.answers.addAll(List.of("Keep Working", "Stop"));
      assertFalse(window.files.mayClose());
      assertTrue(window.files.mayClose());

      result.complete("three");
      window.settle();
      assertEquals(Optional.of("three"), analysis.result());
    }
  }

  @Test
  void anEnsembleOutlastsAnotherScenarioAndItsViewAndReopensFromItsFolder() {
    try (Window window =
        new Window(folder, UNCERTAIN, Duration.ZERO, List.of(), "none", "oldest-first")) {
      Composite view =
          window.add((parent, session) -> new EnsembleView(parent, session, window.prompts));
      Session first = window.session;
      field(view, "Draws").setText("6");
      click(view, "Run Ensemble");
      window.files.startNew();
      window.settle();
      assertFalse(button(view, "Save").isEnabled());
      window.workspace.activate(first);
      String figures = figures(window, view);
      view.dispose();

      Composite again =
          window.add((parent, session) -> new EnsembleView(parent, session, window.prompts));
      assertEquals(figures, figures(window, again));
      assertEquals("6", field(again, "Draws").getText());
      window.prompts.answers.add("Save");
      window.prompts.files.add(folder.resolve("draws"));
      window.files.close(first);

      window.prompts.files.add(folder.resolve("draws"));
      click(again, "Open");
      assertEquals(figures, figures(window, again));
      assertEquals(UNCERTAIN, window.scenario());
      assertFalse(words(again).contains("out of date"), words(again));
    }
  }

  @Test
  void aSweepIsSavedAsTheCommandLinesFolderAndNeverOverOtherResults() throws IOException {
    try (Window window = Window.of(folder, "oldest-first", "proportional")) {
      Composite view =
          window.add((parent, session) -> new SweepView(parent, session, window.prompts));
      choose(after(view, "Compare", Combo.class), "the ticked strategies");
      all(view, Spinner.class).forEach(steps -> steps.setSelection(2));
      click(view, "Run Sweep");
      String figures = figures(window, view);
      Path other = Files.writeString(
          Files.createDirectory(folder.resolve("other")).resolve("summary.json"), "mine");
      window.prompts.files.addAll(
          List.of(other.getParent(), folder.resolve("cells"), folder.resolve("cells")));
      click(view, "Save");
      assertTrue(window.prompts.errors.get(0).startsWith("The sweep was not saved"));
      assertEquals("mine", Files.readString(other));
      click(view, "Save");
      assertEquals(
          1 + 2 * 2 * 2, Files.readAllLines(folder.resolve("cells/cells.csv")).size());

      window.files.openBuiltIn("wallonia");
      click(view, "Open");
      assertEquals(figures, figures(window, view));
      assertEquals(2, all(view, Spinner.class).get(0).getSelection());
    }
  }

  @Test
  void aPluginsStrategiesStayIfItsRemovalFails() {
    try (Window window = Window.of(folder, "none", "proportional")) {
      Plugin plugin =
          new Plugin("org.example", "Example", "1.0", List.of("proportional"), Optional.empty());
      PluginActions actions = new PluginActions(window.workspace, window.prompts);
      actions.remove(plugin, () -> {
        throw new InvalidInputException("", "another plugin needs it.");
      });
      window.settle();
      assertEquals(1, window.prompts.errors.size());
      assertEquals(List.of("none", "proportional"), window.session.selection().included());
      actions.remove(plugin, () -> plugin);
      window.settle();
      assertEquals(List.of("none"), window.session.selection().included());
    }
  }

  private static String figures(Window window, Composite view) {
    window.settle();
    window.await(() -> !panels(view).figures().isEmpty());
    return FigureCsv.of(panels(view));
  }

  @Test
  void noExportAndNoSaveReplacesAFileThatWasRead() throws IOException {
    Path scenario = folder.resolve("a.json");
    ScenarioFiles.write(scenario, UNCERTAIN);
    String saved = Files.readString(scenario);
    Path doses = Files.writeString(folder.resolve("doses.csv"), "day,age,doses\n60,85+,10\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), doses);
    try (Window window = Window.of(folder, "none", "replay:file=" + doses)) {
      window.files.open(scenario);
      window.files.startNew();
      window.settle();
      window.prompts.files.addAll(List.of(link, scenario, scenario, doses));

      Exports exports = new Exports(window.session, window.prompts);
      exports.table();
      exports.report();
      assertFalse(window.files.saveAs());
      assertFalse(window.files.saveAs());
      window.settle();

      assertEquals(4, window.prompts.errors.size());
      assertTrue(
          window.prompts.errors.get(0).contains("replay's file"), window.prompts.errors.get(0));
      assertEquals(saved, Files.readString(scenario));
      assertEquals("day,age,doses\n60,85+,10\n", Files.readString(doses));
    }
  }
}
