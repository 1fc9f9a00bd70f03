package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.PlanReport;
import org.vaxplan.report.figure.CalibrationFigures;
import org.vaxplan.report.figure.ForecastFigures;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.RegionFigures;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.store.results.DailyPlanOutput;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.store.results.StrategyNames;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.editing.SurveillanceField;
import org.vaxplan.workbench.editing.SurveillanceForm;
import org.vaxplan.workbench.importing.SurveillanceDialog;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.TextDialog;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The coming week's doses, from surveillance files or a state, beside what to expect of them. */
public final class PlanView extends SurveillanceAnalysis<PlanSummary> {

  private final Session session;
  private final AnalysisPane<Question, PlanSummary> frame;
  private final Composite row;
  private final SashForm halves;

  private final Notes findings;

  /** Fills the parent. */
  @Inject
  public PlanView(Composite parent, Session session, Prompts prompts) {
    super(session);
    this.session = session;
    parent.setLayout(new FillLayout());
    halves = new SashForm(parent, SWT.HORIZONTAL);
    frame = new AnalysisPane<>(new Composite(halves, SWT.NONE), session, "Planning the week", this);
    row = addButtons(
        frame,
        prompts,
        "Plan &This Week\u2026",
        new SurveillanceDialog.Task(
            "Plan This Week",
            "Plan",
            SurveillanceForm.TABLES,
            List.of(
                SurveillanceField.DATE,
                SurveillanceField.STRATEGY,
                SurveillanceField.PACE,
                SurveillanceField.OUTLOOK,
                SurveillanceField.DRAWS),
            form -> form.plan(session.strategies().catalog())));
    frame.addResultButton(
        row,
        "Det&ails\u2026",
        shown -> new TextDialog(parent.getShell(), "This Week's Plan", shown.text()).open());
    Exports exports = new Exports(session, prompts);
    frame.addResultButton(
        row,
        "E&xport Report\u2026",
        ifCurrent(
            prompts,
            shown -> exports.page(
                shown.scenario(),
                "-plan.html",
                provenance -> PlanReport.html(
                    shown.plan(), shown.result().notes(), shown.result().warnings(), provenance))));
    frame.addResultButton(
        row,
        "Export D&oses\u2026",
        ifCurrent(
            prompts,
            shown -> exports.write(
                "Export the doses, as .xlsx or .csv",
                shown.scenario(),
                "-plan.xlsx",
                file -> export(file, new DailyPlanOutput(shown.plan())))));
    Composite advice = Controls.page(new Composite(halves, SWT.NONE));
    Controls.heading(advice, "What to expect");
    findings = new Notes(advice);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 10).applyTo(findings);

    halves.setWeights(7, 3);
    Updates.whenShown(
        halves,
        this::showFindings,
        frame.analysis().changed(),
        session.document().changed());
  }

  /** Gives the first button the keyboard. */
  @Focus
  public void focus() {
    row.setFocus();
  }

  @Override
  public PlanSummary work(Question question, Monitor monitor) {
    return PlanSummary.of(
        question.form().plan(session.strategies().catalog()).run(question.scenario(), monitor));
  }

  @Override
  public Map<String, Supplier<Exhibit>> figures(PlanSummary shown) {
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    figures.put(
        "The week",
        () -> Exhibit.of(
            shown.title(),
            "Planned by " + StrategyNames.of(shown.plan().run().strategy()) + ".",
            shown.week()));
    if (!shown.scenario().regions().isEmpty()) {
      figures.put(
          "Shipments",
          () -> Exhibit.of(
              RegionFigures.shipments(shown.plan().week()),
              RegionTables.shipments(shown.plan().week())));
    }
    figures.put("Worth changing", () -> ValueView.worthChanging(shown.plan().run()));
    figures.put("Outlook", () -> Exhibit.of(ForecastFigures.outlook(shown.plan())));
    figures.put(
        "Doses ahead",
        () -> Exhibit.of(new StrategyPanels(
                new Comparison(shown.scenario(), List.of(shown.plan().run())))
            .doses()));
    shown
        .plan()
        .evidence()
        .filter(evidence -> evidence.fit().hasReports())
        .map(evidence -> new CalibrationFigures(evidence.fit()))
        .ifPresent(fit -> {
          figures.put("The fit", () -> Exhibit.of(fit.streams()));
          figures.put("R over time", () -> Exhibit.of(fit.reproduction()));
        });
    return figures;
  }

  @Override
  public List<Notes.Note> notes(PlanSummary shown) {
    return Notes.Note.remarks(shown.result().warnings(), shown.result().notes()).toList();
  }

  @Override
  public Map<String, Double> keyFigures(PlanSummary shown) {
    return shown.keyFigures();
  }

  @Override
  public Scenario scenario(PlanSummary shown) {
    return shown.scenario();
  }

  @Override
  public Panels introduction() {
    return FigurePane.message(
        "Who should be vaccinated this week?",
        "Give the deaths, cases or admissions and the doses so far, and today's date. The scenario is fitted to them, and the plan gives each day's doses by group, what to expect, and how sure the advice is. If you know how many people are susceptible, infected and recovered today, you can give that state instead.");
  }

  /** A file does not show that it is out of date, so the user is asked first. */
  private Consumer<PlanSummary> ifCurrent(Prompts prompts, Consumer<PlanSummary> export) {
    return shown -> {
      session.document().finishEditing();
      if (frame.isCurrent()
          || prompts.ask(
                  "Export all the same?",
                  "This plan is out of date: it was made before your last edits.",
                  List.of("Cancel", "Export"))
              == 1) {
        export.accept(shown);
      }
    };
  }

  /** The findings take no room until there is a plan. */
  private void showFindings() {
    Optional<PlanSummary> result = frame.analysis().result();
    halves.getChildren()[1].setVisible(result.isPresent());
    halves.layout();
    findings.setForeground(frame.isCurrent() ? Theme.ink() : Theme.muted());
    result.ifPresent(
        shown -> findings.show(shown.findings().stream().map(PlanView::withLead).toList()));
  }

  /** The words before a finding's colon are shown in bold. */
  private static Notes.Note withLead(String finding) {
    String[] parts = finding.split(": ", 2);
    return new Notes.Note(parts.length > 1 ? parts[0] : "", parts[parts.length - 1], false);
  }
}
