package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Compartment;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;

/** The compartments by age: one of them under every strategy, or all of them under one. */
public final class AgesView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public AgesView(Composite parent, Session session) {
    super(parent, session, StrategyPanels.title(Compartment.INFECTED));
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    StrategyPanels panels = new StrategyPanels(comparison);
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    panels
        .compartments()
        .forEach(compartment -> figures.put(
            StrategyPanels.title(compartment), () -> Exhibit.of(panels.byAge(compartment))));
    comparison
        .completed()
        .forEach(
            run -> figures.put("All: " + run.strategy(), () -> Exhibit.of(panels.states(run))));
    return figures;
  }
}
