package org.vaxplan.io.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * A comparison as text and files.
 *
 * @param comparison the runs
 * @param baseline the run that gains are measured against, if any completed
 */
public record ComparisonOutput(Comparison comparison, Optional<Run.Completed> baseline)
    implements Printable {
  private static final List<Measure> AFTER_GAIN = List.of(
      Measure.INFECTIONS,
      Measure.INFECTED_DAYS,
      Measure.YEARS_OF_LIFE_LOST,
      Measure.PEAK_ICU,
      Measure.DOSES,
      Measure.ERADICATION_DAYS,
      Measure.FINAL_REFF,
      Measure.DEATH_BOUND);

  /** A gain as tables show it: {@code +62.1 (+6.8%)}. */
  public static String gainText(Comparison.Gain gain) {
    return signed(gain.deathsAverted())
        + (gain.percent().isPresent() ? " (" + signed(gain.percent().getAsDouble()) + "%)" : "");
  }

  /** The columns of a table after the deaths and the gain. */
  public static List<Measure> afterGain(Scenario scenario) {
    return AFTER_GAIN.stream().filter(measure -> measure.appliesTo(scenario)).toList();
  }

  /** The run's lead over the baseline, if both completed. */
  public Optional<Comparison.Gain> gain(Run run) {
    return run instanceof Run.Completed completed
        ? baseline.map(reference -> Comparison.Gain.of(completed, reference))
        : Optional.empty();
  }

  @Override
  public String table() {
    Scenario scenario = comparison.scenario();
    List<Measure> measures = afterGain(scenario);
    TextTable table = new TextTable(Stream.concat(
            Stream.of("Strategy", Measure.DEATHS.title(), "Gain"),
            measures.stream().map(Measure::title))
        .toList());
    for (Run run : comparison.runs()) {
      String gain = baseline.filter(run::equals).isPresent()
          ? "baseline"
          : gain(run).map(ComparisonOutput::gainText).orElse("-");
      table.row(
          run instanceof Run.Failed
              ? List.of(run.strategy(), "failed")
              : Stream.concat(
                      Stream.of(run.strategy(), Measure.DEATHS.text(run), gain),
                      measures.stream().map(measure -> measure.text(run)))
                  .toList());
    }
    return heading(scenario) + table + "\n"
        + baseline
            .map(
                run -> "Gain: deaths averted against " + TextTable.printable(run.strategy()) + ". ")
            .orElse("")
        + "End: eradication. Bound: the most deaths, as guaranteed on the first day.\n";
  }

  @Override
  public String json() {
    JsonArray runs = new JsonArray();
    for (Run run : comparison.runs()) {
      JsonObject json = RunFields.json(run);
      json.add("deathsAverted", JsonText.number(averted(run)));
      json.add("gainPercent", JsonText.number(percent(run)));
      runs.add(json);
    }
    JsonObject root = new JsonObject();
    root.addProperty("scenario", comparison.scenario().name());
    root.add("baseline", JsonText.text(baseline.map(Run::strategy)));
    root.add("runs", runs);
    return JsonText.pretty(root);
  }

  @Override
  public String csv() {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text);
    csv.row(Stream.concat(RunFields.csvHeader().stream(), Stream.of("deathsAverted", "gainPercent"))
        .toList());
    for (Run run : comparison.runs()) {
      csv.row(Stream.concat(RunFields.csvRow(run).stream(), Stream.of(averted(run), percent(run)))
          .toList());
    }
    return text.toString();
  }

  /** Writes summary.json, trajectories.csv and doses.csv into the folder, each atomically. */
  public void writeTo(Path folder) {
    Trajectories.write(
        folder.resolve(Trajectories.FILE), comparison.scenario(), comparison.completed());
    DosesFile.write(folder.resolve(DosesFile.FILE), comparison.scenario(), comparison.completed());
    AtomicFiles.write(folder.resolve("summary.json"), json());
  }

  /** The lines above a table of results, with an empty one after them. */
  static String heading(Scenario scenario) {
    return TextTable.printable(scenario.name()) + ": " + Numbers.count(scenario.size(), "group")
        + ", R0 " + Numbers.grouped(Epidemic.of(scenario).basicReproduction(), 2) + ", days "
        + scenario.vaccination().startDay() + " (first doses) to " + scenario.days() + "\n\n";
  }

  private OptionalDouble averted(Run run) {
    return gain(run).stream().mapToDouble(Comparison.Gain::deathsAverted).findFirst();
  }

  private OptionalDouble percent(Run run) {
    return gain(run).map(Comparison.Gain::percent).orElse(OptionalDouble.empty());
  }

  private static String signed(double value) {
    return (value >= 0.05 ? "+" : "") + Numbers.grouped(value, 1);
  }
}
