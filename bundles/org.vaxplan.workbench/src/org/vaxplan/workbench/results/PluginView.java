package org.vaxplan.workbench.results;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.charts.ScreenColours;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.session.Jobs;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.views.ComparisonResults;
import org.vaxplan.workbench.views.ResultsView;
import org.vaxplan.workbench.views.StrategyResult;
import org.vaxplan.workbench.widgets.Banner;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Theme;
import org.vaxplan.workbench.widgets.Updates;

/** Hosts a plugin's {@link ResultsView}: hands it the results, and shows its faults in its own tab. */
public final class PluginView {
  private record Shown(Scenario scenario, List<StrategyResult> runs) implements ComparisonResults {}

  private record ShownRun(
      String strategy, Trajectory course, Outcomes outcomes, List<String> warnings, RGB colour)
      implements StrategyResult {}

  private final Session session;
  private final String plugin;
  private final Banner banner;
  private final Composite content;

  /**
   * @param plugin the id of the plugin, for messages
   * @param factory loads the plugin's class
   */
  public PluginView(
      Composite parent, Session session, String plugin, Callable<ResultsView> factory) {
    this.session = session;
    this.plugin = plugin;
    Composite page = Controls.figurePage(parent);
    banner = new Banner(page, "Run", session.results()::run);
    content = new Composite(page, SWT.NONE);
    content.setLayout(new FillLayout());
    content.setBackground(Theme.paper());
    Controls.fill(content);
    try {
      ResultsView view = factory.call();
      view.create(content);
      Updates.whenShown(page, () -> refresh(view), session.results().changed());
    } catch (Exception | LinkageError | StackOverflowError fault) {
      fail(fault);
    }
  }

  private void refresh(ResultsView view) {
    Comparison comparison = session.results().comparison();
    try {
      view.show(new Shown(
          comparison.scenario(),
          comparison.completed().stream().map(this::shown).toList()));
      Controls.reveal(content, true);
      if (session.document().refusal().isPresent()) {
        banner.note(session.document().refusal().orElseThrow());
      } else if (session.results().waiting().isEmpty()) {
        banner.clear();
      } else {
        banner.caution("Not yet run on the scenario as it is now: "
            + String.join(", ", session.results().waiting()) + ".");
      }
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      fail(fault);
    }
  }

  private StrategyResult shown(Run.Completed run) {
    return new ShownRun(
        run.strategy(),
        run.course(),
        run.outcomes(),
        run.warnings(),
        ScreenColours.of(session.selection().palette().colour(run.strategy())).getRGB());
  }

  private void fail(Throwable fault) {
    Controls.reveal(content, false);
    banner.error("This view, from the plugin " + plugin + ", failed: " + Jobs.describe(fault));
  }
}
