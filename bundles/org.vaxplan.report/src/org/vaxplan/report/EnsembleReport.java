package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.figure.EnsembleFigures;
import org.vaxplan.report.figure.Labels;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.EnsembleTables;

/** The report on a whole ensemble. */
public final class EnsembleReport {
  private EnsembleReport() {}

  /** The page. */
  public static String html(EnsembleOutput output, Palette palette, Provenance provenance) {
    Ensemble ensemble = output.experiment();
    EnsembleFigures figures = new EnsembleFigures(output, palette);
    Page page = new Page("Vaccination strategies under uncertainty", ensemble.scenario())
        .findings(EnsembleFindings.of(output))
        .section("Results")
        .table(ExperimentParts.strategies(output.rankingRows(), figures.palette()))
        .note(String.join(" ", output.legend()))
        .table(ExperimentParts.strategies(output.otherRows(), figures.palette()))
        .note("Medians, and below each the middle 95% of the draws.");
    if (ensemble.strategies().size() > 1) {
      page.figure(figures.wins());
    }
    figures.gains().ifPresent(page::figure);
    EnsembleTables further = new EnsembleTables(output);
    if (output.summary().costEffectiveness().isPresent()) {
      page.section("Value for money")
          .table(ExperimentParts.strategies(further.economicRows(), figures.palette()))
          .note(further.economicLegend());
      figures.plane().ifPresent(page::figure);
      figures.acceptability().ifPresent(page::figure);
    }
    if (ensemble.scenario().regionCount() > 1) {
      page.section("Regions")
          .table(HtmlTable.plain(further.regionRows(Integer.MAX_VALUE)))
          .note(further.regionLegend());
    }
    page.warnings(ExperimentParts.warnings(output))
        .section("Charts")
        .figure(figures.figures())
        .panels(figures.bands())
        .panels(figures.closeUp())
        .panels(figures.deathsApart())
        .panels(figures.doses())
        .panels(figures.influences());
    Uncertainty uncertainty = ensemble.scenario().uncertainty();
    page.section("What is uncertain");
    if (!uncertainty.inputs().isEmpty()) {
      page.table(inputs(uncertainty))
          .note(
              "A factor multiplies the scenario's value, and a value replaces it. These inputs are drawn independently of each other.");
    }
    if (uncertainty.fit().isPresent()) {
      page.paragraph(
          "The scenario was fitted to reported deaths. Each draw takes one whole set of fitted values, so values that the data tie together vary together.");
    }
    List<Setting> arguments = ExperimentParts.arguments(output, output.objective());
    arguments.addAll(List.of(
        Setting.of("baseline").to(output.summary().baseline()),
        Setting.of("draws").to(Integer.toString(ensemble.size())),
        Setting.of("seed").to(Long.toString(ensemble.seed()))));
    return page.paragraph(observation(uncertainty))
        .assumptions(
            List.of(
                "These are the nominal values, which the strategies plan with. In each of "
                    + output.extent()
                    + " (a Latin hypercube) the epidemic follows the drawn values, and all strategies meet the same draws.",
                "A bound on deaths that a strategy derives from the nominal values need not hold in a draw, so none is shown.",
                "The intervals cover only the uncertainty listed above. These are results of a model, not forecasts."))
        .reproduction(provenance, "ensemble", arguments)
        .html();
  }

  private static HtmlTable inputs(Uncertainty uncertainty) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Input", "Drawn as", "Distribution", "Median", "95% interval"));
    for (Uncertainty.Input input : uncertainty.inputs()) {
      Distribution distribution = input.distribution();
      rows.add(List.of(
          new VariedParameter(input.parameter(), false, input.groups(), input.doses()).heading(),
          (input.isFactor() ? "a factor" : "a value") + (input.perGroup() ? " for each group" : ""),
          distribution.shape().key(),
          Labels.number(distribution.quantile(0.5)),
          Labels.number(distribution.quantile(0.025)) + " to "
              + Labels.number(distribution.quantile(0.975))));
    }
    return HtmlTable.plain(rows);
  }

  private static String observation(Uncertainty uncertainty) {
    String age = uncertainty.delayDays() == 0
        ? "Strategies see each day's state on that day."
        : "Strategies see the state of " + Numbers.count(uncertainty.delayDays(), "day")
            + " before, and know the doses given since.";
    return age
        + (uncertainty.noise() == 0
            ? " The infected are counted exactly."
            : " The infected of each group are miscounted anew each day: 95% of the counts are within a factor of "
                + Numbers.grouped(Math.exp(1.96 * uncertainty.noise()), 2) + " of the truth.");
  }
}
