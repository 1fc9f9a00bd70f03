package org.vaxplan.workbench.session;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.experiment.ExperimentRequest;
import org.vaxplan.app.experiment.MergeRequest;
import org.vaxplan.app.experiment.SummaryRequest;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.SweepOutput;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;

/**
 * An ensemble or a sweep whose every run is in a folder like the command line's. A summary does not
 * hold its runs, so saving copies them from there.
 *
 * @param output the summary
 * @param folder where the runs are
 * @param summary how they were summed up
 * @param opened whether the user opened the folder; if not, it is deleted when the program ends
 */
public record StoredExperiment<T extends ExperimentOutput>(
    T output, Path folder, SummaryRequest summary, boolean opened) {
  /** Runs ensembles and sweeps on all cores, into temporary folders. One that was stopped goes on where it was. */
  public static final class Runner {
    private final Map<List<Object>, Path> unfinished = new HashMap<>();

    /** The draws that an ensemble had ended when it was stopped. */
    public synchronized Optional<StoredExperiment<EnsembleOutput>> soFar(
        Object question, Measure objective, Catalog catalog) {
      SummaryRequest summary = SummaryRequest.rankedBy(objective);
      return Optional.ofNullable(unfinished.get(List.of(question, catalog)))
          .flatMap(folder -> MergeRequest.soFar(folder, summary)
              .map(output -> new StoredExperiment<>(output, folder, summary, false)));
    }

    /** Waits until a run that has been stopped has left its folder. An equal question means the same work. */
    public synchronized <T extends ExperimentOutput> StoredExperiment<T> run(
        Class<T> kind,
        Object question,
        Experiment experiment,
        Measure objective,
        Catalog catalog,
        Monitor monitor) {
      SummaryRequest summary = SummaryRequest.rankedBy(objective);
      List<Object> work = List.of(question, catalog);
      Path folder =
          Objects.requireNonNull(unfinished.computeIfAbsent(work, first -> temporaryFolder()));
      ExperimentOutput output = new ExperimentRequest(
              experiment, Shard.WHOLE, summary, Optional.of(folder))
          .run(catalog, RunLimits.usual(), monitor, note -> {}, warning -> {});
      unfinished.remove(work);
      return new StoredExperiment<>(kind.cast(output), folder, summary, false);
    }
  }

  /**
   * Reads a folder, and ranks as its summary did.
   *
   * @throws InvalidInputException if it holds no whole run of this kind
   */
  public static <T extends ExperimentOutput> StoredExperiment<T> open(Class<T> kind, Path folder) {
    SummaryRequest summary = new SummaryRequest(rankedBy(folder), Optional.empty(), List.of());
    ExperimentOutput output =
        new MergeRequest(List.of(folder), summary, Optional.empty()).run(warning -> {});
    if (!kind.isInstance(output)) {
      throw new InvalidInputException(
          folder.toString(),
          output instanceof SweepOutput
              ? "this folder holds a sweep. Open it under Sweep."
              : "this folder holds an ensemble. Open it under Uncertainty.");
    }
    return new StoredExperiment<>(kind.cast(output), folder, summary, true);
  }

  /**
   * Writes the files that the command line would have written.
   *
   * @throws InvalidInputException if the target holds other results, or cannot be written
   */
  public void save(Path target) {
    new MergeRequest(List.of(folder), summary, Optional.of(target)).run(warning -> {});
  }

  /** Whether it was opened from a folder and is about this scenario, whatever the view's fields can express. */
  public boolean wasOpenedFor(Scenario scenario) {
    return opened && output.experiment().scenario().equals(scenario);
  }

  /** Empty if there is no summary that says so, since the runs do not need one. */
  private static Optional<String> rankedBy(Path folder) {
    try {
      return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                  instanceof JsonObject json
              && json.get("rankBy") instanceof JsonPrimitive key
          ? Optional.of(key.getAsString())
          : Optional.empty();
    } catch (IOException | JsonParseException unusable) {
      return Optional.empty();
    }
  }

  /** The launcher deletes a bundle's data folder at the end. */
  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory(
          Optional.ofNullable(FrameworkUtil.getBundle(StoredExperiment.class))
              .map(bundle -> bundle.getDataFile("").toPath())
              .orElse(Path.of(System.getProperty("java.io.tmpdir"))),
          "vaxplan-runs");
    } catch (IOException full) {
      throw new UncheckedIOException(full);
    }
  }
}
