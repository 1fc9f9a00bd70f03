package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.button;
import static org.vaxplan.workbench.tests.Widgets.choose;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.panels;
import static org.vaxplan.workbench.tests.Widgets.press;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.app.importing.VaccinePreset;
import org.vaxplan.model.Disease;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Vaccine;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Line;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.inputs.ContactsView;
import org.vaxplan.workbench.inputs.ScenarioView;
import org.vaxplan.workbench.inputs.UncertaintyDialog;
import org.vaxplan.workbench.inputs.VaccinesView;
import org.vaxplan.workbench.results.DosesView;

/** The views of what a scenario has beyond the paper's model. */
class VaccinesTest {
  private static final Scenario TWO = ScenarioFiles.builtIn("wallonia-two-vaccines");

  @TempDir
  Path folder;

  @Test
  void aVaccineIsAddedFromAPresetEditedByKeysAndRemovedAgain() {
    try (Window window = Window.of(folder, "none")) {
      Scenario start = window.scenario();
      Composite view = vaccines(window);
      assertFalse(button(view, "Remove").isEnabled());
      window.inDialog(() -> click(view, "Add Vaccine"), dialog -> {
        assertFalse(button(dialog, "Add").isEnabled());
        field(dialog, "Name").setText("New");
        click(dialog, "One dose");
        click(dialog, "Add");
      });
      assertEquals(
          new Additions().vaccine("New", VaccinePreset.ONE_DOSE).applyTo(start).scenario(),
          window.scenario());
      Canvas sheet = all(view, Canvas.class).get(0);
      press(sheet, 0, 'A');
      window.session.document().finishEditing();
      press(sheet, 0, SWT.ARROW_RIGHT);
      press(sheet, 0, '2');
      window.session.document().finishEditing();
      Vaccine added = window.scenario().vaccination().vaccines().get(0);
      assertEquals(List.of("A", 2), List.of(added.name(), added.doses().size()));
      click(view, "Remove A");
      assertEquals(List.of(), window.scenario().vaccination().vaccines());
    }
  }

  @Test
  void deliveriesAreImportedOnceTheirTableCanBeReadAndAreUndoneInOneStep() throws IOException {
    Path wrong =
        Files.writeString(folder.resolve("wrong.csv"), "date,vaccine,doses\n2021-01-05,other,5\n");
    Path right = Files.writeString(
        folder.resolve("right.csv"),
        "date;vaccine;doses\n2021-01-05;mRNA;70000\n2021-02-01;mRNA;30000\n");
    try (Window window = open("none")) {
      Composite view = vaccines(window);
      window.inDialog(() -> click(view, "Import Deliveries"), dialog -> {
        Widgets.field(dialog, "File").setText(wrong.toString());
        window.await(() -> Widgets.words(dialog).contains("Add other as"));
        choose(Widgets.after(dialog, "Add other as", Combo.class), "One dose");
        window.await(() -> Widgets.words(dialog).contains("other: 5 doses"));
        assertSays(dialog, "is added with illustrative figures. One dose");
        Widgets.field(dialog, "File").setText(right.toString());
        window.await(() -> Widgets.words(dialog).contains("mRNA: 100,000 doses"));
        assertEquals(TWO, window.scenario());
        click(dialog, "Import");
      });
      assertEquals(70_000, window.scenario().vaccination().vaccines().get(0).deliveredBy(10));
      window.session.document().undo();
      assertEquals(TWO, window.scenario());
    }
  }

  @Test
  void halvingTheDeliveriesIsOneStepAndTheStoresFollow() {
    try (Window window = open("oldest-first")) {
      Composite view = vaccines(window);
      Composite doses = window.add(DosesView::new);
      click(view, "Deliveries");
      click(view, "Scale");
      assertSays(view, "mRNA: 1,350,000 doses");
      window.settle();
      click(doses, "Doses in store");
      window.await(() -> panels(doses).title().equals("Doses in store"));
      assertEquals(
          50_000,
          panels(doses).figures().get(0).layers(Line.class).get(0).curve().at(0));
      window.session.document().undo();
      assertEquals(TWO, window.scenario());
    }
  }

  @Test
  void theFormEditsTheDiseaseTheStopAndTheLaterDays() {
    try (Window window = open("none")) {
      Composite form = window.add(ScenarioView::new);
      field(form, "Days latent").setText("");
      assertSays(form, "Some people are exposed on day 0.");
      field(form, "Days latent").setText("4,5");
      field(form, "Later days").setText("100");
      choose(Widgets.after(form, "Doses stop", Combo.class), "Never");
      assertEquals(
          TWO.toBuilder()
              .disease(TWO.disease().with(Disease.Key.LATENT_DAYS, 4.5))
              .laterDays(OptionalInt.of(100))
              .vaccination(TWO.vaccination().withStop(StopRule.NEVER))
              .build(),
          window.scenario());
    }
  }

  @Test
  void aChangesOwnMatrixIsEditedUnderContacts() {
    try (Window window = open("none")) {
      Composite view = window.add(ContactsView::new);
      choose(all(view, Combo.class).get(0), "From 2021-03-02: its own");
      press(all(view, Canvas.class).get(1), 0, '3');
      window.session.document().finishEditing();
      assertEquals(
          3, window.scenario().contactChanges().get(1).contacts().orElseThrow().get(0, 0));
      assertEquals(TWO.contacts(), window.scenario().contacts());
    }
  }

  @Test
  void anUncertainInputIsLimitedToOneDose() {
    try (Window window = open("none")) {
      window.inDialog(
          () -> new UncertaintyDialog(window.shell, window.session.document()).open(), dialog -> {
            List<Combo> first = all(dialog, Combo.class).subList(0, 4);
            choose(first.get(0), "days between doses");
            choose(first.get(3), "vector, dose 2");
            click(dialog, "OK");
          });
      assertEquals(
          new DoseChoice(Optional.of("vector"), OptionalInt.of(2)),
          window.scenario().uncertainty().inputs().get(0).doses());
    }
  }

  @Test
  void theCalendarShowsEachPhaseFromItsFirstDay() {
    try (Window window = Window.of(folder, "phases")) {
      Composite doses = window.add(DosesView::new);
      window.settle();
      click(doses, "Phases");
      window.await(() -> panels(doses).title().contains("phases"));
      List<Bars.Bar> bars =
          panels(doses).figures().get(0).layers(Bars.class).get(0).bars();
      assertEquals("from day 60", bars.get(0).text());
      assertTrue(bars.get(1).low() > 60);
      assertEquals(bars.get(1).low(), bars.get(0).high());
    }
  }

  private Window open(String strategy) {
    return new Window(folder, TWO, Duration.ofDays(1), List.of(), strategy);
  }

  private static Composite vaccines(Window window) {
    return window.add((parent, session) -> new VaccinesView(parent, session, window.prompts));
  }
}
