package org.vaxplan.store.ensemble;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.vaxplan.analysis.ensemble.ExperimentRunner;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Run;

/** Ties experiments to the figures that {@code compare} reports. */
public final class Measures {
  /** What strategies can be ranked by: every completed run has these, where the scenario does. */
  private static final List<Measure> RANKING = List.of(
      Measure.ALL_DEATHS,
      Measure.DEATHS,
      Measure.TOTAL_DEATHS,
      Measure.INFECTIONS,
      Measure.INFECTED_DAYS,
      Measure.PEAK_INFECTED,
      Measure.YEARS_OF_LIFE_LOST,
      Measure.PEAK_ICU,
      Measure.ICU_OVERFLOW);

  /** The measures of a new run. */
  public static final List<Measure> ALL = List.of(Measure.values());

  private Measures() {}

  /** A runner that keeps every {@link Measure} of each run, by its key. */
  public static ExperimentRunner runner(
      List<Candidate> candidates, int threads, Duration patience) {
    return new ExperimentRunner(candidates, Measures::figures, threads, patience);
  }

  /** The measures that strategies can be ranked by in this scenario; the first is the default. */
  public static List<Measure> ranking(Scenario scenario) {
    return RANKING.stream().filter(measure -> measure.appliesTo(scenario)).toList();
  }

  static List<String> keys(List<Measure> measures) {
    return measures.stream().map(Measure::key).toList();
  }

  /** What a run misses of its deadline and the beds, going by its figures. */
  static List<String> misses(ToDoubleFunction<String> figure) {
    List<String> misses = new ArrayList<>();
    if (figure.applyAsDouble(Measure.MISSED_DEADLINE.key()) > 0) {
      misses.add("deadline");
    }
    if (figure.applyAsDouble(Measure.ICU_OVERFLOW.key()) > 0) {
      misses.add("beds");
    }
    return misses;
  }

  /** The measure as the subject of a sentence, such as {@code deaths}. */
  public static String noun(Measure measure) {
    return measure.noun();
  }

  /** A figure as tables show it; an infinite one stands for a run that has none. */
  public static String text(Measure measure, double figure) {
    if (!Double.isFinite(figure)) {
      return measure == Measure.ERADICATION_DAYS && figure > 0 ? "never" : "-";
    }
    return Numbers.grouped(
        figure, measure.key().toLowerCase(Locale.ROOT).endsWith("deaths") ? 1 : 0);
  }

  /** A gain as tables show it, with its sign. */
  static String signed(Measure measure, double gain) {
    String text = text(measure, gain);
    return gain > 0 && !text.matches("[0.]+") ? "+" + text : text;
  }

  /** A share from 0 to 1 as a percentage that is 0% or 100% only when it is so. */
  public static String share(double share) {
    if (Double.isNaN(share)) {
      return "-";
    }
    if (share > 0 && share < 0.0005) {
      return "<0.1%";
    }
    return share >= 0.9995 && share < 1
        ? ">99.9%"
        : Numbers.grouped(100 * share, 1).replace(".0", "") + "%";
  }

  /** A percentage with its sign: {@code +6.8%}. */
  public static String signedPercent(double percent) {
    return Double.isFinite(percent)
        ? (percent >= 0.05 ? "+" : "") + Numbers.grouped(percent, 1) + "%"
        : "-";
  }

  private static Map<String, Double> figures(Run run) {
    Map<String, Double> figures = new HashMap<>();
    for (Measure measure : Measure.values()) {
      measure.of(run).ifPresent(figure -> figures.put(measure.key(), figure));
    }
    return figures;
  }
}
