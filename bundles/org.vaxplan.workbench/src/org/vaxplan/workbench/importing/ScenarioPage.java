package org.vaxplan.workbench.importing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.importing.Bands;
import org.vaxplan.tables.importing.DiseasePreset;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.records.DayOrDate;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.inputs.ContactsPreview;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.DateField;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.VirtualTable;

/** The last page: the disease and the campaign, beside the scenario that they give. */
final class ScenarioPage extends ImportPage {
  static final double FIRST_R0 = 1.5;
  static final double FIRST_INFECTIOUS_DAYS = 6;

  private final Importing importing;
  private final BiFunction<Double, Double, ImportRequest.Builder> tables;
  private final Map<String, Text> fields = new HashMap<>();
  private Optional<DiseasePreset> disease = Optional.empty();
  private Optional<Preview> preview = Optional.empty();
  private Optional<Scenario> scenario = Optional.empty();

  private record Preview(VirtualTable groups, ContactsPreview contacts, Notes notes) {}

  /**
   * @param tables starts a request from the earlier pages, given R0 and the days infectious
   */
  ScenarioPage(Jobs jobs, BiFunction<Double, Double, ImportRequest.Builder> tables) {
    super(
        "The scenario",
        "Pick a disease or give its R0 and days infectious, give the date of day 0, and check the result. All of it can be edited afterwards.");
    this.importing = new Importing(jobs);
    this.tables = tables;
  }

  /** What the pages now give, if that is a valid scenario. */
  Optional<Scenario> scenario() {
    return scenario;
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      refresh();
    } else {
      forget();
    }
  }

  @Override
  void fill(Composite area) {
    Composite form = Controls.grid(area, 6);
    add(form, "Name", "Imported scenario", "");
    Controls.label(form, "Disease");
    List<String> diseases = Stream.concat(
            Stream.of("Other"), Stream.of(DiseasePreset.values()).map(DiseasePreset::title))
        .toList();
    Combo choice = Controls.choice(
        form,
        diseases,
        index -> choose(Stream.of(DiseasePreset.values())
            .filter(each -> each.ordinal() == index - 1)
            .findFirst()));
    choice.setToolTipText(
        "A preset fills in the stages, the fatality and the outcomes with illustrative values.");
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(choice);
    add(form, FieldNames.label("startDate"), "", "as in 2021-01-01");
    add(form, FieldNames.label("r0"), NumberStyle.plain(FIRST_R0), "");
    add(form, FieldNames.label("infectiousDays"), NumberStyle.plain(FIRST_INFECTIOUS_DAYS), "");
    add(form, FieldNames.label("bands"), "", "as in 0,25,65");
    add(form, FieldNames.label("days"), Integer.toString(ImportRequest.DEFAULT_DAYS), "");
    add(form, FieldNames.label("infected"), "", "0.05% of the people");
    add(form, FieldNames.label("dailyCapacity"), "", "0.5% of the people");
    add(form, FieldNames.label("startDay"), "0", "");
    Composite result = Controls.grid(area, 2);
    Controls.fill(result);
    ((GridLayout) result.getLayout()).makeColumnsEqualWidth = true;
    VirtualTable groups = new VirtualTable(result);
    ((GridData) groups.control().getLayoutData()).horizontalSpan = 1;
    ContactsPreview contacts = new ContactsPreview(result);
    Notes notes = new Notes(area);
    ((GridData) notes.getLayoutData()).heightHint =
        6 * (notes.getLineHeight() + notes.getLineSpacing());
    preview = Optional.of(new Preview(groups, contacts, notes));
    area.addListener(SWT.Dispose, event -> importing.discard());
  }

  private void add(Composite form, String label, String text, String whenEmpty) {
    Controls.label(form, label);
    Text field = label.equals(FieldNames.label("startDate"))
        ? DateField.create(form, whenEmpty, Optional::empty)
        : Controls.field(form, whenEmpty);
    field.setText(text);
    field.addListener(SWT.Modify, event -> refresh());
    fields.put(label, field);
  }

  private void choose(Optional<DiseasePreset> chosen) {
    disease = chosen;
    chosen.ifPresent(preset -> Map.of(
            "r0", preset.r0(), "infectiousDays", preset.infectiousDays(), "days", (double)
                preset.days())
        .forEach((key, value) -> Objects.requireNonNull(fields.get(FieldNames.label(key)))
            .setText(NumberStyle.plain(value))));
    refresh();
  }

  private void forget() {
    importing.discard();
    scenario = Optional.empty();
    setPageComplete(false);
  }

  private void refresh() {
    forget();
    importing.start(this::request, this::show, this::refuse);
  }

  private ImportRequest request() {
    ImportRequest.Builder request = tables
        .apply(required("r0", NumberStyle::number), required("infectiousDays", NumberStyle::number))
        .name(text("Name"))
        .days(required("days", NumberStyle::whole))
        .startDay(required("startDay", this::day));
    disease.ifPresent(request::preset);
    optional("startDate", DayOrDate::parseDate).ifPresent(request::startDate);
    optional("bands", Bands::parse).ifPresent(request::bands);
    optional("infected", NumberStyle::count).ifPresent(request::infected);
    optional("dailyCapacity", NumberStyle::count).ifPresent(request::dailyCapacity);
    return request.build();
  }

  private int day(String text) {
    if (NumberStyle.isNumber(text)) {
      return NumberStyle.whole(text);
    }
    LocalDate date = DayOrDate.parseDate(text);
    return (int) ChronoUnit.DAYS.between(
        optional("startDate", DayOrDate::parseDate)
            .orElseThrow(() ->
                new InvalidInputException("", "give a day's number, or the date of day 0 first.")),
        date);
  }

  private <T> T required(String key, Function<String, T> reader) {
    return FieldValue.read(FieldNames.label(key), text(FieldNames.label(key)), reader);
  }

  private <T> Optional<T> optional(String key, Function<String, T> reader) {
    return FieldValue.optional(FieldNames.label(key), text(FieldNames.label(key)), reader);
  }

  private String text(String label) {
    return Objects.requireNonNull(fields.get(label)).getText().strip();
  }

  private void show(Imported imported) {
    Scenario made = imported.scenario();
    Preview shown = preview.orElseThrow();
    shown
        .groups()
        .show(
            List.of("Ages", "Population", "Contacts a day", "Fatality"),
            IntStream.range(0, made.groupCount())
                .mapToObj(k -> {
                  Group group = made.nationalGroups().get(k);
                  return List.of(
                      group.name(),
                      Numbers.grouped(group.population(), 0),
                      Numbers.grouped(made.groupContacts().total(k), 2),
                      Numbers.significant(100 * group.deathRate() / group.removalRate(), 2) + "%");
                })
                .toList());

    shown.contacts().show(Optional.of(made));
    shown
        .notes()
        .show(Stream.concat(
                Notes.Note.faults("Warning", Importing.texts(imported.warnings())),
                Notes.Note.all("Note", Importing.texts(imported.notes())))
            .toList());
    scenario = Optional.of(made);
    setPageComplete(true);
  }

  private void refuse(String message) {
    Preview shown = preview.orElseThrow();
    shown.groups().clear();
    shown.contacts().show(Optional.empty());
    shown.notes().show(List.of(new Notes.Note("To mend", message, true)));
  }
}
