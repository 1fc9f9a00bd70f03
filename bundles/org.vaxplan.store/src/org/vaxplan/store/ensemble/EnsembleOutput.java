package org.vaxplan.store.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.EnsembleSummary;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Gain;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.EnsembleTally;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.analysis.ensemble.RecurringWarning;
import org.vaxplan.analysis.ensemble.Sensitivity;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.store.results.Measure;

/**
 * An ensemble's summary as text.
 *
 * @param summary what the draws show
 * @param objective the measure that strategies are ranked by
 * @param measures those that its runs have
 */
public record EnsembleOutput(EnsembleSummary summary, Measure objective, List<Measure> measures)
    implements ExperimentOutput {
  private static final int MOST_INFLUENCES = 3;
  private static final int MOST_REGIONS = 12;

  /** The keys of the measures that follow the others. Costs have a table of their own. */
  private static final Pattern FURTHER = Pattern.compile("total:.*|overdue");

  private static final List<Measure> OTHERS = List.of(
      Measure.ALL_DEATHS,
      Measure.INFECTIONS,
      Measure.YEARS_OF_LIFE_LOST,
      Measure.PEAK_ICU,
      Measure.DOSES,
      Measure.ERADICATION_DAYS);

  /**
   * Sums up a shard.
   *
   * @param source hands its trials to the given sink, in order
   */
  public static EnsembleOutput of(
      Ensemble ensemble,
      Shard shard,
      Measure objective,
      List<Measure> measures,
      String baseline,
      Consumer<Consumer<Trial>> source) {
    try (EnsembleTally tally =
        new EnsembleTally(ensemble, shard, Measures.keys(measures), Measures.order(objective))) {
      source.accept(tally);
      return new EnsembleOutput(tally.summary(baseline), objective, measures);
    }
  }

  @Override
  public Ensemble experiment() {
    return summary.ensemble();
  }

  @Override
  public Shard shard() {
    return summary.shard();
  }

  @Override
  public int variants() {
    return summary.draws();
  }

  @Override
  public List<RecurringWarning> remarks() {
    return summary.remarks();
  }

  /** The header and a row for each strategy: the objective, the wins and the paired gain. */
  public List<List<String>> rankingRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(
        "Strategy",
        objective.title(),
        "95% interval",
        "Best in",
        "Gain",
        "95% interval",
        "Better in",
        "Failed"));
    for (Standing standing : summary.standings()) {
      Quantiles own = standing.figure(objective.key());
      Optional<Gain> gain = standing.gain();
      rows.add(List.of(
          ComparisonOutput.label(standing.strategy(), misses(standing.strategy())),
          Measures.text(objective, own.median()),
          interval(objective, own),
          Measures.share(standing.winShare()),
          gain.map(this::medianGain).orElse("baseline"),
          gain.map(lead -> interval(objective, lead.averted())).orElse(""),
          gain.map(lead -> Measures.share(lead.betterShare())).orElse(""),
          Numbers.grouped(standing.failed(), 0)));
    }
    int columns = rows.get(0).size() - (summary.failedDraws() == 0 ? 1 : 0);
    return rows.stream().map(row -> row.subList(0, columns)).toList();
  }

  /** What a strategy misses of its deadline and the beds in any draw. */
  public List<String> misses(String strategy) {
    Standing standing = summary.standings().stream()
        .filter(each -> each.strategy().equals(strategy))
        .findFirst()
        .orElseThrow();
    ToDoubleFunction<String> mean =
        key -> Measures.keys(measures).contains(key) ? standing.figure(key).mean() : 0;
    // A figure that no run has counts as infinite.
    return Measures.misses(
        measures, key -> Double.isFinite(mean.applyAsDouble(key)) ? mean.applyAsDouble(key) : 0);
  }

  /** What the columns of {@link #rankingRows} mean. */
  public List<String> legend() {
    return List.of(
        "Figures are medians; an interval holds the middle 95% of the draws.",
        "Best in: the share of draws with " + Measures.best(objective)
            + (summary.tiedDraws() == 0
                ? "."
                : "; a tie, as in " + Numbers.count(summary.tiedDraws(), "draw")
                    + ", is split evenly."),
        "Gain: " + Measures.gained(objective) + " against " + summary.baseline()
            + " in the same draw.");
  }

  /** The header, and for each strategy a row of the other measures' medians and one of intervals. */
  public List<List<String>> otherRows() {
    List<Measure> others = Stream.concat(
            OTHERS.stream(),
            measures.stream().filter(measure -> FURTHER.matcher(measure.key()).matches()))
        .filter(measures::contains)
        .filter(measure -> !measure.equals(Measure.ERADICATION_DAYS)
            || experiment().scenario().outcomes().isEmpty())
        .filter(measure ->
            !measure.equals(objective) && measure.appliesTo(experiment().scenario()))
        .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Strategy"), others.stream().map(Measure::title))
        .toList());
    for (Standing standing : summary.standings()) {
      List<String> medians = new ArrayList<>(List.of(standing.strategy()));
      List<String> intervals = new ArrayList<>(List.of(""));
      for (Measure measure : others) {
        Quantiles spread = standing.figure(measure.key());
        medians.add(Measures.text(measure, spread.median()));
        intervals.add(spread.low() < spread.high() ? interval(measure, spread) : "");
      }
      rows.add(medians);
      if (intervals.stream().anyMatch(text -> !text.isEmpty())) {
        rows.add(intervals);
      }
    }
    return rows;
  }

  @Override
  public String table() {
    StringBuilder text =
        new StringBuilder(TextTable.printable(experiment().scenario().name()) + ": " + extent()
            + ", seed " + experiment().seed() + "\n\n");
    text.append(aligned(rankingRows()))
        .append('\n')
        .append(aligned(otherRows()))
        .append('\n');
    EnsembleTables further = new EnsembleTables(this);
    if (summary.costEffectiveness().isPresent()) {
      text.append(aligned(further.economicRows()))
          .append('\n')
          .append(TextTable.printable(further.economicLegend()))
          .append("\n\n");
    }
    if (Breakdown.byRegion(experiment().scenario()).isPresent()) {
      text.append(aligned(further.regionRows(MOST_REGIONS)))
          .append('\n')
          .append(TextTable.printable(further.regionLegend()))
          .append("\n\n");
    }
    List<String> lines = new ArrayList<>();
    Standing leader = summary.leader();
    addInfluences(lines, objective.title() + " with " + leader.strategy(), leader.influences());
    summary
        .challenger()
        .ifPresent(rival -> addInfluences(
            lines,
            "Gain of " + rival.strategy() + (objective.isMoreBetter() ? "" : " in %"),
            rival.gain().orElseThrow().influences()));
    if (!lines.isEmpty()) {
      lines.add(0, "The inputs that matter most (partial rank correlation):");
      lines.add("");
    }
    lines.addAll(legend());
    lines.forEach(line -> text.append(TextTable.printable(line)).append('\n'));
    return text.toString();
  }

  @Override
  public String json() {
    return EnsembleFields.json(this);
  }

  @Override
  public void rows(RowWriter out) {
    EnsembleFields.rows(this, out);
  }

  static String aligned(List<List<String>> rows) {
    TextTable table = new TextTable(rows.get(0));
    rows.subList(1, rows.size()).forEach(table::row);
    return table.toString();
  }

  private static void addInfluences(
      List<String> lines, String target, List<Sensitivity> influences) {
    List<String> strongest = influences.stream()
        .filter(Sensitivity::significant)
        .limit(MOST_INFLUENCES)
        .map(influence -> influence.varied().title()
            + (influence.correlation() > 0 ? " +" : " ")
            + Numbers.grouped(influence.correlation(), 2))
        .toList();
    if (!strongest.isEmpty()) {
      lines.add("  " + target + ": " + String.join(", ", strongest));
    }
  }

  private String medianGain(Gain gain) {
    String averted = Measures.signed(objective, gain.averted().median());
    return gain.percent().count() == 0
        ? averted
        : averted + " (" + Measures.signedPercent(gain.percent().median()) + ")";
  }

  static String interval(Measure measure, Quantiles spread) {
    return spread.count() == 0
        ? "-"
        : Measures.text(measure, spread.low()) + " to " + Measures.text(measure, spread.high());
  }
}
