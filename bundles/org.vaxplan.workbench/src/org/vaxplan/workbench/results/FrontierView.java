package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.FrontierReport;
import org.vaxplan.report.figure.FrontierFigure;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.store.results.FrontierOutput;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Notes;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** The fewest deaths for each eradication deadline. It is worked out when it is first looked at. */
public final class FrontierView {
  private final Session session;
  private final AnalysisPane<Scenario, Frontier> frame;

  /** Fills the parent. */
  @Inject
  public FrontierView(Composite parent, Session session, Prompts prompts) {
    this.session = session;
    frame = new AnalysisPane<>(parent, session, "Planning for each deadline", new Planning());
    Composite row = Controls.flow(frame.bar());
    frame.addRunButton(row, "Find the Frontier", frame::start);
    frame.addResultButton(
        row,
        "Export Report\u2026",
        frontier -> new Exports(session, prompts)
            .page(
                frontier.scenario(),
                "-frontier.html",
                provenance -> FrontierReport.html(frontier, Frontier.DEFAULT_POINTS, provenance)));
    Label hint = Controls.label(row, "Click a point to add its plan to the comparison.");
    hint.setForeground(Theme.muted());
    Updates.always(
        hint,
        () -> hint.setVisible(
            frame.analysis().result().filter(found -> !found.points().isEmpty()).isPresent()),
        frame.analysis().changed());
    frame.pane().view().onClick(strategy -> {
      session.selection().include(StrategySpec.parse(strategy));
      session.tell("Added " + strategy + " to the comparison.");
    });
    Updates.whenShown(row, this::follow, session.document().changed());
  }

  private void follow() {
    Scenario question = session.document().scenario();
    if (frame.analysis().canFollow(question, session.quick())) {
      frame.analysis().start(question, new Planning()::work);
    }
  }

  private final class Planning implements AnalysisPane.Kind<Scenario, Frontier> {
    @Override
    public Scenario question() {
      return session.document().scenario();
    }

    @Override
    public Frontier work(Scenario scenario, Monitor monitor) {
      return Frontier.compute(
          RunSetup.of(scenario),
          session.strategies().catalog(),
          Frontier.DEFAULT_POINTS,
          Parallel.allCores(),
          monitor);
    }

    @Override
    public Map<String, Supplier<Exhibit>> figures(Frontier frontier) {
      return Map.of("Frontier", () -> Exhibit.of(FrontierFigure.of(frontier)));
    }

    @Override
    public List<Notes.Note> notes(Frontier frontier) {
      return ComparisonTable.warnings(new FrontierOutput(frontier).plans()).entrySet().stream()
          .map(warning ->
              new Notes.Note(String.join(", ", warning.getValue()), warning.getKey(), false))
          .toList();
    }

    @Override
    public Scenario scenario(Frontier frontier) {
      return frontier.scenario();
    }

    @Override
    public Panels introduction() {
      return FigurePane.message(
          "What does an earlier end cost?",
          "For each deadline for eradication, this finds the plan with the fewest deaths.");
    }
  }
}
