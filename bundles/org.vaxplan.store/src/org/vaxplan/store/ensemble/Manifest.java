package org.vaxplan.store.ensemble;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.vaxplan.analysis.ensemble.Breakdown;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.InputFiles;
import org.vaxplan.io.JsonText;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.scenario.ScenarioFiles;

/**
 * What a folder of results holds, as its run.json tells.
 *
 * @param experiment what was run, the scenario included
 * @param shard the part of it
 * @param release Vaxplan's version, without the build's qualifier
 * @param format 1 for the folders of release 1.0, whose rows have no later deaths; 2 for those of 1.1, which have
 *     no outcomes, costs, groups or regions; else 3
 */
public record Manifest(Experiment experiment, Shard shard, String release, int format) {
  static final String FILE = "run.json";

  private static final int FORMAT = 3;

  /** Checks that the shard is not empty. */
  public Manifest {
    if (shard.count() > experiment.size()) {
      throw new InvalidInputException(
          Setting.of("shard"),
          shard.count() + " shards are too many for "
              + Numbers.count(experiment.size(), experiment.noun()) + ". Use at most "
              + experiment.size() + ".");
    }
  }

  /** A new folder's. */
  public Manifest(Experiment experiment, Shard shard, String release) {
    this(experiment, shard, release, FORMAT);
  }

  /** The measures that its rows have. */
  public List<Measure> measures() {
    return switch (format) {
      case 1 -> Measure.FIRST;
      case 2 -> Measures.OF_FORMAT_2;
      default -> Measures.of(experiment);
    };
  }

  /** The parts of the population that have files of their own. */
  List<Breakdown> breakdowns() {
    return format < 3 ? List.of() : Breakdown.of(experiment);
  }

  /**
   * Reads a folder's.
   *
   * @throws InvalidInputException if it has none, or a damaged one
   */
  static Manifest read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(
              "",
              (Files.isDirectory(folder)
                      ? "there is no " + FILE + " in it"
                      : "there is no such folder")
                  + ". Name a folder that holds the results of an ensemble or a sweep.")
          .in(folder.toString());
    }
    try {
      return parse(
          JsonParser.parseString(InputFiles.decode(InputFiles.bytes(file))).getAsJsonObject());
    } catch (InvalidInputException invalid) {
      throw invalid.in(file.toString());
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException damaged) {
      throw new InvalidInputException(
              "", "this is not the file that Vaxplan wrote. Restore it, or use another folder.")
          .in(file.toString());
    }
  }

  void write(Path folder) {
    JsonObject root = new JsonObject();
    root.addProperty("format", format);
    root.addProperty("vaxplan", release);
    if (experiment instanceof Ensemble ensemble) {
      root.addProperty("command", "ensemble");
      root.addProperty("draws", ensemble.size());
      root.addProperty("seed", ensemble.seed());
    } else if (experiment instanceof Sweep sweep) {
      root.addProperty("command", "sweep");
      root.add("vary", JsonText.strings(axes(sweep)));
    }
    root.addProperty("shard", shard.toString());
    root.add("strategies", JsonText.strings(experiment.strategies()));
    root.add(
        "scenario",
        JsonParser.parseString(ScenarioFiles.toJson(
            format == 1
                ? withRules(experiment.scenario(), OptionalInt.empty(), StopRule.WHEN_SAFE)
                : experiment.scenario())));
    AtomicFiles.write(folder.resolve(FILE), JsonText.compact(root));
  }

  /** What keeps its results from belonging with another's, as in {@code seed 1, not 2}; shards aside. */
  Optional<String> mismatch(Manifest wanted) {
    List<String> mine = traits();
    List<String> theirs = wanted.traits();
    for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
      if (!mine.get(i).equals(theirs.get(i))) {
        return Optional.of(mine.get(i) + ", not " + theirs.get(i));
      }
    }
    return essence().equals(wanted.essence())
        ? Optional.empty()
        : Optional.of(
            "another scenario, or \"" + experiment.scenario().name() + "\" with other values");
  }

  private List<String> traits() {
    List<String> traits = new ArrayList<>();
    if (experiment instanceof Ensemble ensemble) {
      traits.addAll(List.of(
          "an ensemble", "seed " + ensemble.seed(), Numbers.count(ensemble.size(), "draw")));
    } else if (experiment instanceof Sweep sweep) {
      traits.addAll(List.of("a sweep", "a grid of " + String.join(" by ", axes(sweep))));
    }
    traits.add("the strategies " + String.join(" and ", experiment.strategies()));
    traits.add("Vaxplan " + release);
    traits.add("format " + format);
    return traits;
  }

  /** The scenario without its description, which can be mended while a run is under way. */
  private Scenario essence() {
    return experiment.scenario().toBuilder().annotations(Map.of()).build();
  }

  private static Manifest parse(JsonObject root) {
    int format = field(root, "format").getAsInt();
    if (format > FORMAT) {
      throw new InvalidInputException(
          "format", "a newer Vaxplan wrote this folder. Upgrade Vaxplan.");
    }
    Scenario stored = ScenarioFiles.parse(field(root, "scenario").toString());
    Scenario scenario =
        format == 1 ? withRules(stored, OptionalInt.of(0), StopRule.AT_ERADICATION) : stored;
    List<String> strategies = strings(field(root, "strategies"));
    return new Manifest(
        field(root, "command").getAsString().equals("sweep")
            ? new Sweep(
                scenario,
                strategies,
                strings(field(root, "vary")).stream().map(SweepAxis::parse).toList())
            : new Ensemble(
                scenario,
                strategies,
                field(root, "draws").getAsInt(),
                field(root, "seed").getAsLong()),
        Shard.parse(field(root, "shard").getAsString()),
        field(root, "vaxplan").getAsString(),
        format);
  }

  /** Format 1 has no keys for these: its runs counted nothing after the last day, and stopped at eradication. */
  private static Scenario withRules(Scenario scenario, OptionalInt laterDays, StopRule stop) {
    return scenario.toBuilder()
        .laterDays(laterDays)
        .vaccination(scenario.vaccination().withStop(stop))
        .build();
  }

  private static JsonElement field(JsonObject root, String key) {
    if (!root.has(key)) {
      throw new JsonParseException(key + " is missing");
    }
    return root.get(key);
  }

  private static List<String> strings(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private static List<String> axes(Sweep sweep) {
    return sweep.axes().stream().map(SweepAxis::text).toList();
  }
}
