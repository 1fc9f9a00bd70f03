package org.vaxplan.store.ensemble;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.FairnessPrice;
import org.vaxplan.analysis.ensemble.RecurringWarning;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepSummary;
import org.vaxplan.analysis.ensemble.SweepSummary.Best;
import org.vaxplan.analysis.ensemble.SweepSummary.Cell;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;

/**
 * A sweep's summary as text.
 *
 * @param summary what the cells show
 * @param objective the measure that strategies are ranked by
 * @param measures those that its runs have
 */
public record SweepOutput(SweepSummary summary, Measure objective, List<Measure> measures)
    implements ExperimentOutput {
  private static final int MOST_REGIONS = 20;

  /**
   * Sums up a shard.
   *
   * @param source hands its trials to the given sink, in order
   */
  public static SweepOutput of(
      Sweep sweep,
      Shard shard,
      Measure objective,
      List<Measure> measures,
      List<String> optimisers,
      Consumer<Consumer<Trial>> source) {
    List<Trial> trials = new ArrayList<>();
    source.accept(trials::add);
    return new SweepOutput(
        SweepSummary.of(sweep, shard, Measures.order(objective), optimisers, trials),
        objective,
        measures);
  }

  /** A number of an axis as tables and charts show it. */
  public static String label(double number) {
    return number == Math.rint(number)
        ? Numbers.grouped(number, 0)
        : Numbers.significant(number, 7);
  }

  @Override
  public Sweep experiment() {
    return summary.sweep();
  }

  @Override
  public Shard shard() {
    return summary.shard();
  }

  @Override
  public List<RecurringWarning> remarks() {
    return summary.remarks();
  }

  /** The header and a row for each cell. */
  public List<List<String>> rows() {
    boolean rules = summary.optimisers().size() < experiment().strategies().size();
    boolean optimisers = !summary.optimisers().isEmpty();
    List<String> header = new ArrayList<>(
        experiment().parameters().stream().map(VariedParameter::name).toList());
    header.addAll(rules ? List.of("Best rule", objective.title()) : List.of());
    header.addAll(optimisers ? List.of("Best optimiser", objective.title()) : List.of());
    header.addAll(rules && optimisers ? List.of("Gain") : List.of());
    boolean percent = rules && optimisers && !objective.isMoreBetter();
    header.addAll(percent ? List.of("Gain in %") : List.of());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Cell cell : summary.cells()) {
      List<String> row = new ArrayList<>(
          cell.trial().numbers().stream().map(SweepOutput::label).toList());
      row.addAll(rules ? texts(cell, cell.rule()) : List.of());
      row.addAll(optimisers ? texts(cell, cell.optimiser()) : List.of());
      if (rules && optimisers) {
        row.add(Measures.signed(objective, cell.gain().orElse(Double.NaN)));
      }
      if (percent) {
        row.add(Measures.signedPercent(cell.gainPercent().orElse(Double.NaN)));
      }
      rows.add(row);
    }
    return rows;
  }

  /** What the columns of {@link #rows} mean. */
  public String legend() {
    return "Best: " + Measures.best(objective) + "; = joins strategies that tie."
        + (summary.cells().stream().anyMatch(cell -> cell.gain().isPresent())
            ? " Gain: " + Measures.gained(objective) + " by optimising."
            : "");
  }

  @Override
  public String table() {
    String text = TextTable.printable(experiment().scenario().name()) + ": " + extent() + "\n\n"
        + EnsembleOutput.aligned(rows()) + "\n" + TextTable.printable(legend()) + "\n";
    FairnessTables fairness = fairness();
    if (fairness.isEmpty()) {
      return text;
    }
    List<List<String>> regions = fairness.regionRows(MOST_REGIONS);
    return text + "\n" + EnsembleOutput.aligned(fairness.promiseRows()) + "\n"
        + (regions.isEmpty() ? "" : EnsembleOutput.aligned(regions) + "\n") + fairness.legend()
        + "\n";
  }

  /** What each promise to the regions costs, if the sweep varies that. */
  public FairnessTables fairness() {
    return new FairnessTables(experiment(), FairnessPrice.of(summary));
  }

  @Override
  public String json() {
    JsonObject root = new JsonObject();
    root.addProperty("scenario", experiment().scenario().name());
    root.addProperty("shard", shard().toString());
    root.addProperty("rankBy", objective.key());
    root.add(
        "vary",
        JsonText.strings(
            experiment().parameters().stream().map(VariedParameter::name).toList()));
    root.add("optimisers", JsonText.strings(summary.optimisers()));
    JsonArray cells = new JsonArray();
    summary.cells().forEach(cell -> cells.add(json(cell)));
    fairness()
        .prices()
        .forEach(price -> cells
            .get(price.cell().trial().index())
            .getAsJsonObject()
            .add("fairness", FairnessTables.json(price)));
    root.add("cells", cells);
    root.add(
        "warnings", JsonText.strings(warnings().stream().map(Message::toString).toList()));
    return JsonText.pretty(root);
  }

  @Override
  public void rows(RowWriter out) {
    List<String> header = new ArrayList<>(
        experiment().parameters().stream().map(VariedParameter::name).toList());
    header.addAll(List.of(
        "rankBy",
        "bestRule",
        "ruleFigure",
        "bestOptimiser",
        "optimiserFigure",
        "gain",
        "gainPercent",
        "failed"));
    out.row(header);
    for (Cell cell : summary.cells()) {
      List<Object> row = new ArrayList<>(cell.trial().numbers());
      row.addAll(List.of(
          objective.key(),
          cell.rule().map(Best::label),
          cell.rule().map(Best::figure),
          cell.optimiser().map(Best::label),
          cell.optimiser().map(Best::figure),
          cell.gain(),
          cell.gainPercent(),
          cell.trial().results().stream()
              .filter(result -> result.error().isPresent())
              .count()));
      out.row(row);
    }
  }

  private List<String> texts(Cell cell, Optional<Best> best) {
    return best.map(found -> List.of(label(cell, found), Measures.text(objective, found.figure())))
        .orElse(List.of("failed", "-"));
  }

  /** The strategies that tie, each with what it misses of its deadline and the beds. */
  private String label(Cell cell, Best best) {
    List<String> marked = cell.trial().results().stream()
        .filter(result -> best.strategies().contains(result.strategy()))
        .map(result -> ComparisonOutput.label(
            result.strategy(),
            Measures.misses(measures, key -> result.figure(key).orElse(0))))
        .toList();
    return new Best(marked, best.figure()).label();
  }

  private JsonObject json(Cell cell) {
    JsonObject values = new JsonObject();
    List<VariedParameter> parameters = experiment().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      values.add(
          parameters.get(i).name(),
          JsonText.number(cell.trial().numbers().get(i).doubleValue()));
    }
    JsonObject json = new JsonObject();
    json.add("values", values);
    json.add("bestRules", JsonText.strings(cell.rule().map(Best::strategies).orElse(List.of())));
    json.add(
        "bestOptimisers",
        JsonText.strings(cell.optimiser().map(Best::strategies).orElse(List.of())));
    json.add("gain", JsonText.number(cell.gain()));
    json.add("gainPercent", JsonText.number(cell.gainPercent()));
    JsonArray runs = new JsonArray();
    for (Trial.Result result : cell.trial().results()) {
      JsonObject run = new JsonObject();
      run.addProperty("strategy", result.strategy());
      Measures.addTo(run, measures, key -> JsonText.number(result.figure(key)));
      Breakdown.of(experiment()).forEach(parts -> addTo(run, parts, result));
      run.add("warnings", JsonText.strings(result.warnings()));
      run.add("error", JsonText.text(result.error()));
      runs.add(run);
    }
    json.add("runs", runs);
    return json;
  }

  /** A failed run has no parts, nor has one in the folder of an earlier release. */
  private static void addTo(JsonObject run, Breakdown parts, Trial.Result result) {
    if (result.figure(parts.key(0, Breakdown.DOSES)).isEmpty()) {
      return;
    }
    JsonArray list = new JsonArray();
    for (int part = 0; part < parts.names().size(); part++) {
      JsonObject json = new JsonObject();
      json.addProperty("name", parts.names().get(part));
      for (String figure : parts.figures()) {
        json.add(figure, JsonText.number(result.figure(parts.key(part, figure))));
      }
      list.add(json);
    }
    run.add(parts.kind() == Breakdown.Kind.GROUP ? "groups" : "regions", list);
  }
}
