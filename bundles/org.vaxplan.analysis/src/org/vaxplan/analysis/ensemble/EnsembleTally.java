package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes in a shard's trials in order, and sums them up. Its heap does not grow with their number. */
public final class EnsembleTally implements Consumer<Trial>, AutoCloseable {
  private final Ensemble ensemble;
  private final Shard shard;
  private final List<String> keys;
  private final String objective;
  private final SampleTable columns;
  private final double[] wins;
  private final int[] failures;
  private final List<Trial> withCurves = new ArrayList<>();
  private final WarningTally remarks = new WarningTally();
  private int contested;
  private int tied;
  private int failedDraws;

  /**
   * @param keys of the measures to sum up
   * @param objective the one of them that strategies are ranked by; every completed run must have it
   */
  public EnsembleTally(Ensemble ensemble, Shard shard, List<String> keys, String objective) {
    this.ensemble = ensemble;
    this.shard = shard;
    this.keys = List.copyOf(keys);
    this.objective = objective;
    this.wins = new double[ensemble.strategies().size()];
    this.failures = new int[wins.length];
    this.columns = new SampleTable(wins.length * keys.size());
  }

  @Override
  public void accept(Trial trial) {
    List<Trial.Result> best = trial.best(objective, strategy -> true);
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
    contested += best.isEmpty() ? 0 : 1;
    tied += best.size() > 1 ? 1 : 0;
    failedDraws += anyFailed ? 1 : 0;
    remarks.add(trial);
    if (trial.index() < ensemble.withCurves()) {
      withCurves.add(trial);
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
      double[] own = column(s, objective);
      standings.add(new EnsembleSummary.Standing(
          ensemble.strategies().get(s),
          failures[s],
          contested == 0 ? 0 : wins[s] / contested,
          Map.copyOf(figures),
          Sensitivity.on(ensemble, shard.start(ensemble), own),
          s == base ? Optional.empty() : Optional.of(gain(own, column(base, objective))),
          bands(s)));
    }
    return new EnsembleSummary(
        ensemble,
        shard,
        objective,
        baseline,
        failedDraws,
        contested,
        tied,
        List.copyOf(standings),
        remarks.remarks());
  }

  @Override
  public void close() {
    columns.close();
  }

  private double[] column(int strategy, String key) {
    return columns.read(strategy * keys.size() + keys.indexOf(key));
  }

  private EnsembleSummary.Gain gain(double[] own, double[] baseline) {
    double[] averted = new double[own.length];
    double[] percent = new double[own.length];
    int better = 0;
    int worse = 0;
    for (int i = 0; i < own.length; i++) {
      averted[i] = baseline[i] - own[i];
      percent[i] = baseline[i] > 0 ? 100 * averted[i] / baseline[i] : Double.NaN;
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
        better + worse == 0 ? List.of() : Sensitivity.on(ensemble, shard.start(ensemble), percent));
  }

  private Map<Series, List<Quantiles>> bands(int strategy) {
    Map<Series, List<Quantiles>> bands = new EnumMap<>(Series.class);
    for (Series curve : Series.values()) {
      List<float[]> courses = withCurves.stream()
          .map(trial -> trial.results().get(strategy).curves())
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
