package org.vaxplan.workbench.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.ScenarioTitles;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Banner;
import org.vaxplan.workbench.widgets.Choices;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Updates;

/** A view of the comparison's runs as figures. */
public abstract class ComparisonChart {
  /** How long the last figures may stay while brief runs are under way, so that they do not flicker. */
  private static final int HOLD_MILLIS = 700;

  /**
   * What is on the screen.
   *
   * @param runs those that are drawn
   * @param scenario what they were run on
   * @param choice the name of the figure
   * @param setting what else the figure depends on
   */
  public record Subject(List<Run> runs, Scenario scenario, String choice, Object setting) {}

  private final Session session;
  private final Banner banner;
  private final Composite bar;
  private final Choices choices;
  private final FigurePane pane;
  private final Runnable draw = this::draw;
  private boolean held;

  ComparisonChart(Composite parent, Session session, String first) {
    this.session = session;
    Composite page = Controls.figurePage(parent);
    banner = new Banner(page, "Run", session.results()::run);
    bar = Controls.flow(page);
    ((RowLayout) bar.getLayout()).marginLeft = Controls.MARGIN;
    Controls.reveal(bar, false);
    choices = new Choices(page, first, draw);
    pane = new FigurePane(page);

    Updates.whenShown(page, this::refresh, session.results().changed());
  }

  /** Gives the figure the keyboard. */
  @Focus
  public void focus() {
    pane.view().setFocus();
  }

  /** The figures to choose from, by name, in order. Each is worked out on another thread. */
  abstract Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette);

  /** What its figures depend on besides the runs. */
  Object setting() {
    return "";
  }

  /** The parent of controls above the figures. */
  final Composite bar() {
    return bar;
  }

  final FigurePane pane() {
    return pane;
  }

  private void refresh() {
    if (!session.results().endsSoon() || !(pane.subject() instanceof Subject)) {
      draw();
    } else if (!held) {
      held = true;
      pane.getDisplay().timerExec(HOLD_MILLIS, draw);
    }
  }

  final void draw() {
    held = false;
    if (pane.isDisposed()) {
      return;
    }
    pane.getDisplay().timerExec(-1, draw);
    Results results = session.results();
    Comparison comparison = results.comparison();
    warn(results, comparison);
    if (comparison.completed().isEmpty()) {
      choices.offer(List.of());
      pane.say(results.isRunning() ? "Running\u2026" : "No results", whyEmpty(results));
      return;
    }
    Map<String, Supplier<Exhibit>> figures =
        figures(comparison, session.selection().palette());
    String choice = choices.offer(List.copyOf(figures.keySet()));
    pane.show(
        ScenarioTitles.ofComparison(session),
        new Subject(comparison.runs(), comparison.scenario(), choice, setting()),
        Objects.requireNonNull(figures.get(choice)));
  }

  private void warn(Results results, Comparison comparison) {
    if (session.document().refusal().isPresent()) {
      banner.note(session.document().refusal().orElseThrow());
    } else if (!Results.sameEpidemic(comparison.scenario(), session.document().scenario())) {
      banner.caution("These charts are out of date: the scenario has changed since.");
    } else if (!results.waiting().isEmpty()) {
      banner.caution("Not shown, because not yet run on the scenario as it is now: "
          + String.join(", ", results.waiting()) + ".");
    } else {
      banner.clear();
    }
  }

  private static String whyEmpty(Results results) {
    if (results.isRunning()) {
      return "Each strategy's results appear here as it ends.";
    }
    return results.rows().isEmpty()
        ? "Tick or add a strategy under Strategies."
        : "No strategy has run to the end.";
  }
}
