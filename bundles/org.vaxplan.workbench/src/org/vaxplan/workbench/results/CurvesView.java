package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.report.figure.ComparisonFigures;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.results.Measure;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;

/** The strategies' curves, laid over each other. */
public final class CurvesView extends ComparisonChart {
  private static final String ALL = "All";

  /** Fills the parent. */
  @Inject
  public CurvesView(Composite parent, Session session) {
    super(parent, session, ALL);
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    ComparisonFigures curves = new ComparisonFigures(comparison, palette);
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    figures.put(ALL, () -> Exhibit.of(curves.overview()));
    figures.put("From the first doses", () -> Exhibit.of(curves.closeUp()));
    figures.put("Infected", () -> Exhibit.of(curves.infected()));
    figures.put("Deaths", () -> Exhibit.of(curves.deaths()));
    List<HealthOutcome> outcomes = comparison.scenario().outcomes();
    IntStream.range(0, outcomes.size())
        .forEach(o -> figures.put(
            Measure.total(outcomes.get(o).name()).title(), () -> Exhibit.of(curves.outcome(o))));
    if (comparison.scenario().icu().isPresent()) {
      figures.put("Intensive care", () -> Exhibit.of(curves.intensiveCare().orElseThrow()));
    }
    figures.put("R_eff", () -> Exhibit.of(curves.reproduction()));
    figures.put("Later deaths", () -> Exhibit.of(curves.laterDeaths()));
    return figures;
  }
}
