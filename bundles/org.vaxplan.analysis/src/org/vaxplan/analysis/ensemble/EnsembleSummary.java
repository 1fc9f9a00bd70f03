package org.vaxplan.analysis.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What an ensemble's draws show.
 *
 * @param ensemble what was drawn
 * @param shard the part of it that is summed up
 * @param draws the number of draws that are summed up: the shard's, or the first of them
 * @param objective the key of the measure that strategies are ranked by
 * @param baseline the strategy that gains are measured against
 * @param failedDraws the draws in which at least one run failed
 * @param contestedDraws the draws in which at least one run completed
 * @param tiedDraws the draws in which several strategies tie for the best
 * @param standings one for each strategy, in the order given
 * @param remarks the runs' warnings and errors
 * @param costEffectiveness present if the scenario has economics
 */
public record EnsembleSummary(
    Ensemble ensemble,
    Shard shard,
    int draws,
    String objective,
    String baseline,
    int failedDraws,
    int contestedDraws,
    int tiedDraws,
    List<EnsembleSummary.Standing> standings,
    List<RecurringWarning> remarks,
    Optional<CostEffectiveness> costEffectiveness) {

  /**
   * How one strategy fared.
   *
   * @param strategy with its options, as typed
   * @param failed the draws in which its run failed
   * @param winShare the share of draws in which it was best, from 0 to 1; a tie is split evenly,
   *     and draws in which every run failed are left out
   * @param figures by the key of their measure, over its completed runs
   * @param influences on its objective
   * @param gain against the baseline; the baseline itself has none
   * @param bands for each curve, a spread for each day from 0, over the draws that keep curves
   */
  public record Standing(
      String strategy,
      int failed,
      double winShare,
      Map<String, Quantiles> figures,
      List<Sensitivity> influences,
      Optional<Gain> gain,
      Map<DailySeries, List<Quantiles>> bands) {
    /** The spread of the measure with this key. */
    public Quantiles figure(String key) {
      return Objects.requireNonNull(figures.get(key), key);
    }

    /** A spread for each day; empty if no completed run kept the curve. */
    public List<Quantiles> band(DailySeries curve) {
      return bands.getOrDefault(curve, List.of());
    }
  }

  /**
   * A strategy's lead over the baseline, draw by draw, where both completed.
   *
   * @param averted by how much the strategy's objective is better than the baseline's
   * @param percent the same as a percentage of the baseline's, where that has one
   * @param betterShare the share of those draws that the strategy wins; ties count for neither
   * @param worseShare the share that it loses
   * @param influences on the percentage, or on the gain itself where more is better
   * @param byRegion the deaths that it averts in each region; empty without regions
   */
  public record Gain(
      Quantiles averted,
      Quantiles percent,
      double betterShare,
      double worseShare,
      List<Sensitivity> influences,
      List<Quantiles> byRegion) {}

  /** The strategy that is best most often; of equals, the first. */
  public Standing leader() {
    return standings.stream()
        .reduce((first, next) -> next.winShare() > first.winShare() ? next : first)
        .orElseThrow();
  }

  /** Of the strategies other than the baseline, the one that is best most often, or else gains most. */
  public Optional<Standing> challenger() {
    return standings.stream()
        .filter(standing ->
            standing.gain().filter(gain -> gain.averted().count() > 0).isPresent())
        .max(Comparator.comparingDouble(Standing::winShare)
            .thenComparingDouble(
                standing -> standing.gain().orElseThrow().averted().median()));
  }
}
