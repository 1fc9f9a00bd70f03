package org.vaxplan.workbench.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.app.importing.Additions;
import org.vaxplan.app.importing.VaccinePreset;
import org.vaxplan.app.tables.DeliveriesRequest;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.workbench.editing.DeliveriesSheet;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Latest;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.DateField;
import org.vaxplan.workbench.widgets.FormDialog;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;

/** Asks for a file to add to the scenario, and says what the scenario would get from it before anything changes. */
final class AdditionDialog extends FormDialog {
  private static final int OUTCOME_LINES = 6;

  private final Session session;
  private final Prompts prompts;
  private final Addition addition;
  private final Latest reading;
  private Optional<Imported> imported = Optional.empty();

  AdditionDialog(Shell parent, Session session, Prompts prompts, Addition addition) {
    super(parent, "Import " + addition.noun, "Import", 130);
    this.session = session;
    this.prompts = prompts;
    this.addition = addition;
    reading = new Latest(session.jobs());
  }

  /** Shows it; empty if it is cancelled. */
  Optional<Scenario> ask() {
    return open() == OK ? imported.map(Imported::scenario) : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    Controls.hint(area, addition.hint);
    new Form(area);
    area.setFocus();
    area.addListener(SWT.Dispose, event -> reading.discard());
  }

  @Override
  protected boolean read() {
    return imported.isPresent();
  }

  /** The controls, which exist once the dialog is filled. */
  private final class Form {
    private final Optional<TablePicker> picker;
    private final Map<String, Text> fields = new HashMap<>();
    private final Composite vaccines;
    private final Notes outcome;

    /** For each vaccine that a table of deliveries names and the scenario lacks, the preset to add it as. */
    private final Map<String, Combo> presets = new LinkedHashMap<>();

    Form(Composite area) {
      picker = addition.kind.map(
          kind -> new TablePicker(area, session.workspace(), prompts, kind, this::changed));
      Composite grid = picker.map(TablePicker::settings).orElseGet(() -> Controls.grid(area, 3));
      switch (addition) {
        case DELIVERIES, GIVEN -> add("startDate", grid, "the scenario's");
        case RISK_GROUPS -> {
          add("fatalityColumn", grid, "automatic");
          picker.ifPresent(TablePicker::hideFindings);
        }
        case OUTCOME -> add("outcome", grid, "admissions");
        case COMMUTING -> add("awayShare", grid, "a third");
        case MAP -> {
          Text file = add("file", grid, "a GeoJSON file");
          Controls.button(
              grid,
              "Browse\u2026",
              () -> prompts
                  .fileToOpen("Choose a map", "*.geojson;*.json")
                  .ifPresent(path -> file.setText(path.toString())));
        }
        default -> {}
      }
      if (addition == Addition.COMMUTING || addition == Addition.MAP) {
        add("regionMap", grid, "as in Anvers=Antwerpen");
      }
      vaccines = Controls.grid(area, 4);
      outcome = new Notes(area);
      ((GridData) outcome.getLayoutData()).heightHint = convertHeightInCharsToPixels(OUTCOME_LINES);
    }

    private Text add(String key, Composite grid, String whenEmpty) {
      Controls.label(grid, FieldNames.label(key));
      Text field = key.equals("startDate")
          ? DateField.create(grid, whenEmpty, session.document().scenario()::startDate)
          : Controls.field(grid, whenEmpty);
      field.addListener(SWT.Modify, event -> changed());
      fields.put(key, field);
      return field;
    }

    private void changed() {
      reading.discard();
      show(Optional.empty(), Stream.empty());
      Optional<TableSource> table =
          picker.filter(TablePicker::isReadable).flatMap(TablePicker::source);
      if (addition == Addition.DELIVERIES && table.isPresent()) {
        Scenario scenario = session.document().scenario();
        reading.start(
            "Reading the deliveries",
            () -> new DeliveriesRequest(table.get(), Optional.empty()).unknownVaccines(scenario),
            names -> {
              offer(names);
              attempt(table);
            },
            message -> attempt(table));
      } else if (table.isPresent() || picker.isEmpty() && !text("file").isEmpty()) {
        attempt(table);
      }
    }

    private void offer(List<String> unknown) {
      if (!unknown.equals(List.copyOf(presets.keySet()))) {
        presets.clear();
        Stream.of(vaccines.getChildren()).forEach(Control::dispose);
        for (String name : unknown) {
          Controls.label(vaccines, "Add " + name + " as");
          presets.put(
              name,
              Controls.choice(
                  vaccines,
                  Stream.of(VaccinePreset.values()).map(VaccinePreset::title).toList(),
                  index -> changed()));
        }
        getShell().layout(true, true);
      }
    }

    private void attempt(Optional<TableSource> table) {
      try {
        Additions additions = additions(table);
        Scenario open = session.document().scenario();
        Scenario dated = open.toBuilder()
            .startDate(value("startDate", DayOrDate::parseDate).or(open::startDate))
            .build();
        reading.start(
            "Importing",
            () -> additions.applyTo(dated),
            result -> show(
                Optional.of(result),
                Stream.concat(
                    Notes.Note.all("", summary(open, result.scenario())),
                    Notes.Note.remarks(result.warnings(), result.notes()))),
            message -> refuse(
                table.map(source -> message.replace(source.file() + ": ", "")).orElse(message)));
      } catch (InvalidInputException | InvalidPathException invalid) {
        refuse(
            invalid instanceof InvalidInputException
                ? Jobs.describe(invalid)
                : "That is no name of a file.");
      }
    }

    private Additions additions(Optional<TableSource> table) {
      Additions additions = new Additions().regionMap(TableSource.items(text("regionMap")));
      presets.forEach((name, preset) ->
          additions.vaccine(name, VaccinePreset.values()[preset.getSelectionIndex()]));
      value("awayShare", NumberStyle::number).ifPresent(additions::awayShare);
      return switch (addition) {
        case DELIVERIES -> additions.deliveries(table.orElseThrow());
        case GIVEN -> additions.given(table.orElseThrow());
        case RISK_GROUPS ->
          additions.riskGroups(table.orElseThrow(), value("fatalityColumn", name -> name));
        case SUSCEPTIBILITY -> additions.susceptibility(table.orElseThrow());
        case OUTCOME ->
          additions.outcome(
              value("outcome", name -> name).orElse("admissions"), table.orElseThrow());
        case COMMUTING -> additions.commuting(table.orElseThrow());
        case MAP -> {
          session.workspace().readFiles().add("Map", Path.of(text("file")));
          yield additions.map(Path.of(text("file")));
        }
      };
    }

    private List<String> summary(Scenario before, Scenario after) {
      return addition == Addition.DELIVERIES
          ? List.of(DeliveriesSheet.sums(after))
          : before.equals(after) ? List.of("This changes nothing.") : List.of();
    }

    private <T> Optional<T> value(String key, Function<String, T> reader) {
      return FieldValue.optional(FieldNames.label(key), text(key), reader);
    }

    private String text(String key) {
      return Optional.ofNullable(fields.get(key))
          .map(field -> field.getText().strip())
          .orElse("");
    }

    private void refuse(String message) {
      show(Optional.empty(), Notes.Note.faults("Not read", List.of(message)));
    }

    private void show(Optional<Imported> result, Stream<Notes.Note> notes) {
      imported = result;
      outcome.show(notes.toList());
      check();
    }
  }
}
