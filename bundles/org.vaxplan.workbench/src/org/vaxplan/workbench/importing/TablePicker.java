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
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.DateOrder;
import org.vaxplan.tables.DecimalMark;
import org.vaxplan.tables.Preview;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Latest;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.VirtualTable;

/** Chooses one of the user's tables, says how to read it, and shows its first rows beside what is understood of them. */
public final class TablePicker {

  private static final int PREVIEW_COLUMNS = 30;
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
  private final VirtualTable preview;
  private final Notes understood;
  private final Optional<TableKind> kind;
  private final Label status;
  private boolean readable;
  private boolean offering;

  /**
   * @param kind what the table holds; a state has no kind, and only its rows are shown
   * @param changed told when the choice, or whether it can be read, has changed
   */
  public TablePicker(
      Composite parent, Jobs jobs, Prompts prompts, Optional<TableKind> kind, Runnable changed) {
    this.reading = new Latest(jobs);
    this.changed = changed;
    this.kind = kind;
    units = kind.map(TableKind::units).orElse(List.of());
    Composite top = Controls.grid(parent, 3);
    Controls.label(top, "File");
    file = Controls.field(top, "CSV, text or an Excel workbook");
    Controls.button(
        top,
        "Browse\u2026",
        () -> prompts
            .fileToOpen("Choose a table", "*.csv;*.tsv;*.txt;*.xlsx;*.xls")
            .ifPresent(path -> file.setText(path.toString())));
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
        ? Optional.of(choice("dateOrder", List.of("dmy", "mdy")))
        : Optional.empty();
    map = addField(label("map"), "as in oldest=90+", this::read);
    map.setToolTipText("Labels to read as others, separated by semicolons.");
    skip = addField(label("skip"), "no label", this::read);
    skip.setToolTipText("Labels whose rows or columns are left out, separated by semicolons.");
    Composite result = Controls.grid(parent, 2);
    Controls.fill(result);
    ((GridLayout) result.getLayout()).makeColumnsEqualWidth = true;
    preview = new VirtualTable(result);
    understood = new Notes(result);
    GridDataFactory half = GridDataFactory.fillDefaults().grab(true, true).hint(100, 170);
    half.copy().span(kind.isPresent() ? 1 : 2, 1).applyTo(preview.control());
    half.copy().exclude(kind.isEmpty()).applyTo(understood);
    status = Controls.messageLines(parent, Theme.muted());
    file.addListener(SWT.Modify, event -> read());
    column.addListener(SWT.Modify, event -> {
      if (!offering) {
        read();
      }
    });
    preview
        .control()
        .addListener(SWT.MouseDoubleClick, event -> keepRowsLike(new Point(event.x, event.y)));
    preview.control().addListener(SWT.Dispose, event -> reading.discard());
    sheet.setEnabled(false);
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
            dates.flatMap(TablePicker::chosen).map(index -> DateOrder.values()[index]),
            chosen(decimal).map(index -> DecimalMark.values()[index]),
            TableSource.items(map.getText()),
            TableSource.items(skip.getText())));
  }

  /** Fills the controls from an earlier choice. */
  public void restore(TableSource source) {
    file.setText(source.file().toString());
    offer(sheet, source.sheet().stream().toList(), source.sheet());
    column.setText(source.column().orElse(AUTOMATIC));
    unit.select(source.unit().map(units::indexOf).orElse(-1) + 1);
    decimal.select(source.decimalMark().map(DecimalMark::ordinal).orElse(-1) + 1);
    dates.ifPresent(
        combo -> combo.select(source.dateOrder().map(DateOrder::ordinal).orElse(-1) + 1));
    where.setText(String.join("; ", source.where()));
    map.setText(String.join("; ", source.map()));
    skip.setText(String.join("; ", source.skip()));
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
              int columns = Math.min(PREVIEW_COLUMNS, rows.columns().size());
              preview.show(
                  rows.columns().subList(0, columns),
                  rows.rows().stream()
                      .map(row -> row.stream()
                          .limit(columns)
                          .map(TablePicker::shortened)
                          .toList())
                      .toList());

              boolean cut = columns < rows.columns().size() || rows.rows().size() < rows.rowCount();
              say(
                  Numbers.count(rows.rowCount(), "row") + " and "
                      + Numbers.count(rows.columns().size(), "column")
                      + (cut ? "; the first are shown." : ".")
                      + " Double-click a cell to keep only the rows with that value.",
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

  private static String shortened(String cell) {
    return cell.replaceFirst("^(\\d+[.,]\\d{6})\\d{2,}$", "$1\u2026");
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

  private void keepRowsLike(Point point) {
    TableItem row = preview.control().getItem(point);
    for (int j = 0; row != null && j < preview.control().getColumnCount(); j++) {
      if (row.getBounds(j).contains(point)) {
        String condition = column.getItem(j + 1) + "=" + row.getText(j);
        where.setText(where.getText().isBlank() ? condition : where.getText() + "; " + condition);
        return;
      }
    }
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
