package org.vaxplan.store.ensemble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.EconomicEvaluation;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.CostEffectiveness;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.model.Economics;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Measure;

/**
 * An ensemble's value for money and its regions, as tables.
 *
 * @param output what its draws show
 */
public record EnsembleTables(EnsembleOutput output) {
  /** The header and a row for each strategy, from the means; the scenario must have economics. */
  public List<List<String>> economicRows() {
    List<Standing> standings = output.summary().standings();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(
        "Strategy",
        "Cost",
        "QALYs lost",
        "Cost for each QALY gained",
        "Net benefit",
        "95% interval",
        "Best value in"));
    for (EconomicEvaluation.Row row : evaluation()) {
      int s = output.experiment().strategies().indexOf(row.option().name());
      Quantiles benefit = standings.get(s).figure(Measure.NET_BENEFIT.key());
      rows.add(List.of(
          row.option().name(),
          Measures.text(Measure.COST, row.option().cost()),
          Measures.text(Measure.QALYS_LOST, row.option().qalysLost()),
          switch (row.status()) {
            case EFFICIENT -> Measures.text(Measure.COST, row.costPerQaly().orElse(Double.NaN));
            case DOMINATED -> "dominated";
            case EXTENDEDLY_DOMINATED -> "extendedly dominated";
            case SAME -> "as " + row.against().orElseThrow().name();
          },
          Measures.text(Measure.NET_BENEFIT, benefit.mean()),
          EnsembleOutput.interval(Measure.NET_BENEFIT, benefit),
          Measures.share(output
              .summary()
              .costEffectiveness()
              .orElseThrow()
              .acceptability()
              .get(s)
              .get(CostEffectiveness.OWN_VALUE))));
    }
    return rows;
  }

  /** The strategies that completed any draw, by their mean cost and QALYs. */
  List<EconomicEvaluation.Row> evaluation() {
    return EconomicEvaluation.of(output.summary().standings().stream()
        .filter(standing -> standing.figure(Measure.COST.key()).count() > 0)
        .map(standing -> new EconomicEvaluation.Option(
            standing.strategy(),
            standing.figure(Measure.COST.key()).mean(),
            standing.figure(Measure.QALYS_LOST.key()).mean()))
        .toList());
  }

  /** What the columns of {@link #economicRows} mean. */
  public String economicLegend() {
    Economics economics = output.experiment().scenario().economics().orElseThrow();
    return "Means over the draws, in " + economics.currency()
        + ". A QALY is a quality-adjusted life-year; its cost is against the cheaper option before it that is not dominated. "
        + "Dominated: another option gives more health for less, or (extendedly) buys it more cheaply. Net benefit, against no doses, and best value take a QALY to be worth "
        + Numbers.grouped(economics.qalyValue(), 0) + ".";
  }

  /**
   * The header and a row for each region, those with the most deaths first; the scenario must have regions.
   *
   * @param most of more regions than this, only those at the two ends are shown
   */
  public List<List<String>> regionRows(int most) {
    Breakdown regions = Breakdown.byRegion(output.experiment().scenario()).orElseThrow();
    Standing shown = followed();
    List<String> header = new ArrayList<>(List.of("Region", "Doses", "All deaths", "95% interval"));
    shown.gain().ifPresent(gain -> header.addAll(List.of("Gain", "95% interval")));
    IntFunction<Quantiles> deaths = region -> shown.figure(regions.key(region, Breakdown.DEATHS));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int region : IntStream.range(0, regions.names().size())
        .boxed()
        .sorted(Comparator.comparingDouble(region -> -deaths.apply(region).median()))
        .toList()) {
      List<String> row = new ArrayList<>(List.of(
          regions.names().get(region),
          Measures.text(
              Measure.DOSES, shown.figure(regions.key(region, Breakdown.DOSES)).median()),
          Measures.text(Measure.ALL_DEATHS, deaths.apply(region).median()),
          EnsembleOutput.interval(Measure.ALL_DEATHS, deaths.apply(region))));
      shown
          .gain()
          .map(gain -> gain.byRegion().get(region))
          .ifPresent(averted -> row.addAll(List.of(
              Measures.signed(Measure.ALL_DEATHS, averted.median()),
              EnsembleOutput.interval(Measure.ALL_DEATHS, averted))));
      rows.add(row);
    }
    return Measures.ends(rows, most);
  }

  /** What the columns of {@link #regionRows} mean. */
  public String regionLegend() {
    return "The regions with " + followed().strategy() + "."
        + followed()
            .gain()
            .map(gain -> " Gain: all deaths averted against " + output.summary().baseline()
                + " in the same draw.")
            .orElse("");
  }

  /** The strategy whose regions are shown. */
  public Standing followed() {
    return output.summary().challenger().orElse(output.summary().leader());
  }
}
