package org.vaxplan.store.ensemble;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.ExperimentRunner;
import org.vaxplan.analysis.ensemble.Ranking;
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

  /** Those of release 1.1's folders. */
  static final List<Measure> OF_FORMAT_2 = Stream.concat(
          Measure.FIRST.stream(),
          Stream.of(Measure.LATER_DEATHS, Measure.ALL_DEATHS, Measure.MISSED_DEADLINE))
      .toList();

  /** The keys of the further measures that strategies can be ranked by. */
  private static final Pattern FURTHER_RANKING =
      Pattern.compile("(total|peak|overflow):.*|cost|qalysLost|netBenefit");

  /** Deaths are shown as whole people, unless they are fewer than this. */
  private static final double FEW = 10;

  private Measures() {}

  /** The measures of a new experiment. What it varies can add one, as a last day for a dose adds the overdue. */
  static List<Measure> of(Experiment experiment) {
    Set<Measure> measures = new LinkedHashSet<>(Measure.all(experiment.scenario()));
    for (int index : List.of(0, experiment.size() - 1)) {
      experiment.variant(index).ifPresent(variant -> measures.addAll(Measure.all(variant)));
    }
    return List.copyOf(measures);
  }

  /** A runner that keeps these measures of each run, by their keys. */
  public static ExperimentRunner runner(
      List<Measure> measures, List<Candidate> candidates, int threads, Duration patience) {
    return new ExperimentRunner(candidates, run -> figures(measures, run), threads, patience);
  }

  /** The measures that strategies can be ranked by in this scenario; the first is the default. */
  public static List<Measure> ranking(Scenario scenario) {
    return Stream.concat(
            RANKING.stream().filter(measure -> measure.appliesTo(scenario)),
            Measure.further(scenario).stream()
                .filter(measure -> FURTHER_RANKING.matcher(measure.key()).matches()))
        .toList();
  }

  static Ranking order(Measure measure) {
    return new Ranking(measure.key(), measure.isMoreBetter());
  }

  /** What the best strategy has, as in {@code the fewest deaths}. */
  public static String best(Measure measure) {
    return (measure.isMoreBetter()
            ? "the highest "
            : measure.equals(Measure.COST) ? "the lowest " : "the fewest ")
        + measure.noun();
  }

  /** What a gain is, as in {@code deaths averted}. */
  public static String gained(Measure measure) {
    return measure.noun() + (measure.isMoreBetter() ? " gained" : " averted");
  }

  /** Adds each measure under its key; those of outcomes go into the list {@code outcomes}, as in a comparison. */
  static void addTo(JsonObject run, List<Measure> measures, Function<String, JsonElement> figure) {
    Map<String, JsonObject> outcomes = new LinkedHashMap<>();
    for (String key : keys(measures)) {
      String[] parts = key.split(":", 2);
      if (parts.length == 1) {
        run.add(key, figure.apply(key));
      } else {
        JsonObject outcome = outcomes.getOrDefault(parts[1], new JsonObject());
        outcome.addProperty("name", parts[1]);
        outcome.add(parts[0], figure.apply(key));
        outcomes.put(parts[1], outcome);
      }
    }
    if (!outcomes.isEmpty()) {
      JsonArray list = new JsonArray();
      outcomes.values().forEach(list::add);
      run.add("outcomes", list);
    }
  }

  /** A header with rows, of which only the first and the last are kept if there are too many. */
  static List<List<String>> ends(List<List<String>> rows, int most) {
    int hidden = rows.size() - 1 - most;
    if (hidden <= 1) {
      return rows;
    }
    List<List<String>> kept = new ArrayList<>(rows.subList(0, 1 + most / 2));
    List<String> gap = new ArrayList<>(Collections.nCopies(rows.get(0).size(), ""));
    gap.set(0, "(" + Numbers.grouped(hidden, 0) + " more)");
    kept.add(gap);
    kept.addAll(rows.subList(1 + most / 2 + hidden, rows.size()));
    return kept;
  }

  static List<String> keys(List<Measure> measures) {
    return measures.stream().map(Measure::key).toList();
  }

  /** What a run misses of its deadline, the beds and its later doses' last days, going by its figures. */
  static List<String> misses(List<Measure> measures, ToDoubleFunction<String> figure) {
    Set<String> misses = new LinkedHashSet<>();
    for (Measure measure : measures) {
      double value = figure.applyAsDouble(measure.key());
      if (measure.equals(Measure.MISSED_DEADLINE) && value > 0) {
        misses.add("deadline");
      } else if ((measure.equals(Measure.ICU_OVERFLOW) || measure.key().startsWith("overflow:"))
          && value > 0) {
        misses.add("beds");
      } else if (measure.equals(Measure.OVERDUE) && value > 0) {
        misses.add("overdue");
      }
    }
    return Stream.of("deadline", "beds", "overdue").filter(misses::contains).toList();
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
        figure,
        measure.key().toLowerCase(Locale.ROOT).endsWith("deaths") && Math.abs(figure) < FEW
            ? 1
            : 0);
  }

  /** A gain as tables show it, with its sign. */
  public static String signed(Measure measure, double gain) {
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

  private static Map<String, Double> figures(List<Measure> measures, Run run) {
    Map<String, Double> figures = new HashMap<>();
    for (Measure measure : measures) {
      measure.of(run).ifPresent(figure -> figures.put(measure.key(), figure));
    }
    return figures;
  }
}
