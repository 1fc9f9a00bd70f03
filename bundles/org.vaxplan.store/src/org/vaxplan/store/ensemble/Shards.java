package org.vaxplan.store.ensemble;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vaxplan.analysis.ensemble.Experiment;
import org.vaxplan.analysis.ensemble.Shard;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;

/** The folders of all shards of one experiment, each once. */
public final class Shards {
  private static final int MOST_NAMED = 20;

  private record Part(Path folder, Manifest manifest) {}

  private final List<Part> parts;

  private Shards(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Reads what the folders say that they hold; their order does not matter.
   *
   * @throws InvalidInputException if a shard is missing or doubled, or belongs to other work
   */
  public static Shards of(List<Path> folders) {
    Part first = new Part(folders.get(0), Manifest.read(folders.get(0)));
    int count = first.manifest().shard().count();
    Map<Integer, Part> found = new TreeMap<>();
    for (Path folder : folders) {
      Manifest manifest = Manifest.read(folder);
      Shard shard = manifest.shard();
      Optional<String> mismatch = manifest
          .mismatch(first.manifest())
          .or(() -> shard.count() == count
              ? Optional.empty()
              : Optional.of(
                  "a split into " + Numbers.count(shard.count(), "shard") + ", not " + count));
      if (mismatch.isPresent()) {
        throw fault(
            folder,
            "it does not belong with " + first.folder() + ": it holds the results of "
                + mismatch.get() + ". Merge only the shards of one run.");
      }
      Part twin = found.get(shard.number());
      if (twin != null) {
        throw fault(
            folder,
            "shard " + shard + " is given twice, also as " + twin.folder() + ". Give each once.");
      }
      found.put(shard.number(), new Part(folder, manifest));
    }
    List<String> missing = IntStream.rangeClosed(1, count)
        .filter(number -> !found.containsKey(number))
        .mapToObj(Integer::toString)
        .toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "",
          (missing.size() == 1 ? "shard " : "shards ")
              + String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())))
              + (missing.size() > MOST_NAMED
                  ? " and " + (missing.size() - MOST_NAMED) + " more"
                  : "")
              + " of " + count + (missing.size() == 1 ? " is" : " are")
              + " missing. Run every shard, and name all their folders.");
    }
    return new Shards(List.copyOf(found.values()));
  }

  /** What they hold together. */
  public Manifest whole() {
    Manifest any = parts.get(0).manifest();
    return new Manifest(any.experiment(), Shard.WHOLE, any.release(), any.format());
  }

  /**
   * Hands all trials to the sink, in order.
   *
   * @throws InvalidInputException if a shard is unfinished, or its files were changed
   */
  public void read(Consumer<Trial> sink) {
    for (Part part : parts) {
      Experiment experiment = part.manifest().experiment();
      Shard shard = part.manifest().shard();
      int next = StoredTrials.read(part.folder(), part.manifest(), sink).next();
      if (next < shard.end(experiment)) {
        throw fault(
            part.folder(),
            "shard " + shard + " is unfinished: it has "
                + Numbers.grouped(next - shard.start(experiment), 0)
                + " of its "
                + Numbers.count(shard.end(experiment) - shard.start(experiment), experiment.noun())
                + ". Wait for it, or run it again to resume it.");
      }
    }
  }

  /** Hands on the trials that are there, up to the first that is not. */
  public void readSoFar(Consumer<Trial> sink) {
    StoredTrials.read(parts.get(0).folder(), parts.get(0).manifest(), sink);
  }

  /** The folders that have rows in this file, in order. */
  List<Path> holding(String file) {
    Experiment experiment = parts.get(0).manifest().experiment();
    int end = file.equals(TrialFormat.CURVES) ? experiment.withCurves() : experiment.size();
    return parts.stream()
        .filter(part -> part.manifest().shard().start(experiment) < end)
        .map(Part::folder)
        .toList();
  }

  private static InvalidInputException fault(Path folder, String problem) {
    return new InvalidInputException("", problem).in(folder.toString());
  }
}
