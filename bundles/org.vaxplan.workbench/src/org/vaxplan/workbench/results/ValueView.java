package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.ValueForMoney;
import org.vaxplan.store.results.WorthChanging;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;

/** What the doses buy, in health and in money, and which limits are worth changing. */
public final class ValueView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public ValueView(Composite parent, Session session) {
    super(parent, session, "");
  }

  /** What a tenth more of each limit that binds a planner would gain. It solves a little, so call it off the display's thread. */
  static Exhibit worthChanging(Run.Completed run) {
    String title = "What is worth changing, under " + run.strategy();
    return new WorthChanging(run)
        .table()
        .map(table -> Exhibit.of(title, WorthChanging.NOTE, table))
        .orElse(
            Exhibit.of(
                FigurePane.message(
                    title,
                    "No limit was found that would gain anything. Only a complete plan, as optimal makes, tells this, and only where neither beds nor a deadline bind it.")));
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    if (comparison.scenario().economics().isPresent()) {
      figures.put("Value for money", () -> {
        ValueForMoney value = new ValueForMoney(comparison);
        return Exhibit.of(
            "Value for money", value.evaluationNote(), value.evaluation().orElseThrow());
      });
      figures.put(
          "Cost and health",
          () -> Exhibit.of(new ComparisonFigures(comparison, palette)
              .costAndHealth(new ValueForMoney(comparison))));
    }
    if (comparison.scenario().economics().isPresent()
        || !comparison.scenario().outcomes().isEmpty()) {
      figures.put("What the doses achieve", () -> {
        ValueForMoney value = new ValueForMoney(comparison);
        return value
            .yields()
            .map(table -> Exhibit.of("What the doses achieve", value.yieldsNote(), table))
            .orElse(Exhibit.of(
                FigurePane.message("What the doses achieve", "No strategy gives any doses.")));
      });
    }
    List<Run.Completed> planners = comparison.completed().stream()
        .filter(run -> run.strategy().matches("(optimal|mpc)(:.*)?"))
        .toList();
    planners.forEach(run -> figures.put(
        "Worth changing" + (planners.size() > 1 ? ": " + run.strategy() : ""),
        () -> worthChanging(run)));
    if (figures.isEmpty()) {
      figures.put(
          "",
          () -> Exhibit.of(
              FigurePane.message(
                  "What do the doses buy?",
                  "Give the scenario outcomes or costs under Describe to see that. To see which limits are worth changing, add the strategy optimal.")));
    }
    return figures;
  }
}
