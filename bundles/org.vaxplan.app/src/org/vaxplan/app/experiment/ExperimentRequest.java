package org.vaxplan.app.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.ExperimentRunner;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.app.Release;
import org.vaxplan.app.RunLimits;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.ExperimentWorkbook;
import org.vaxplan.store.ensemble.Manifest;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.ensemble.ResultFolder;
import org.vaxplan.store.results.RunFiles;
import org.vaxplan.store.results.XlsxWriter;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;

/**
 * An ensemble or a sweep to run.
 *
 * @param experiment the scenario, its variants and the strategies
 * @param shard the part of it to run
 * @param summary how to sum it up
 * @param target a folder, which takes the results as they come so that a run into it resumes; or an xlsx file
 */
public record ExperimentRequest(
    Experiment experiment, Shard shard, SummaryRequest summary, Optional<Path> target) {
  /** Checks that a shard has a folder. */
  public ExperimentRequest {
    if (!shard.equals(Shard.WHOLE) && target.map(XlsxWriter::isWorkbook).orElse(true)) {
      throw new InvalidInputException(
          Setting.of("shard"),
          "a shard needs a folder to be merged from. Add ",
          Setting.of("out").to("DIR"),
          ".");
    }
  }

  /**
   * Runs what the folder lacks. The result is of the experiment's kind.
   *
   * @param notes told that the work resumes
   * @param warnings told if the folder cannot be locked
   * @throws InvalidInputException if a choice is at fault, or the folder holds other work
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public ExperimentOutput run(
      Catalog catalog,
      RunLimits limits,
      Monitor monitor,
      Consumer<Message> notes,
      Consumer<Message> warnings) {
    Manifest work = new Manifest(experiment, shard, Release.number());
    Function<Consumer<Consumer<Trial>>, ExperimentOutput> sum = summary.checkedFor(work);
    List<Candidate> candidates =
        experiment.strategies().stream().map(catalog::candidate).toList();
    ExperimentRunner runner =
        Measures.runner(work.measures(), candidates, limits.threads(), limits.patience());
    runner.checkOptions(experiment.scenario(), monitor);
    int end = shard.end(experiment);
    if (target.isEmpty()) {
      return sum.apply(sink -> runner.run(experiment, 0, end, monitor, sink));
    }
    if (XlsxWriter.isWorkbook(target.get())) {
      RunFiles.prepare(target.get());
      List<Trial> trials = new ArrayList<>();
      ExperimentOutput output =
          sum.apply(sink -> runner.run(experiment, 0, end, monitor, sink.andThen(trials::add)));
      ExperimentWorkbook.write(target.get(), work, output, trials::forEach);
      return output;
    }
    try (ResultFolder results = ResultFolder.claim(target.get(), work, warnings)) {
      int stored = results.stored();
      if (stored > 0) {
        notes.accept(Message.of("Resuming: " + target.get() + " holds "
            + Numbers.count(stored, experiment.noun()) + " already."));
      }
      ExperimentOutput output = sum.apply(sink -> results.complete(
          sink, (storing, next) -> runner.run(experiment, next, end, monitor, storing)));
      results.write(output);
      return output;
    }
  }
}
