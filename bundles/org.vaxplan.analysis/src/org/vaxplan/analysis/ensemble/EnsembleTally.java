package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes in a shard's trials in order, and sums them up. Its heap does not grow with their number. */
public final class EnsembleTally implements Consumer<Trial>, AutoCloseable {
  private final Ensemble ensemble;
  private final Shard shard;
  private final List<String> keys;
  private final Map<String, Integer> places = new HashMap<>();
  private final Optional<Breakdown> regions;
  private final Ranking ranking;
  private final SampleTable columns;
  private final double[] wins;
  private final int[] failures;
  private final List<List<Map<DailySeries, float[]>>> withCurves = new ArrayList<>();
  private final WarningTally remarks = new WarningTally();
  private int draws;
  private int contested;
  private int tied;
  private int failedDraws;

  /**
   * @param keys of the measures to sum up
   * @param ranking by one of them
   */
  public EnsembleTally(Ensemble ensemble, Shard shard, List<String> keys, Ranking ranking) {
    this.ensemble = ensemble;
    this.shard = shard;
    this.regions = Breakdown.byRegion(ensemble.scenario());
    this.keys = new ArrayList<>(keys);
    regions.ifPresent(parts -> IntStream.range(0, parts.names().size())
        .forEach(region -> Stream.of(Breakdown.DEATHS, Breakdown.DOSES)
            .forEach(figure -> this.keys.add(parts.key(region, figure)))));
    this.keys.forEach(key -> places.put(key, places.size()));
    this.ranking = ranking;
    this.wins = new double[ensemble.strategies().size()];
    this.failures = new int[wins.length];
    this.columns = new SampleTable(wins.length * this.keys.size());
  }

  @Override
  public void accept(Trial trial) {
    List<Trial.Result> best = trial.best(ranking, strategy -> true);
    double[] row = new double[wins.length * keys.size()];
    boolean anyFailed = false;
    for (int s = 0; s < wins.length; s++) {
      Trial.Result result = trial.results().get(s);
      boolean failed = result.error().isPresent();
      for (int m = 0; m < keys.size(); m++) {
        row[s * keys.size() + m] =
            failed ? Double.NaN : result.figure(keys.get(m)).orElse(Double.POSITIVE_INFINITY);
      }
      wins[s] += best.contains(result) ? 1.0 / best.size() : 0;
      failures[s] += failed ? 1 : 0;
      anyFailed |= failed;
    }
    columns.add(row);
    draws++;
    contested += best.isEmpty() ? 0 : 1;
    tied += best.size() > 1 ? 1 : 0;
    failedDraws += anyFailed ? 1 : 0;
    remarks.add(trial);
    if (trial.index() < ensemble.withCurves()) {
      withCurves.add(trial.results().stream().map(Trial.Result::curves).toList());
    }
  }

  /** Sums up, with gains against one of the ensemble's strategies. */
  public EnsembleSummary summary(String baseline) {
    int base = ensemble.strategies().indexOf(baseline);
    List<EnsembleSummary.Standing> standings = new ArrayList<>();
    for (int s = 0; s < wins.length; s++) {
      Map<String, Quantiles> figures = new HashMap<>();
      for (String key : keys) {
        figures.put(key, Quantiles.of(column(s, key)));
      }
      double[] own = column(s, ranking.key());
      standings.add(new EnsembleSummary.Standing(
          ensemble.strategies().get(s),
          failures[s],
          contested == 0 ? 0 : wins[s] / contested,
          Map.copyOf(figures),
          Sensitivity.on(ensemble, shard.start(ensemble), own),
          s == base ? Optional.empty() : Optional.of(gain(s, base)),
          bands(s)));
    }
    return new EnsembleSummary(
        ensemble,
        shard,
        draws,
        ranking.key(),
        baseline,
        failedDraws,
        contested,
        tied,
        List.copyOf(standings),
        remarks.remarks(),
        ensemble
            .scenario()
            .economics()
            .filter(any -> keys.contains(CostEffectiveness.COST))
            .map(economics -> CostEffectiveness.of(
                table(CostEffectiveness.COST),
                table(CostEffectiveness.QALYS_LOST),
                base,
                economics.qalyValue())));
  }

  @Override
  public void close() {
    columns.close();
  }

  private double[] column(int strategy, String key) {
    return columns.read(strategy * keys.size() + Objects.requireNonNull(places.get(key)));
  }

  private double[][] table(String key) {
    return IntStream.range(0, wins.length).mapToObj(s -> column(s, key)).toArray(double[][]::new);
  }

  private List<Quantiles> avertedByRegion(int strategy, int base) {
    List<Quantiles> averted = new ArrayList<>();
    for (int region = 0; region < regions.map(parts -> parts.names().size()).orElse(0); region++) {
      String key = regions.orElseThrow().key(region, Breakdown.DEATHS);
      double[] own = column(strategy, key);
      double[] baseline = column(base, key);
      Arrays.setAll(own, draw -> baseline[draw] - own[draw]);
      averted.add(Quantiles.of(own));
    }
    return averted;
  }

  private EnsembleSummary.Gain gain(int strategy, int base) {
    double[] own = column(strategy, ranking.key());
    double[] baseline = column(base, ranking.key());
    double[] averted = new double[own.length];
    double[] percent = new double[own.length];
    int better = 0;
    int worse = 0;
    for (int i = 0; i < own.length; i++) {
      averted[i] = ranking.gain(own[i], baseline[i]);
      percent[i] = ranking.percent(own[i], baseline[i]);
      if (!Trial.ties(own[i], baseline[i])) {
        better += averted[i] > 0 ? 1 : 0;
        worse += averted[i] < 0 ? 1 : 0;
      }
    }
    Quantiles spread = Quantiles.of(averted);
    return new EnsembleSummary.Gain(
        spread,
        Quantiles.of(percent),
        (double) better / spread.count(),
        (double) worse / spread.count(),
        better + worse == 0
            ? List.of()
            : Sensitivity.on(
                ensemble, shard.start(ensemble), ranking.moreIsBetter() ? averted : percent),
        avertedByRegion(strategy, base));
  }

  private Map<DailySeries, List<Quantiles>> bands(int strategy) {
    Map<DailySeries, List<Quantiles>> bands = new HashMap<>();
    for (DailySeries curve : DailySeries.of(ensemble.scenario())) {
      List<float[]> courses = withCurves.stream()
          .map(trial -> trial.get(strategy))
          .filter(curves -> curves.containsKey(curve))
          .map(curves -> Objects.requireNonNull(curves.get(curve)))
          .toList();
      if (!courses.isEmpty()) {
        bands.put(
            curve,
            IntStream.rangeClosed(0, ensemble.scenario().days())
                .mapToObj(day ->
                    Quantiles.of(courses.stream().mapToDouble(days -> days[day]).toArray()))
                .toList());
      }
    }
    return Map.copyOf(bands);
  }
}
