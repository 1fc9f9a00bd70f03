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
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.report.EnsembleFindings;
import org.vaxplan.report.EnsembleReport;
import org.vaxplan.report.figure.EnsembleFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.EnsembleTables;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.AnalysisFolders;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.editing.FieldValue;
import org.vaxplan.workbench.editing.NumberStyle;
import org.vaxplan.workbench.inputs.UncertaintyDialog;
import org.vaxplan.workbench.session.Analysis;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.StoredExperiment;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;

/** The ticked strategies, run on many draws from the scenario's uncertainty. */
public final class EnsembleView {
  private record Question(
      Scenario scenario, List<String> strategies, int draws, long seed, Measure objective) {}

  private final Session session;
  private final AnalysisPane<Question, StoredExperiment<EnsembleOutput>> frame;
  private final Text draws;
  private final Text seed;
  private final RankingCombo objective;

  /** Fills the parent. */
  @Inject
  public EnsembleView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    frame = new AnalysisPane<>(parent, session, "Running the ensemble", new Drawing());
    Composite row = Controls.flow(frame.bar());
    frame.addRunButton(row, "Run Ensemble", this::run);
    draws = frame.addField(row, "Draws", Integer.toString(Ensemble.DEFAULT_DRAWS));
    seed = frame.addField(row, "Seed", "1");
    draws.setLayoutData(new RowData(36, SWT.DEFAULT));
    seed.setLayoutData(new RowData(16, SWT.DEFAULT));
    seed.setToolTipText("The same seed gives the same draws.");
    objective = new RankingCombo(row, session.document(), frame::settingsChanged);
    Controls.button(
        row,
        "Edit Uncertainty\u2026",
        () -> new UncertaintyDialog(parent.getShell(), session.document()).open());
    frame.addFolderButtons(row, prompts, "ensemble", StoredExperiment::save, EnsembleView::open);
    frame.addResultButton(row, "Report\u2026", stored -> {
      EnsembleOutput output = stored.output();
      Palette palette = session.selection().palette();
      new Exports(session, prompts)
          .page(
              output.experiment().scenario(),
              "-ensemble.html",
              provenance -> EnsembleReport.html(output, palette, provenance));
    });
  }

  private static Analysis.Answer<Question, StoredExperiment<EnsembleOutput>> open(Path folder) {
    StoredExperiment<EnsembleOutput> stored = StoredExperiment.open(EnsembleOutput.class, folder);
    Ensemble ensemble = stored.output().experiment();
    return new Analysis.Answer<>(
        new Question(
            ensemble.scenario(),
            ensemble.strategies(),
            ensemble.size(),
            ensemble.seed(),
            stored.output().objective()),
        stored);
  }

  private void run() {
    if (isCertain() && !session.selection().included().isEmpty()) {
      session
          .document()
          .edit(scenario -> scenario.toBuilder().uncertainty(Ensemble.SUGGESTED).build());
    }
    frame.start();
  }

  private boolean isCertain() {
    return session.document().scenario().uncertainty().equals(Uncertainty.NONE);
  }

  private final class Drawing
      implements AnalysisPane.Kind<Question, StoredExperiment<EnsembleOutput>> {
    @Override
    public Question question() {
      return new Question(
          session.document().scenario(),
          session.selection().required(),
          FieldValue.read("Draws", draws.getText(), NumberStyle::whole),
          FieldValue.read("Seed", seed.getText(), NumberStyle::whole),
          objective.chosen());
    }

    @Override
    public StoredExperiment<EnsembleOutput> work(Question question, Monitor monitor) {
      return session
          .ensembles()
          .run(
              EnsembleOutput.class,
              question,
              new Ensemble(
                  question.scenario(), question.strategies(), question.draws(), question.seed()),
              question.objective(),
              session.strategies().catalog(),
              monitor);
    }

    @Override
    public Optional<StoredExperiment<EnsembleOutput>> soFar(Question question) {
      return session
          .ensembles()
          .soFar(question, question.objective(), session.strategies().catalog());
    }

    @Override
    public void restore(Question question) {
      draws.setText(Integer.toString(question.draws()));
      seed.setText(Long.toString(question.seed()));
      objective.choose(question.objective());
    }

    @Override
    public Optional<AnalysisFolders.Origin> origin(StoredExperiment<EnsembleOutput> stored) {
      return Optional.of(AnalysisFolders.Origin.of(stored.output().experiment()));
    }

    @Override
    public Map<String, Supplier<Exhibit>> figures(StoredExperiment<EnsembleOutput> stored) {
      EnsembleOutput output = stored.output();
      EnsembleFigures made = new EnsembleFigures(output, session.selection().palette());
      Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
      figures.put("Share of wins", () -> Exhibit.of(made.wins()));
      figures.put("Curves with bands", () -> Exhibit.of(made.bands()));
      figures.put("Each apart", () -> Exhibit.of(made.deathsApart()));
      figures.put(output.objective().title(), () -> Exhibit.of(made.figures()));
      made.gains().ifPresent(gains -> figures.put("Gain", () -> Exhibit.of(gains)));
      EnsembleTables tables = new EnsembleTables(output);
      made.plane().ifPresent(plane -> {
        figures.put(
            "Value for money",
            () -> Exhibit.of("Value for money", tables.economicLegend(), tables.economicRows()));
        figures.put("Cost and health", () -> Exhibit.of(plane));
      });
      made.acceptability()
          .ifPresent(curve -> figures.put("Acceptability", () -> Exhibit.of(curve)));
      if (!output.experiment().scenario().regions().isEmpty()) {
        figures.put(
            "Regions",
            () -> Exhibit.of(
                "Each region", tables.regionLegend(), tables.regionRows(Scenario.MAX_REGIONS)));
      }
      figures.put("What matters most", () -> Exhibit.of(made.influences()));
      return figures;
    }

    @Override
    public List<Notes.Note> notes(StoredExperiment<EnsembleOutput> stored) {
      EnsembleOutput output = stored.output();
      boolean guessed = output.experiment().scenario().uncertainty().equals(Ensemble.SUGGESTED);
      List<String> findings = new ArrayList<>(EnsembleFindings.of(output));
      if (guessed && !findings.isEmpty()) {
        findings.set(
            0,
            findings.get(0)
                + " The uncertainty is a general guess, not an estimate for this scenario: edit it to give your own.");
      }
      return Stream.of(
              Notes.Note.faults("Failed", output.sentences(true)),
              Notes.Note.all("", findings),
              Notes.Note.remarks(output.warnings(), List.of()))
          .flatMap(part -> part)
          .toList();
    }

    @Override
    public Scenario scenario(StoredExperiment<EnsembleOutput> stored) {
      return stored.output().experiment().scenario();
    }

    @Override
    public boolean resumes() {
      return true;
    }

    @Override
    public Panels introduction() {
      return FigurePane.message(
          "Does the advice survive if the model is wrong?",
          "An ensemble runs the ticked strategies on many possible epidemics, and shows how often each is best."
              + (isCertain()
                  ? " This scenario states no uncertainty yet, so Run Ensemble adds a general guess to it: on R0, death rates, first infections, efficacy, supply, and late and noisy reports. Edit Uncertainty shows the numbers."
                  : ""));
    }
  }
}
