package org.vaxplan.store.ensemble;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.FairnessPrice;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Measure;

/**
 * The price of fairness in a sweep over {@code fairShare}, as tables.
 *
 * @param sweep what was varied
 * @param prices one for each cell; none if the sweep is about something else
 */
public record FairnessTables(Sweep sweep, List<FairnessPrice> prices) {
  static final String FILE = "fairness.csv";

  /** Whether there is nothing to show. */
  public boolean isEmpty() {
    return prices.isEmpty();
  }

  /** What the regions are measured against. */
  public String reference() {
    double share = prices.get(0).reference();
    return share == 1 ? "pro rata" : "a fairShare of " + SweepOutput.label(share);
  }

  /** A cell's numbers, as in "fairShare 0.5". */
  public String place(FairnessPrice price) {
    return IntStream.range(0, sweep.axes().size())
        .mapToObj(i -> sweep.parameters().get(i).name() + " "
            + SweepOutput.label(price.cell().trial().numbers().get(i)))
        .collect(Collectors.joining(", "));
  }

  /** The header and a row for each cell. */
  public List<List<String>> promiseRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(
        "Promise", "Strategy", "Least share", "Lives it costs", "Regions that gain", "That lose"));
    for (FairnessPrice price : prices) {
      OptionalDouble least = price
          .cell()
          .trial()
          .results()
          .get(sweep.strategies().indexOf(price.strategy()))
          .figure(Measure.LEAST_SHARE.key());
      rows.add(List.of(
          place(price),
          price.strategy(),
          least.isPresent() ? Numbers.grouped(least.getAsDouble(), 2) : "-",
          Numbers.grouped(price.livesLost(), 0),
          Numbers.grouped(
              price.regions().stream()
                  .filter(gain -> gain.deathsAverted() >= 0.5)
                  .count(),
              0),
          Numbers.grouped(
              price.regions().stream()
                  .filter(gain -> gain.deathsAverted() <= -0.5)
                  .count(),
              0)));
    }
    return rows;
  }

  /** The cells that differ from the strongest promise in some region, the weakest promise first. */
  public List<FairnessPrice> uneven() {
    int axis = FairnessPrice.axis(sweep).orElseThrow();
    return prices.stream()
        .filter(price -> price.regions().stream().anyMatch(gain -> gain.deathsAverted() != 0))
        .sorted(Comparator.comparing(price -> price.cell().trial().numbers().get(axis)))
        .toList();
  }

  /**
   * The header and a row for each region, those that gain most first; none if no cell is {@link #uneven}.
   *
   * @param most of more regions than this, only those at the two ends are shown
   */
  public List<List<String>> regionRows(int most) {
    List<FairnessPrice> shown = uneven();
    if (shown.isEmpty()) {
      return List.of();
    }
    List<FairnessPrice.RegionGain> first = shown.get(0).regions();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Region"), shown.stream().map(this::place)).toList());
    IntStream.range(0, first.size())
        .boxed()
        .sorted(Comparator.comparingDouble(region -> -first.get(region).deathsAverted()))
        .forEach(region -> rows.add(Stream.concat(
                Stream.of(first.get(region).name()),
                shown.stream()
                    .map(price -> Measures.signed(
                        Measure.ALL_DEATHS, price.regions().get(region).deathsAverted())))
            .toList()));
    return Measures.ends(rows, most);
  }

  /** What the tables mean. */
  public String legend() {
    return "Least share: the worst-served region's doses, over its population's share of all doses. Lives it costs: all deaths, less those under the weakest promise. "
        + "A region's figure is the deaths that it is spared (+) or has more (-), against "
        + reference()
        + (prices.get(0).reference() == 1
            ? ", which is a fairShare of 1."
            : ". Add 1 to the values to compare with pro rata.")
        + " Rules ignore the promise.";
  }

  /** A row for each cell and region. */
  void rows(RowWriter out) {
    List<String> header = new ArrayList<>(List.of("cell", "strategy", "region"));
    sweep.parameters().forEach(varied -> header.add(varied.name()));
    header.addAll(List.of("livesLost", "against", "population", "extraDoses", "deathsAverted"));
    out.row(header);
    for (FairnessPrice price : prices) {
      for (FairnessPrice.RegionGain gain : price.regions()) {
        List<Object> row = new ArrayList<>(
            List.of(price.cell().trial().index() + 1, price.strategy(), gain.name()));
        row.addAll(price.cell().trial().numbers());
        row.addAll(List.of(
            price.livesLost(),
            price.reference(),
            gain.population(),
            gain.extraDoses(),
            gain.deathsAverted()));
        out.row(row);
      }
    }
  }

  static JsonObject json(FairnessPrice price) {
    JsonObject json = new JsonObject();
    json.addProperty("strategy", price.strategy());
    json.add("livesLost", JsonText.number(price.livesLost()));
    json.add("against", JsonText.number(price.reference()));
    JsonArray regions = new JsonArray();
    for (FairnessPrice.RegionGain gain : price.regions()) {
      JsonObject region = new JsonObject();
      region.addProperty("name", gain.name());
      region.add("extraDoses", JsonText.number(gain.extraDoses()));
      region.add("deathsAverted", JsonText.number(gain.deathsAverted()));
      regions.add(region);
    }
    json.add("regions", regions);
    return json;
  }
}
