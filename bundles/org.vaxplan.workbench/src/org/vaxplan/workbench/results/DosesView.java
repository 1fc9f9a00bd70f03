package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.report.figure.VaccinePanels;
import org.vaxplan.workbench.session.Session;

/** Each strategy's doses by age and, where vaccines are listed, its coverage and stores. */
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
    return figures;
  }
}
