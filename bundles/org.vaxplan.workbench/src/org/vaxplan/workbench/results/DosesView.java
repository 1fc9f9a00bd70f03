package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.PhaseFigure;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.report.figure.VaccinePanels;
import org.vaxplan.workbench.session.Session;

/** Each strategy's doses by age, with its coverage, stores and phases where it has them. */
public final class DosesView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public DosesView(Composite parent, Session session) {
    super(parent, session, "");
  }

  @Override
  Map<String, Supplier<Panels>> figures(Comparison comparison, Palette palette) {
    Map<String, Supplier<Panels>> figures = new LinkedHashMap<>();
    figures.put("Doses", new StrategyPanels(comparison)::doses);
    figures.putAll(new VaccinePanels(comparison).all());
    if (comparison.completed().stream().anyMatch(run -> run.announcement().isPresent())) {
      figures.put("Phases", () -> PhaseFigure.of(comparison, palette));
    }
    return figures;
  }
}
