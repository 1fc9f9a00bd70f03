package org.vaxplan.workbench.results;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Region;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.RegionFigures;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.RegionTables;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.Exhibit;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Theme;

/** The comparison by region: on a map or as sorted bars, as a table, and for one region alone. */
public final class MapView extends ComparisonChart {
  private final Session session;
  private final Combo region;

  /** Fills the parent. */
  @Inject
  public MapView(Composite parent, Session session) {
    super(parent, session, "");
    this.session = session;
    Controls.label(bar(), "Region");
    region = Controls.choice(bar(), List.of(RegionTables.NATION), index -> draw());
    Controls.label(bar(), "Or click one on the map.").setForeground(Theme.muted());
    pane().view().onClick(name -> {
      region.select(Math.max(0, region.indexOf(name)));
      draw();
    });
  }

  @Override
  Object setting() {
    return List.of(region.getText(), session.results().output().baseline().map(Run::strategy));
  }

  @Override
  Map<String, Supplier<Exhibit>> figures(Comparison comparison, Palette palette) {
    List<String> names = Stream.concat(
            Stream.of(RegionTables.NATION),
            comparison.scenario().regions().stream().map(Region::name))
        .toList();
    Controls.offer(region, names, Math.max(0, names.indexOf(region.getText())));
    Controls.reveal(bar(), names.size() > 1);
    int chosen = region.getSelectionIndex() - 1;
    if (names.size() == 1) {
      return Map.of(
          "",
          () -> Exhibit.of(
              FigurePane.message(
                  "This scenario has no regions",
                  "Add or import some under Describe > Regions, or open the example of eight regions.")));
    }
    if (chosen >= 0) {
      return Map.of("", () -> Exhibit.of(RegionFigures.course(comparison, palette, chosen)));
    }
    ComparisonOutput output = session.results().output();
    Map<String, Supplier<Exhibit>> figures = new LinkedHashMap<>();
    for (RegionFigures.Quantity quantity : RegionFigures.Quantity.values()) {
      String name = quantity.name().charAt(0)
          + quantity.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
      figures.put(name, () -> Exhibit.of(RegionFigures.of(output, quantity)));
    }
    comparison
        .completed()
        .forEach(run -> figures.put(
            "Table: " + run.strategy(),
            () -> Exhibit.of("Each region under " + run.strategy(), "", RegionTables.of(run))));
    return figures;
  }
}
