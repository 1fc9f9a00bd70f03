package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.SweepFindings;
import org.vaxplan.report.SweepReport;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.SweepFigures;
import org.vaxplan.store.ensemble.SweepOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.AnalysisFolders;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.editing.SweepChoice;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.StoredExperiment;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** One or two parameters over a grid, as heat maps of the best rule and of the gain from optimising. */
public final class SweepView {
  private static final String NOTHING = "Nothing";

  private record Question(Sweep sweep, Measure objective) {}

  private final Session session;
  private final AnalysisPane<Question, StoredExperiment<SweepOutput>> frame;
  private final AxisRow down;
  private final AxisRow across;
  private final Combo entrants;
  private final RankingCombo objective;

  /** Fills the parent. */
  @Inject
  public SweepView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    frame = new AnalysisPane<>(parent, session, "Running the sweep", new Sweeping());
    Composite row = Controls.flow(frame.bar());
    frame.addRunButton(row, "Run Sweep", frame::start);
    Controls.label(row, "Compare");
    entrants = Controls.choice(
        row,
        List.of("the simple rules and optimal", "the ticked strategies"),
        index -> frame.settingsChanged());
    objective = new RankingCombo(row, session.document(), frame::settingsChanged);
    frame.addFolderButtons(row, prompts, "sweep", StoredExperiment::save, SweepView::open);
    frame.addResultButton(row, "Report\u2026", stored -> {
      SweepOutput output = stored.output();
      Palette palette = session.selection().palette();
      new Exports(session, prompts)
          .page(
              output.experiment().scenario(),
              "-sweep.html",
              provenance -> SweepReport.html(output, palette, provenance));
    });
    Composite axes = Controls.grid(frame.bar(), 9);
    ((GridData) axes.getLayoutData()).horizontalAlignment = SWT.BEGINNING;
    down = new AxisRow(axes, SweepChoice.R0, false);
    across = new AxisRow(axes, SweepChoice.DAILY_CAPACITY, true);
  }

  private static Analysis.Answer<Question, StoredExperiment<SweepOutput>> open(Path folder) {
    StoredExperiment<SweepOutput> stored = StoredExperiment.open(SweepOutput.class, folder);
    return new Analysis.Answer<>(
        new Question(stored.output().experiment(), stored.output().objective()), stored);
  }

  /** What one axis varies, from where to where, in how many steps. */
  private final class AxisRow {
    private final Combo what;
    private final Text from;
    private final Text to;
    private final Spinner steps;

    private final boolean optional;
    private List<SweepChoice> offered = List.of();

    AxisRow(Composite row, SweepChoice first, boolean optional) {
      this.optional = optional;
      Controls.label(row, optional ? "Columns" : "Rows");
      what = Controls.choice(row, List.of(), index -> suggest());
      from = frame.addField(row, "from", "");
      to = frame.addField(row, "to", "");
      List.of(from, to).forEach(field -> ((GridData) field.getLayoutData()).widthHint = 80);
      Controls.label(row, "in");
      steps = new Spinner(row, SWT.BORDER);
      steps.setValues(SweepChoice.STEPS, 2, SweepAxis.MAX_NUMBERS - 1, 0, 1, 5);
      Controls.label(row, "values");
      steps.addListener(SWT.Modify, event -> frame.settingsChanged());
      offer(Optional.of(first));
      suggest();
      Updates.whenShown(row, this::followScenario, session.document().changed());
    }

    /** Shows an axis, if it varies something that is offered here; an empty one is "Nothing". */
    void show(Optional<SweepAxis> axis) {
      offer(axis.map(shown -> new SweepChoice(shown.varied())));
      suggest();
      axis.filter(shown -> offered.contains(new SweepChoice(shown.varied())))
          .map(SweepAxis::numbers)
          .ifPresent(numbers -> {
            from.setText(NumberStyle.plain(numbers.get(0)));
            to.setText(NumberStyle.plain(numbers.get(numbers.size() - 1)));
            steps.setSelection(numbers.size());
          });
    }

    Optional<SweepAxis> axis() {
      return choice()
          .map(choice -> choice.axis(from.getText(), to.getText(), steps.getSelection()));
    }

    private Optional<SweepChoice> choice() {
      return offered.stream().skip(what.getSelectionIndex()).findFirst();
    }

    /** A vaccine that is added or removed changes what there is to vary. */
    private void followScenario() {
      Optional<SweepChoice> before = choice();
      offer(before);
      if (!choice().equals(before)) {
        suggest();
      }
    }

    private void offer(Optional<SweepChoice> wanted) {
      offered = SweepChoice.offered(session.document().scenario());
      List<String> titles =
          new ArrayList<>(offered.stream().map(SweepChoice::title).toList());
      if (optional) {
        titles.add(NOTHING);
      }
      Controls.offer(
          what,
          titles,
          wanted
              .filter(offered::contains)
              .map(offered::indexOf)
              .orElse(optional ? offered.size() : 0));
    }

    private void suggest() {
      List<String> range = choice()
          .map(choice -> choice.range(session.document().scenario()))
          .orElse(List.of("", ""));
      from.setText(range.get(0));
      to.setText(range.get(1));
      List.of(from, to, steps).forEach(control -> control.setEnabled(choice().isPresent()));
    }
  }

  private final class Sweeping
      implements AnalysisPane.Kind<Question, StoredExperiment<SweepOutput>> {
    @Override
    public Question question() {
      return new Question(
          new Sweep(
              session.document().scenario(),
              entrants.getSelectionIndex() == 0
                  ? Sweep.DEFAULT_STRATEGIES
                  : session.selection().required(),
              Stream.of(down, across).flatMap(row -> row.axis().stream()).toList()),
          objective.chosen());
    }

    @Override
    public StoredExperiment<SweepOutput> work(Question question, Monitor monitor) {
      return session
          .sweeps()
          .run(
              SweepOutput.class,
              question,
              question.sweep(),
              question.objective(),
              session.strategies().catalog(),
              monitor);
    }

    @Override
    public void restore(Question question) {
      entrants.select(question.sweep().strategies().equals(Sweep.DEFAULT_STRATEGIES) ? 0 : 1);
      objective.choose(question.objective());
      down.show(question.sweep().axes().stream().findFirst());
      across.show(question.sweep().axes().stream().skip(1).findFirst());
    }

    /** The command line can sweep over lists of numbers that these fields cannot hold. */
    @Override
    public boolean stands(StoredExperiment<SweepOutput> stored) {
      return stored.wasOpenedFor(session.document().scenario());
    }

    @Override
    public Optional<AnalysisFolders.Origin> origin(StoredExperiment<SweepOutput> stored) {
      return Optional.of(AnalysisFolders.Origin.of(stored.output().experiment()));
    }

    @Override
    public Map<String, Supplier<Exhibit>> figures(StoredExperiment<SweepOutput> stored) {
      SweepOutput output = stored.output();
      SweepFigures made = new SweepFigures(output, session.selection().palette());
      Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
      figures.put("Best strategy", () -> Exhibit.of(made.panels()));
      made.coverage().ifPresent(figure -> figures.put("Coverage", () -> Exhibit.of(figure)));
      made.fairness()
          .ifPresent(figure -> figures.put("Price of fairness", () -> Exhibit.of(figure)));
      made.regions().ifPresent(figure -> figures.put("Regions", () -> Exhibit.of(figure)));
      return figures;
    }

    @Override
    public List<Notes.Note> notes(StoredExperiment<SweepOutput> stored) {
      SweepOutput output = stored.output();
      return Stream.of(
              Notes.Note.faults("Failed", output.sentences(true)),
              Notes.Note.all("", SweepFindings.of(output)),
              Notes.Note.remarks(output.warnings(), List.of()))
          .flatMap(part -> part)
          .toList();
    }

    @Override
    public Scenario scenario(StoredExperiment<SweepOutput> stored) {
      return stored.output().experiment().scenario();
    }

    @Override
    public boolean resumes() {
      return true;
    }

    @Override
    public Panels introduction() {
      return FigurePane.message(
          "Which strategy is best, and when?",
          "A sweep compares strategies in each cell of a grid, and maps the best simple rule and the gain from optimising.");
    }
  }
}
