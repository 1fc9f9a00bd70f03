package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vaxplan.workbench.tests.Widgets.all;
import static org.vaxplan.workbench.tests.Widgets.assertSays;
import static org.vaxplan.workbench.tests.Widgets.click;
import static org.vaxplan.workbench.tests.Widgets.field;
import static org.vaxplan.workbench.tests.Widgets.press;
import static org.vaxplan.workbench.tests.Widgets.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.inputs.ContactsView;
import org.vaxplan.workbench.inputs.GroupsView;
import org.vaxplan.workbench.inputs.ScenarioView;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.ScrolledForm;

class EditingTest {
  private static final Scenario WALLONIA = ScenarioFiles.builtIn("wallonia");

  @TempDir
  Path folder;

  private Window window;
  private Composite form;

  @BeforeEach
  void open() {
    window = Window.of(folder, "none");
    form = window.add(ScenarioView::new);
  }

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void anEditCanBeUndoneAndRedone() {
    field(form, "Doses a day").setText("80000");
    assertEquals(80000, window.scenario().vaccination().dailyCapacity());
    window.session.document().undo();
    assertEquals("55,191", field(form, "Doses a day").getText());
    assertFalse(window.session.document().isDirty());
    window.session.document().redo();
    assertEquals("80,000", field(form, "Doses a day").getText());
  }

  @Test
  void aFaultShowsAtItsFieldAndStopsASaveThatWouldHideIt() {
    field(form, "First doses on").setText("900");
    assertSays(form, "First doses on | Day 900 is after the last day.");
    assertEquals(WALLONIA, window.scenario());
    window.prompts.answers.add("Cancel");
    assertFalse(window.files.save());
    field(form, "First doses on").setText("90");
    assertFalse(words(form).contains("after the last day"));
  }

  @Test
  void aCellShowsR0WhileItIsTypedIn() {
    Composite groups =
        window.add((parent, session) -> new GroupsView(parent, session, window.prompts));
    Canvas sheet = all(groups, Canvas.class).get(0);
    press(sheet, 0, SWT.ARROW_RIGHT);
    press(sheet, 0, SWT.ARROW_RIGHT);
    press(sheet, 0, '0');
    Text cell = all(sheet, Text.class).get(0);
    cell.setText("x");
    assertSays(groups, "0-24, Transmission: \"x\" is not a number.");
    cell.setText("0,1");
    cell.notifyListeners(SWT.Modify, new Event());
    String preview = words(groups);
    assertEquals(WALLONIA, window.scenario());
    cell.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(0.1, window.scenario().groups().get(0).transmission());
    String r0 = Numbers.grouped(Epidemic.of(window.scenario()).basicReproduction(), 2);
    assertEquals(r0, field(form, "R0").getText());
    assertTrue(preview.contains("R0 is " + r0), preview);
  }

  @Test
  void aPasteIsOneStepAndAFaultyOneChangesNothing() {
    Composite groups =
        window.add((parent, session) -> new GroupsView(parent, session, window.prompts));
    Canvas sheet = all(groups, Canvas.class).get(0);
    Controls.copy(window.display, "0-19\t1.000.000\r\n20-44\tmany\r\n");
    press(sheet, SWT.MOD1, 'v');
    assertSays(groups, "25-44, Population: \"many\" is not a number. Nothing was changed.");
    Controls.copy(window.display, "0-19\t1.000.000\r\n20-44\t974.100\r\n");
    press(sheet, SWT.MOD1, SWT.HOME);
    press(sheet, SWT.MOD1, 'v');
    assertEquals(974100, window.scenario().groups().get(1).population());
    window.session.document().undo();
    assertEquals(WALLONIA, window.scenario());
  }

  @Test
  void aNewGroupGetsContactsInTheHeatMap() {
    Composite groups =
        window.add((parent, session) -> new GroupsView(parent, session, window.prompts));
    Canvas sheet = all(window.add(ContactsView::new), Canvas.class).get(1);
    click(groups, "Add Group");
    assertSays(groups, "Group 7 has no contacts yet");
    press(sheet, SWT.MOD1, SWT.END);
    press(sheet, SWT.SHIFT, SWT.HOME);
    press(sheet, 0, '2');
    window.session.document().finishEditing();
    assertEquals(14, window.scenario().contacts().total(6));
    click(groups, "Remove Group");
    assertEquals(WALLONIA, window.scenario());
  }

  @Test
  void whatIsSavedOpensAgainWithEveryKey() {
    Path file = folder.resolve("mine.json");
    window.files.openBuiltIn("wallonia-uncertain");
    field(form, "Days").setText("150");
    window.prompts.files.add(file);
    assertTrue(window.files.save());
    window.files.startNew();
    assertEquals("New scenario", field(form, "Name").getText());
    window.files.open(window.session.savedSettings().recentFiles().get(0));
    assertEquals("150", field(form, "Days").getText());
    assertEquals(
        ScenarioFiles.builtIn("wallonia-uncertain").toBuilder().days(150).build(),
        window.scenario());
  }

  @Test
  void aBadFileIsNamedAndTheOpenScenarioStays() throws IOException {
    Path bad = Files.writeString(
        folder.resolve("bad.json"), ScenarioFiles.toJson(WALLONIA).replace("983789", "-1"));
    field(form, "Days").setText("150");
    window.prompts.files.add(bad);
    window.files.open();
    assertEquals(1, window.prompts.errors.size());
    assertTrue(
        window.prompts.errors.get(0).contains("bad.json: groups[2].population: -1 is out of range"),
        window.prompts.errors.get(0));
    assertEquals(150, window.scenario().days());
  }

  @Test
  void escapeRestoresAFieldWhetherItsTextWasTakenOrRefused() {
    for (String typed : List.of("900", "many")) {
      Text capacity = field(form, "Doses a day");
      capacity.notifyListeners(SWT.FocusIn, new Event());
      capacity.setText(typed);
      Event escape = new Event();
      escape.detail = SWT.TRAVERSE_ESCAPE;
      capacity.notifyListeners(SWT.Traverse, escape);

      assertEquals("55,191", capacity.getText());
      assertEquals(WALLONIA, window.scenario());
      assertFalse(window.session.document().canUndo());
    }
  }

  @Test
  void theFormStaysWhereItIsWhenItRegainsTheFocus() {
    List<ScenarioView> views = new ArrayList<>();
    ScrolledForm scrolled = all(
            window.add((parent, session) -> views.add(new ScenarioView(parent, session))),
            ScrolledForm.class)
        .get(0);
    window.settle();
    scrolled.setOrigin(0, 400);

    views.get(0).focus();
    window.settle();

    assertEquals(400, scrolled.getOrigin().y);
  }

  @Test
  void aDateIsPickedFromACalendar() {
    Button picker = Widgets.after(form, "Date of day 0", Button.class);
    window.inDialog(() -> picker.notifyListeners(SWT.Selection, new Event()), dialog -> {
      DateTime month = all(dialog, DateTime.class).get(0);
      month.setDate(2020, 2, 1);
      month.notifyListeners(SWT.Selection, new Event());
      click(dialog, "OK");
    });

    assertEquals("2020-04-30", field(form, "First doses on").getText());
  }
}
