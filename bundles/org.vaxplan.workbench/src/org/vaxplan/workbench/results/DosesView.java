package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.PhaseFigure;
import org.vaxplan.report.figure.StrategyPanels;
import org.vaxplan.report.figure.VaccinePanels;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Exhibit;

/** Each strategy's doses by age, with its coverage, stores and phases where it has them. */
public final class DosesView extends ComparisonChart {
  /** Fills the parent. */
  @Inject
  public DosesView(Composite parent, Session session) {
    super(parent, session, "");
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    figures.put("Doses", () -> Exhibit.of(new StrategyPanels(comparison).doses()));
    new VaccinePanels(comparison)
        .all()
        .forEach((name, panels) -> figures.put(name, () -> Exhibit.of(panels.get())));
    if (comparison.completed().stream().anyMatch(run -> run.announcement().isPresent())) {
      figures.put("Phases", () -> Exhibit.of(PhaseFigure.of(comparison, palette)));
    }
    return figures;
  }
}
