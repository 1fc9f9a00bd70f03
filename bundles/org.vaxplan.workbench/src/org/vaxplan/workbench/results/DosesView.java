package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.workbench.session.Session;

/** Each strategy's doses by age. */
public final class DosesView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public DosesView(Composite parent, Session session) {
    super(parent, session, "");
  }

  @Override
  Map<String, Supplier<Panels>> figures(Comparison comparison, Palette palette) {
    return Map.of("Doses", new StrategyPanels(comparison)::doses);
  }
}
