package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;

/** The daily bound on deaths, against the deaths that followed. */
public final class BoundView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public BoundView(Composite parent, Session session) {
    super(parent, session, "");
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    return Map.of("Bound", () -> Exhibit.of(new StrategyPanels(comparison).bounds()));
  }
}
