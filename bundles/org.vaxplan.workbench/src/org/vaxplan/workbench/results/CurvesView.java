package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.workbench.session.Session;

/** The strategies' curves, laid over each other. */
public final class CurvesView extends ComparisonChart {
  private static final String ALL = "All";

  /** Fills the parent. */
  @Inject
  public CurvesView(Composite parent, Session session) {
    super(parent, session, ALL);
  }

  @Override
  Map<String, Supplier<Panels>> figures(Comparison comparison, Palette palette) {
    ComparisonFigures curves = new ComparisonFigures(comparison, palette);
    Map<String, Supplier<Panels>> figures = new LinkedHashMap<>();
    figures.put(ALL, curves::overview);
    figures.put("From the first doses", curves::closeUp);
    figures.put("Infected", () -> Panels.of(curves.infected()));
    figures.put("Deaths", () -> Panels.of(curves.deaths()));
    if (comparison.scenario().icu().isPresent()) {
      figures.put("Intensive care", () -> Panels.of(curves.intensiveCare().orElseThrow()));
    }
    figures.put("R_eff", () -> Panels.of(curves.reproduction()));
    figures.put("Later deaths", curves::laterDeaths);
    return figures;
  }
}
