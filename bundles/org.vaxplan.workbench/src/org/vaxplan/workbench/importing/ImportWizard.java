package org.vaxplan.workbench.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.tables.importing.Bands;
import org.vaxplan.tables.importing.ImportRequest;
import org.vaxplan.tables.importing.Participants;
import org.vaxplan.tables.inspection.TableKind;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.editing.FieldNames;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Prompts;

/** Makes a scenario from a contact matrix, a population and, if there are any, tables of risks. */
public final class ImportWizard extends Wizard {

  private final FileActions files;

  private final TablesPage contacts;
  private final TablesPage population;
  private final TablesPage risks;
  private final ScenarioPage last;
  private Supplier<Optional<String>> region = Optional::empty;
  private Consumer<ImportRequest.Builder> matrixSettings = request -> {};

  /** The scenario that it makes opens beside the others. */
  public ImportWizard(Session session, Prompts prompts, FileActions files) {

    this.files = files;

    Jobs jobs = session.jobs();
    contacts = new TablesPage(
        "Contacts",
        "A matrix of daily contacts between age groups: bare, labelled, long, or stacked by setting.",
        session.workspace(),
        prompts,
        new TablesPage.Wanted("Contacts", TableKind.CONTACTS));
    population = new TablesPage(
        "Population",
        "People by age, in years or in bands. If the file holds many countries, keep only the rows of yours. To plan by region, name the column of regions.",
        session.workspace(),
        prompts,
        new TablesPage.Wanted("Population", TableKind.POPULATION));
    risks = new TablesPage(
        "Risks by age",
        "All three are optional. Without a table of fatality, that of COVID-19 in 2020 is used.",
        session.workspace(),
        prompts,
        new TablesPage.Wanted("Fatality", TableKind.FATALITY),
        new TablesPage.Wanted("ICU risk", TableKind.ICU_RISK),
        new TablesPage.Wanted("Life expectancy", TableKind.LIFE_EXPECTANCY));
    last = new ScenarioPage(jobs, this::request);
    setWindowTitle("Import Tables");
    List.of(contacts, population, risks, last).forEach(this::addPage);
  }

  /** Shows it until it is finished or cancelled. */
  public void open(Shell parent) {
    WizardDialog dialog = new WizardDialog(parent, this);
    dialog.setMinimumPageSize(920, 500);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public void createPageControls(@Nullable Composite parent) {
    super.createPageControls(parent);
    List.of(population, risks)
        .forEach(page -> page.tryOut(() ->
            request(ScenarioPage.FIRST_R0, ScenarioPage.FIRST_INFECTIOUS_DAYS).build()));
    Text column = population
        .picker(0)
        .addField(FieldNames.label("region"), "none: one nation", population::check);
    column.setToolTipText(
        "To plan region by region, name the column that holds the regions. Without it, they are added up.");
    region = () -> Optional.of(column.getText().strip()).filter(name -> !name.isEmpty());
    TablePicker picker = contacts.picker(0);
    Controls.label(picker.settings(), FieldNames.label("participants"));
    Combo participants =
        Controls.choice(picker.settings(), List.of("rows", "columns"), index -> {});
    participants.setToolTipText("Where the matrix has the people whose contacts it counts.");
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(participants);
    Text bands = picker.addField(TablePicker.label("bands"), "automatic", () -> {});
    bands.setToolTipText("For a matrix without labels: each row's first age, as in 0,18,65.");
    Button balance = Controls.check(picker.settings(), FieldNames.label("balance"), on -> {});
    balance.setToolTipText("Makes the contacts that two groups report with each other agree.");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(balance);
    matrixSettings = request -> {
      request
          .participants(
              participants.getSelectionIndex() == 0 ? Participants.ROWS : Participants.COLUMNS)
          .balance(balance.getSelection());
      FieldValue.optional(TablePicker.label("bands"), bands.getText(), Bands::parse)
          .ifPresent(request::contactBands);
    };
  }

  @Override
  public boolean performFinish() {

    last.scenario().ifPresent(files::openUnsaved);
    return last.scenario().isPresent();
  }

  private ImportRequest.Builder request(double r0, double infectiousDays) {
    ImportRequest.Builder request = ImportRequest.builder(
        contacts.picker(0).source().orElseThrow(),
        population.picker(0).source().orElseThrow(),
        r0,
        infectiousDays);
    matrixSettings.accept(request);
    region.get().ifPresent(request::region);
    risks.picker(0).source().ifPresent(request::fatality);
    risks.picker(1).source().ifPresent(request::icuRisk);
    risks.picker(2).source().ifPresent(request::lifeExpectancy);
    return request;
  }
}
