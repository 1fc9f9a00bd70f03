package org.vaxplan.workbench.inputs;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.workbench.editing.Cell;
import org.vaxplan.workbench.editing.CellRange;
import org.vaxplan.workbench.editing.ScenarioField;
import org.vaxplan.workbench.editing.Sheet;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** Edits a part of the scenario as in a spreadsheet: type, copy, paste and delete. */
final class SheetEditor {
  private static final int LEAST_FIELD_WIDTH = 110;

  private final ScenarioDocument document;

  private final SheetCanvas canvas;
  private final Text field;
  private final Label message;
  private final boolean explains;
  private Function<Scenario, SheetPicture.Style> style = scenario -> SheetPicture.Style.PLAIN;
  private Sheet sheet;
  private Scenario shown;

  /** The cells that the field's text will fill; empty while nothing is being typed. */
  private Optional<Function<String, CellRange>> target = Optional.empty();

  /**
   * @param large whether it fills a view and explains each cell, or is a few rows in a form
   */
  SheetEditor(Composite parent, ScenarioDocument document, Sheet sheet, boolean large) {
    this.document = document;
    this.sheet = sheet;
    this.explains = large;
    this.shown = document.scenario();
    canvas = new SheetCanvas(parent, sheet, sheet.content(shown), large);
    if (large) {
      Controls.fill(canvas);
    } else {
      Controls.wide(canvas);
    }
    message = Controls.hint(parent, "");
    field = new Text(canvas, SWT.SINGLE);
    field.setVisible(false);
    field.addListener(SWT.Modify, event -> preview());
    field.addListener(SWT.Traverse, this::leaveField);
    field.addListener(SWT.DefaultSelection, event -> commitAndMove(1, 0));
    field.addListener(SWT.FocusOut, event -> finish());
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.MouseDoubleClick, event -> canvas.cellAt(event.x, event.y).ifPresent(cell -> edit()));
    canvas.addListener(
        SWT.MouseMove, event -> canvas.cellAt(event.x, event.y).ifPresent(this::pointAt));
    canvas.moved().listen(this::placeField);
    menuItem("&Copy", this::copy);
    menuItem("&Paste", this::paste);
    menuItem("&Delete", this::delete);
    menuItem("Select &All", canvas::selectAll);
    Updates.always(canvas, this::finish, document.finishing());
    Updates.whenShown(canvas, this::follow, document.changed());
    Updates.always(
        canvas,
        () -> {
          if (canvas.isVisible()) {
            follow();
          }
        },
        document.changed());
    explain(canvas.cursor());
  }

  SheetCanvas canvas() {
    return canvas;
  }

  /** Selects a cell and gives it the keyboard. */
  void startAt(Cell cell) {
    canvas.select(cell, cell);
    canvas.forceFocus();
  }

  /** Shows another sheet of the same kind, or the same one in another style. */
  void show(Sheet other, Function<Scenario, SheetPicture.Style> look) {
    finish();
    sheet = other;
    style = look;
    refresh();
    canvas.select(canvas.cursor(), canvas.cursor());
  }

  /** Makes an edit; a fault shows under the sheet, with its cell selected. */
  boolean apply(UnaryOperator<Scenario> edit) {
    try {
      document.edit(edit);
      explain(canvas.cursor());
      return true;
    } catch (InvalidInputException invalid) {
      if (target.isEmpty()) {
        sheet.locate(invalid).ifPresent(cell -> canvas.select(cell, cell));
      }
      say(wording(invalid) + " Nothing was changed.", Theme.error());
      return false;
    }
  }

  /** Pastes from the clipboard at the selection. */
  void paste() {
    String text = Controls.clipboard(canvas.getDisplay());
    apply(scenario -> sheet.with(scenario, CellRange.pasted(canvas.first(), canvas.last(), text)));
  }

  /** A sheet behind another tab catches up when it is shown. */
  private void follow() {
    if (!shown.equals(document.scenario())) {
      refresh();
    }
  }

  private void refresh() {
    shown = document.scenario();
    closeField();
    canvas.show(sheet.content(shown), style.apply(shown));
    explain(canvas.cursor());
  }

  private void key(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.ALT) == 0) {
      switch (event.keyCode) {
        case 'c' -> copy();
        case 'v' -> paste();
        case 'a' -> canvas.selectAll();
        default -> {}
      }
    } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
      delete();
    } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
      edit();
    } else if (event.character > ' ') {
      openField(String.valueOf(event.character));
      field.setSelection(1);
    } else {
      explain(canvas.cursor());
    }
  }

  private void copy() {
    Controls.copy(
        canvas.getDisplay(),
        CellRange.toClipboard(
            canvas.content().cells().subList(canvas.first().row(), canvas.last().row() + 1).stream()
                .map(row -> row.subList(canvas.first().column(), canvas.last().column() + 1))
                .toList()));
  }

  private void delete() {
    apply(scenario ->
        sheet.with(scenario, CellRange.filled(canvas.first(), canvas.last(), sheet.blank())));
  }

  private void edit() {
    openField(canvas.content().at(canvas.cursor()));
    field.selectAll();
  }

  private void openField(String text) {
    Cell first = canvas.first();
    Cell last = canvas.last();
    target = Optional.of(typed -> CellRange.filled(first, last, typed));
    field.setText(text);
    placeField();
    field.setVisible(true);
    field.setFocus();
  }

  private void placeField() {
    if (target.isPresent()) {
      field.setBounds(canvas.editorBounds(LEAST_FIELD_WIDTH));
    }
  }

  private void closeField() {
    if (target.isPresent()) {
      target = Optional.empty();
      if (field.isFocusControl()) {
        canvas.forceFocus();
      }
      field.setVisible(false);
    }
  }

  private void leaveField(Event event) {
    event.doit = false;
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      closeField();
      explain(canvas.cursor());
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = true;
      int columns = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
      event.detail = SWT.TRAVERSE_NONE;
      commitAndMove(0, columns);
    } else if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = true;
      event.detail = SWT.TRAVERSE_NONE;
      commitAndMove(event.keyCode == SWT.ARROW_UP ? -1 : 1, 0);
    }
  }

  private void commitAndMove(int rows, int columns) {
    if (target.isPresent() && apply(typed())) {
      closeField();
      Cell next = new Cell(canvas.cursor().row() + rows, canvas.cursor().column() + columns);
      canvas.select(next, next);
      explain(canvas.cursor());
    }
  }

  /** Takes the typed text if it is valid, and drops it, with a word, if it is not. */
  private void finish() {
    if (target.isPresent()) {
      apply(typed());
      closeField();
    }
  }

  private UnaryOperator<Scenario> typed() {
    CellRange block = target.orElseThrow().apply(field.getText());
    return scenario -> sheet.with(scenario, block);
  }

  private void preview() {
    try {
      Scenario edited = ScenarioDocument.checked(typed().apply(shown));
      field.setBackground(Theme.highlight());
      say(
          explains
              ? sheet.name(canvas.content(), canvas.cursor()) + ": R0 is "
                  + ScenarioField.R0.text(edited)
                  + " with this value. Enter takes it, Esc drops it."
              : "",
          Theme.accent());
    } catch (InvalidInputException invalid) {
      field.setBackground(Theme.errorGround());
      say(wording(invalid), Theme.error());
    }
  }

  private void pointAt(Cell cell) {
    if (!explains) {
      canvas.setToolTipText(sheet.explain(canvas.content(), cell));
    } else if (target.isEmpty() && !message.getForeground().equals(Theme.error())) {
      explain(cell);
    }
  }

  private void explain(Cell cell) {
    say(explains ? sheet.explain(canvas.content(), cell) : "", Theme.muted());
  }

  private String wording(InvalidInputException invalid) {
    return sheet
        .locate(invalid)
        .map(cell -> sheet.name(canvas.content(), cell) + ": " + invalid.problem())
        .orElse(
            invalid.place().startsWith("uncertainty")
                ? "The scenario's uncertainty depends on this, so change it first, under Uncertainty. "
                    + Controls.sentence(invalid.problem())
                : Controls.sentence(invalid.problem()));
  }

  private void say(String text, Color colour) {
    message.setForeground(colour);
    if (text.isEmpty() && message.getText().isEmpty()) {
      return;
    }
    Controls.say(message, text);
    ScrolledForm.fitAround(message);
  }

  private void menuItem(String text, Runnable action) {
    if (canvas.getMenu() == null) {
      canvas.setMenu(new Menu(canvas));
    }
    MenuItem item = new MenuItem(canvas.getMenu(), SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
