package org.vaxplan.app.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaxplan.model.text.Message;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.ExperimentOutput;
import org.vaxplan.store.ensemble.ExperimentWorkbook;
import org.vaxplan.store.ensemble.ResultFolder;
import org.vaxplan.store.ensemble.Shards;
import org.vaxplan.store.results.XlsxWriter;

/**
 * Stored results to sum up. With the one folder of a whole run, it reopens or copies that run.
 *
 * @param folders the folder of each shard, in any order
 * @param summary how to sum them up
 * @param target where to write the files that one whole run would have written, or an xlsx file
 */
public record MergeRequest(List<Path> folders, SummaryRequest summary, Optional<Path> target) {
  /** Copies the folders. */
  public MergeRequest {
    folders = List.copyOf(folders);
  }

  /**
   * Reads the folders, and writes the target.
   *
   * @param warnings told if the target cannot be locked
   * @throws org.vaxplan.model.InvalidInputException if a shard is missing, unfinished or of other work
   */
  public ExperimentOutput run(Consumer<Message> warnings) {
    Shards shards = Shards.of(folders);
    ExperimentOutput output = summary.checkedFor(shards.whole()).apply(shards::read);
    target
        .filter(XlsxWriter::isWorkbook)
        .ifPresent(file -> ExperimentWorkbook.write(file, shards.whole(), output, shards::read));
    target.filter(path -> !XlsxWriter.isWorkbook(path)).ifPresent(path -> {
      try (ResultFolder folder = ResultFolder.claim(path, shards.whole(), warnings)) {
        folder.join(shards);
        folder.write(output);
      }
    });
    return output;
  }

  /**
   * Sums up the draws that an ensemble had finished when it was stopped. Empty if there are none, or
   * the folder holds a sweep, whose cells say little without the rest.
   */
  public static Optional<EnsembleOutput> soFar(Path folder, SummaryRequest summary) {
    Shards shards = Shards.of(List.of(folder));
    return summary.checkedFor(shards.whole()).apply(shards::readSoFar)
                instanceof EnsembleOutput ensemble
            && ensemble.variants() > 0
        ? Optional.of(ensemble)
        : Optional.empty();
  }
}
