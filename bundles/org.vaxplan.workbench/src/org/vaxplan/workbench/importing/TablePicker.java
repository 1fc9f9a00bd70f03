package org.vaxplan.workbench.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.LayoutFile;
import org.vaxplan.tables.Preview;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.session.Latest;
import org.vaxplan.workbench.session.ReadFiles;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Theme;

/** Chooses one of the user's tables, says how to read it, and shows its first rows beside what is understood of them. */
public final class TablePicker {

  private static final String AUTOMATIC = "automatic";

  private final Latest reading;
  private final Runnable changed;
  private final List<Unit> units;
  private final Text file;
  private final Composite settings;
  private final Combo sheet;
  private final Combo column;
  private final Combo unit;
  private final Combo decimal;
  private final Optional<Combo> dates;
  private final Text where;
  private final Text map;
  private final Text skip;
  private final RolePreview preview;
  private final Text roles;
  private final Button useLayout;
  private final Button saveLayout;
  private final ReadFiles readFiles;
  private final Notes understood;
  private final TableKind kind;
  private final Label status;
  private Optional<Path> layoutFile = Optional.empty();
  private Optional<Layout> layout = Optional.empty();
  private boolean readable;
  private boolean offering;

  /**
   * @param kind what the table holds
   * @param changed told when the choice, or whether it can be read, has changed
   */
  public TablePicker(
      Composite parent, Workspace workspace, Prompts prompts, TableKind kind, Runnable changed) {
    this.reading = new Latest(workspace.jobs());
    readFiles = workspace.readFiles();
    this.changed = changed;
    this.kind = kind;
    units = kind.units();
    Composite top = Controls.grid(parent, 5);
    Controls.label(top, "File");
    file = Controls.field(top, "CSV, text or an Excel workbook");
    Controls.button(
        top,
        "Browse\u2026",
        () -> prompts
            .fileToOpen("Choose a table", "*.csv;*.tsv;*.txt;*.xlsx;*.xls")
            .ifPresent(path -> file.setText(path.toString())));
    useLayout = Controls.button(top, "Use Layout\u2026", () -> chooseLayout(prompts));
    useLayout.setToolTipText(
        "Reads the file by a layout that was saved before, and guesses nothing.");
    saveLayout = Controls.button(top, "Save Layout\u2026", () -> saveLayout(prompts));
    saveLayout.setEnabled(false);
    settings = Controls.grid(parent, 6);
    sheet = choice("sheet", List.of());
    Controls.label(settings, label("column"));
    column = new Combo(settings, SWT.DROP_DOWN);
    column.setToolTipText(
        "Choose one, or type what the columns by age start with. A|B adds two up.");
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(column);
    column.setItems(AUTOMATIC);
    column.select(0);
    unit = choice("unit", units.stream().map(Unit::word).toList());
    where = addField(label("where"), "all rows", this::read);
    where.setToolTipText(
        "As in country=Kenya; year=2020. A double click on a cell below adds its value.");
    decimal = choice("decimal", List.of("point", "comma"));
    dates = units.contains(Unit.DAILY)
        ? Optional.of(
            choice("dateOrder", DateOrder.STATED.stream().map(DateOrder::word).toList()))
        : Optional.empty();
    map = addField(label("map"), "as in oldest=90+", this::read);
    map.setToolTipText("Labels to read as others, separated by semicolons.");
    skip = addField(label("skip"), "no label", this::read);
    skip.setToolTipText("Labels whose rows or columns are left out, separated by semicolons.");
    roles = addField(label("role"), "as guessed", this::read);
    Composite result = Controls.grid(parent, 2);
    Controls.fill(result);
    preview =
        new RolePreview(result, role -> append(roles, role), condition -> append(where, condition));
    understood = new Notes(result);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 150).applyTo(preview.control());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 150).applyTo(understood);
    status = Controls.messageLines(parent, Theme.muted());
    file.addListener(SWT.Modify, event -> read());
    column.addListener(SWT.Modify, event -> {
      if (!offering) {
        read();
      }
    });

    preview.control().addListener(SWT.Dispose, event -> reading.discard());
    sheet.setEnabled(false);
  }

  /** Leaves out what the readers understand, for a table with two columns of values, which they would ask about. */
  void hideFindings() {
    Controls.reveal(understood, false);
  }

  /** The grid of labels and fields, for more settings. */
  Composite settings() {
    return settings;
  }

  /** Adds a setting. */
  public Text addField(String label, String whenEmpty, Runnable modified) {
    Controls.label(settings, label);
    Text field = Controls.field(settings, whenEmpty);
    field.addListener(SWT.Modify, event -> modified.run());
    return field;
  }

  /** Whether a file is named and its rows are shown. */
  public boolean isReadable() {
    return readable;
  }

  /** What has been chosen; empty if no file is named. */
  public Optional<TableSource> source() {
    return path()
        .map(path -> new TableSource(
            path,
            chosen(sheet).map(index -> sheet.getText()),
            TableSource.items(where.getText()),
            Optional.of(column.getText().strip())
                .filter(text -> !text.isEmpty() && !text.equals(AUTOMATIC)),
            chosen(unit).map(units::get),
            dates.flatMap(TablePicker::chosen).map(DateOrder.STATED::get),
            chosen(decimal).map(index -> DecimalMark.values()[index]),
            TableSource.items(map.getText()),
            TableSource.items(skip.getText()),
            TableSource.items(roles.getText()),
            layoutFile));
  }

  /** Fills the controls from an earlier choice. */
  public void restore(TableSource source) {
    file.setText(source.file().toString());
    offer(sheet, source.sheet().stream().toList(), source.sheet());
    column.setText(source.column().orElse(AUTOMATIC));
    unit.select(source.unit().map(units::indexOf).orElse(-1) + 1);
    decimal.select(source.decimalMark().map(DecimalMark::ordinal).orElse(-1) + 1);
    dates.ifPresent(
        combo -> combo.select(source.dateOrder().map(DateOrder.STATED::indexOf).orElse(-1) + 1));
    where.setText(String.join("; ", source.where()));
    map.setText(String.join("; ", source.map()));
    skip.setText(String.join("; ", source.skip()));
    roles.setText(String.join("; ", source.roles()));
    setLayout(source.layout());
    read();
  }

  private Optional<Path> path() {
    try {
      return Optional.of(file.getText().strip()).filter(text -> !text.isEmpty()).map(Path::of);
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }

  private void read() {
    begin();
    path()
        .ifPresent(path -> reading.start(
            "Reading " + path.getFileName(),
            () -> Preview.sheets(path),
            sheets -> {
              offer(sheet, sheets, Optional.of(sheet.getText()));
              sheet.setEnabled(!sheets.isEmpty());
              show();
            },
            this::refuse));
  }

  private void begin() {
    reading.discard();
    readable = false;
    saveLayout.setEnabled(false);
    understood.show(List.of());
    say(path().isPresent() ? "Reading\u2026" : "", Theme.muted());
    if (path().isEmpty()) {
      preview.clear();
    }
    changed.run();
  }

  private void show() {
    source()
        .ifPresent(source -> reading.start(
            "Reading " + source.file().getFileName(),
            () -> Importing.withFieldNames(() -> TableReading.of(source, kind)),
            read -> {
              Preview rows = read.rows();
              understood.show(read.notes());
              offerColumns(rows.columns());
              boolean cut = !preview.show(read);
              layout = read.layout();
              saveLayout.setEnabled(layout.isPresent());
              readFiles.add(FieldNames.label(kind.subject()), source.file());
              say(
                  Numbers.count(rows.rowCount(), "row") + " and "
                      + Numbers.count(rows.columns().size(), "column")
                      + (cut ? "; the first are shown." : ".")
                      + " Click the role above a column to change it. Double-click a cell to keep only the rows with that value.",
                  Theme.muted());
              readable = true;
              changed.run();
            },
            this::refuse));
  }

  /** What was typed stays, because it may be a prefix and no column's name. */
  private void offerColumns(List<String> names) {
    String[] items = Stream.concat(Stream.of(AUTOMATIC), names.stream()).toArray(String[]::new);
    if (!Arrays.equals(items, column.getItems())) {
      String typed = column.getText();
      offering = true;
      column.setItems(items);
      column.setText(typed);
      offering = false;
    }
  }

  private void refuse(String message) {
    preview.clear();
    say(Controls.sentence(message.replace(file.getText().strip() + ": ", "")), Theme.error());
  }

  private void say(String text, Color colour) {
    status.setForeground(colour);
    status.setText(Controls.literal(text));
    status.setToolTipText(status.getText());
  }

  private static void append(Text list, String item) {
    list.setText(list.getText().isBlank() ? item : list.getText() + "; " + item);
  }

  private void chooseLayout(Prompts prompts) {
    setLayout(
        layoutFile.isPresent()
            ? Optional.empty()
            : prompts.fileToOpen("Choose a layout", "*.json"));
    read();
  }

  private void setLayout(Optional<Path> chosen) {
    layoutFile = chosen;
    useLayout.setText(chosen
        .map(path -> "Drop " + Controls.literal(path.getFileName().toString()))
        .orElse("Use Layout\u2026"));
    useLayout.requestLayout();
  }

  private void saveLayout(Prompts prompts) {
    prompts
        .fileToSave("Save the layout", kind.word() + "-layout.json")
        .ifPresent(target -> prompts.attempt("The layout was not saved", () -> {
          readFiles.checkExport(target);
          LayoutFile.write(layout.orElseThrow(), target);
        }));
  }

  private Combo choice(String setting, List<String> items) {
    Controls.label(settings, label(setting));
    Combo combo = Controls.choice(settings, List.of(), index -> read());
    offer(combo, items, Optional.empty());
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  /** The label of the field for one of a table's settings. */
  static String label(String key) {
    return FieldNames.label(Setting.of("table", key));
  }

  private static void offer(Combo combo, List<String> items, Optional<String> wanted) {
    Controls.offer(
        combo,
        Stream.concat(Stream.of(AUTOMATIC), items.stream()).toList(),
        wanted.map(items::indexOf).orElse(-1) + 1);
  }

  private static Optional<Integer> chosen(Combo combo) {
    return Optional.of(combo.getSelectionIndex() - 1).filter(index -> index >= 0);
  }
}
