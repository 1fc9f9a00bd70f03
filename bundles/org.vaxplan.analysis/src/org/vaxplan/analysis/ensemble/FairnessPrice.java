package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.model.Uncertainty;

/**
 * What a promise to the regions costs, in a sweep over {@code fairShare}. One strategy is followed, and
 * its cell is set against those that differ from it only in that promise.
 *
 * @param cell the sweep's
 * @param strategy the optimiser that is best under the weakest promise, or else the first that is run
 * @param livesLost all deaths, less those under the weakest promise
 * @param reference the strongest promise, which at 1 is pro rata
 * @param regions each region's gain against that
 */
public record FairnessPrice(
    SweepSummary.Cell cell,
    String strategy,
    double livesLost,
    double reference,
    List<RegionGain> regions) {
  /**
   * One region against the strongest promise.
   *
   * @param name the region's
   * @param population its people
   * @param extraDoses negative if it gets fewer
   * @param deathsAverted negative if it has more
   */
  public record RegionGain(
      String name, double population, double extraDoses, double deathsAverted) {}

  /** The axis that varies the promise, if the sweep has one. */
  public static OptionalInt axis(Sweep sweep) {
    return IntStream.range(0, sweep.axes().size())
        .filter(
            axis -> sweep.parameters().get(axis).parameter() == Uncertainty.Parameter.FAIR_SHARE)
        .findFirst();
  }

  /** One for each cell that has it; none for a shard, or without regions and that axis. */
  public static List<FairnessPrice> of(SweepSummary summary) {
    Sweep sweep = summary.sweep();
    Optional<Breakdown> regions = Breakdown.byRegion(sweep.scenario());
    if (axis(sweep).isEmpty() || regions.isEmpty() || !summary.shard().equals(Shard.WHOLE)) {
      return List.of();
    }
    int axis = axis(sweep).getAsInt();
    List<Double> promises = sweep.axes().get(axis).numbers();
    int weakest = promises.indexOf(Collections.min(promises));
    int strongest = promises.indexOf(Collections.max(promises));
    double reference = Math.min(
        1,
        promises.get(strongest)
            * (sweep.parameters().get(axis).isFactor()
                ? sweep.scenario().vaccination().fairShare()
                : 1));
    List<FairnessPrice> prices = new ArrayList<>();
    for (SweepSummary.Cell cell : summary.cells()) {
      int row = cell.trial().index() / sweep.columns();
      int column = cell.trial().index() % sweep.columns();
      SweepSummary.Cell free =
          axis == 0 ? summary.cell(weakest, column) : summary.cell(row, weakest);
      SweepSummary.Cell even =
          axis == 0 ? summary.cell(strongest, column) : summary.cell(row, strongest);
      int s = free.optimiser()
          .map(best -> sweep.strategies().indexOf(best.strategies().get(0)))
          .orElse(0);
      Trial.Result own = cell.trial().results().get(s);
      Trial.Result proRata = even.trial().results().get(s);
      double lost = difference(own, free.trial().results().get(s), Breakdown.DEATHS);
      if (Double.isFinite(lost) && proRata.error().isEmpty()) {
        prices.add(new FairnessPrice(
            cell, own.strategy(), lost, reference, gains(regions.get(), own, proRata)));
      }
    }
    return prices;
  }

  private static List<RegionGain> gains(Breakdown regions, Trial.Result own, Trial.Result proRata) {
    return IntStream.range(0, regions.names().size())
        .mapToObj(region -> new RegionGain(
            regions.names().get(region),
            own.figure(regions.key(region, "population")).orElseThrow(),
            difference(own, proRata, regions.key(region, Breakdown.DOSES)),
            difference(proRata, own, regions.key(region, Breakdown.DEATHS))))
        .toList();
  }

  private static double difference(Trial.Result one, Trial.Result other, String key) {
    return one.figure(key).orElse(Double.NaN) - other.figure(key).orElse(Double.NaN);
  }
}
