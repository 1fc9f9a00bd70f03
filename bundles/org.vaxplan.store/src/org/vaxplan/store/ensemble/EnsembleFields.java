package org.vaxplan.store.ensemble;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.vaxplan.analysis.EconomicEvaluation;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.CostEffectiveness;
import org.vaxplan.analysis.ensemble.EnsembleSummary;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Gain;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.analysis.ensemble.Sensitivity;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.store.results.Measure;

/** An ensemble's summary for programs and spreadsheets: unrounded, and empty where not finite. */
final class EnsembleFields {
  private static final List<String> STATISTICS =
      List.of("median", "low", "high", "lowerQuartile", "upperQuartile", "mean");

  private EnsembleFields() {}

  static String json(EnsembleOutput output) {
    EnsembleSummary summary = output.summary();
    JsonObject root = new JsonObject();
    root.addProperty("scenario", summary.ensemble().scenario().name());
    root.addProperty("draws", summary.draws());
    root.addProperty("seed", summary.ensemble().seed());
    root.addProperty("shard", summary.shard().toString());
    root.addProperty("failedDraws", summary.failedDraws());
    root.addProperty("tiedDraws", summary.tiedDraws());
    root.addProperty("rankBy", summary.objective());
    root.addProperty("baseline", summary.baseline());
    JsonArray runs = new JsonArray();
    summary.standings().forEach(standing -> runs.add(json(standing, output)));
    root.add("runs", runs);
    if (summary.costEffectiveness().isPresent()) {
      for (EconomicEvaluation.Row row : new EnsembleTables(output).evaluation()) {
        JsonObject run = runs.get(
                summary.ensemble().strategies().indexOf(row.option().name()))
            .getAsJsonObject();
        run.add("costPerQaly", JsonText.number(row.costPerQaly()));
        run.addProperty(
            "dominated",
            row.status() == EconomicEvaluation.Status.DOMINATED
                || row.status() == EconomicEvaluation.Status.EXTENDEDLY_DOMINATED);
      }
    }
    root.add("warnings", JsonText.strings(output.sentences(false)));
    root.add("errors", JsonText.strings(output.sentences(true)));
    return JsonText.pretty(root);
  }

  /** A row for each strategy and measure, and for its gain. */
  static void rows(EnsembleOutput output, RowWriter out) {
    List<String> header = new ArrayList<>(List.of("strategy", "measure"));
    header.addAll(STATISTICS);
    header.addAll(List.of("draws", "failed", "winShare", "betterShare", "worseShare"));
    out.row(header);
    for (Standing standing : output.summary().standings()) {
      Map<String, Quantiles> spreads = new LinkedHashMap<>();
      Measures.keys(Measure.FIRST).forEach(key -> spreads.put(key, standing.figure(key)));
      standing.gain().ifPresent(gain -> {
        spreads.put("averted", gain.averted());
        spreads.put("gainPercent", gain.percent());
      });
      Measures.keys(output.measures())
          .forEach(key -> spreads.putIfAbsent(key, standing.figure(key)));
      spreads.forEach((key, spread) -> {
        List<Object> row = new ArrayList<>(List.of(standing.strategy(), key));
        statistics(spread).forEach(value -> row.add(finite(value)));
        row.addAll(List.of(
            spread.count(),
            standing.failed(),
            standing.winShare(),
            standing.gain().map(gain -> finite(gain.betterShare())),
            standing.gain().map(gain -> finite(gain.worseShare()))));
        out.row(row);
      });
    }
  }

  private static JsonObject json(Standing standing, EnsembleOutput output) {
    JsonObject json = new JsonObject();
    json.addProperty("strategy", standing.strategy());
    json.addProperty("failed", standing.failed());
    json.add("winShare", JsonText.number(standing.winShare()));
    Measures.addTo(json, output.measures(), key -> json(standing.figure(key)));
    json.add("influences", json(standing.influences()));
    json.add("gain", standing.gain().map(EnsembleFields::json).orElse(JsonNull.INSTANCE));
    output
        .summary()
        .costEffectiveness()
        .ifPresent(draws -> json.add(
            "acceptability", acceptability(draws, output.summary().standings().indexOf(standing))));
    Breakdown.byRegion(output.experiment().scenario())
        .ifPresent(regions -> json.add("regions", regions(regions, standing)));
    return json;
  }

  private static JsonArray acceptability(CostEffectiveness draws, int strategy) {
    JsonArray curve = new JsonArray();
    for (int i = 0; i < draws.values().size(); i++) {
      JsonObject point = new JsonObject();
      point.add("qalyValue", JsonText.number(draws.values().get(i).doubleValue()));
      point.add(
          "share", JsonText.number(draws.acceptability().get(strategy).get(i).doubleValue()));
      curve.add(point);
    }
    return curve;
  }

  private static JsonArray regions(Breakdown regions, Standing standing) {
    JsonArray list = new JsonArray();
    for (int r = 0; r < regions.names().size(); r++) {
      JsonObject region = new JsonObject();
      region.addProperty("name", regions.names().get(r));
      for (String figure : List.of(Breakdown.DEATHS, Breakdown.DOSES)) {
        region.add(figure, json(standing.figure(regions.key(r, figure))));
      }
      region.add(
          "deathsAverted",
          standing.gain().isPresent()
              ? json(standing.gain().orElseThrow().byRegion().get(r))
              : JsonNull.INSTANCE);
      list.add(region);
    }
    return list;
  }

  private static JsonElement json(Gain gain) {
    JsonObject json = new JsonObject();
    json.addProperty("draws", gain.averted().count());
    json.add("averted", json(gain.averted()));
    json.add("percent", json(gain.percent()));
    json.add("betterShare", JsonText.number(gain.betterShare()));
    json.add("worseShare", JsonText.number(gain.worseShare()));
    json.add("influences", json(gain.influences()));
    return json;
  }

  private static JsonElement json(Quantiles spread) {
    if (!Double.isFinite(spread.low())) {
      return JsonNull.INSTANCE;
    }
    JsonObject json = new JsonObject();
    List<Double> values = statistics(spread);
    for (int i = 0; i < values.size(); i++) {
      json.add(STATISTICS.get(i), JsonText.number(values.get(i).doubleValue()));
    }
    return json;
  }

  private static JsonArray json(List<Sensitivity> influences) {
    JsonArray array = new JsonArray();
    for (Sensitivity influence : influences) {
      JsonObject json = new JsonObject();
      json.addProperty("input", influence.varied().name());
      json.add("correlation", JsonText.number(influence.correlation()));
      json.addProperty("significant", influence.significant());
      array.add(json);
    }
    return array;
  }

  private static List<Double> statistics(Quantiles spread) {
    return List.of(
        spread.median(),
        spread.low(),
        spread.high(),
        spread.lowerQuartile(),
        spread.upperQuartile(),
        spread.mean());
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
