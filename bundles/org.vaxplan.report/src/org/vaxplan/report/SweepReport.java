package org.vaxplan.report;

import java.util.List;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.report.figure.SweepFigures;
import org.vaxplan.store.ensemble.FairnessTables;
import org.vaxplan.store.ensemble.SweepOutput;

/** The report on a whole sweep. */
public final class SweepReport {
  private SweepReport() {}

  /** The page. */
  public static String html(SweepOutput output, Palette palette, Provenance provenance) {
    Sweep sweep = output.experiment();
    SweepFigures figures = new SweepFigures(output, palette);
    Page page = new Page("Vaccination strategies over a range of values", sweep.scenario())
        .findings(SweepFindings.of(output));
    FairnessTables fairness = output.fairness();
    if (!fairness.isEmpty()) {
      figures.fairness().ifPresent(page::figure);
      figures.regions().ifPresent(page::figure);
      page.section("The price of fairness")
          .table(HtmlTable.plain(fairness.promiseRows()))
          .note(fairness.legend());
      if (!fairness.uneven().isEmpty()) {
        page.table(HtmlTable.plain(fairness.regionRows(Integer.MAX_VALUE)));
      }
      page.section("The strategies");
    }
    figures.bestRule().ifPresent(page::figure);
    figures.gain().ifPresent(page::figure);
    figures.coverage().ifPresent(page::figure);
    List<Setting> arguments = ExperimentParts.arguments(output, output.objective());
    sweep.axes().forEach(axis -> arguments.add(Setting.of("vary").to(axis.text())));
    output
        .summary()
        .optimisers()
        .forEach(strategy -> arguments.add(Setting.of("optimiser").to(strategy)));
    return page.section("Results")
        .table(HtmlTable.plain(output.rows()))
        .note(output.legend())
        .warnings(ExperimentParts.warnings(output))
        .assumptions(List.of(
            "The sweep starts from these values and varies "
                + Prose.list(
                    sweep.parameters().stream().map(VariedParameter::title).toList())
                + ". The strategies are "
                + Prose.names(sweep.strategies()) + ".",
            RunText.CERTAINTY))
        .reproduction(provenance, "sweep", arguments)
        .html();
  }
}
