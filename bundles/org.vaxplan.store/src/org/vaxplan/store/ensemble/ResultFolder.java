package org.vaxplan.store.ensemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.vaxplan.analysis.ensemble.FairnessPrice;
import org.vaxplan.analysis.ensemble.Sweep;
import org.vaxplan.analysis.ensemble.Trial;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;

/** A folder that one process at a time writes an experiment's results to. */
public final class ResultFolder implements AutoCloseable {
  /** The files that such a folder can have, beside its summary. */
  public static final List<String> FILES = List.of(
      Manifest.FILE,
      TrialFormat.CURVES,
      TrialFormat.COVERAGE,
      TrialFormat.REGIONS,
      FairnessTables.FILE,
      "draws.csv",
      "cells.csv");

  /** The system drops the lock on it when the process ends, however it ends. */
  private static final String LOCK = ".lock";

  private final Path folder;
  private final Manifest manifest;
  private final TrialFormat layout;
  private final FileChannel lock;

  private ResultFolder(Path folder, Manifest manifest, FileChannel lock) {
    this.folder = folder;
    this.manifest = manifest;
    this.layout = new TrialFormat(manifest);
    this.lock = lock;
  }

  /**
   * Makes the folder, or takes over one that holds the same work.
   *
   * @param warn told if the file system cannot keep other processes out
   * @throws InvalidInputException if it holds other results, which stay as they are, or is in use
   */
  public static ResultFolder claim(Path folder, Manifest manifest, Consumer<Message> warn) {
    checkContent(folder, manifest);
    AtomicFiles.prepareFolder(folder);
    ResultFolder claimed;
    try {
      claimed = new ResultFolder(
          folder,
          manifest,
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException failure) {
      throw unwritable(folder, failure);
    }
    try {
      claimed.lock(warn);
      // Another process may have come and gone since the first look.
      checkContent(folder, manifest);
      manifest.write(folder);
      return claimed;
    } catch (RuntimeException refused) {
      claimed.close();
      throw refused;
    }
  }

  /**
   * The number of trials that the folder holds.
   *
   * @throws InvalidInputException if its files were changed
   */
  public int stored() {
    return StoredTrials.read(folder, manifest, trial -> {}).next()
        - manifest.shard().start(manifest.experiment());
  }

  /**
   * Hands every trial to the sink in order: those that are stored, then the rest as they are run.
   *
   * @param rest runs the trials from the given index on, into the given sink, which stores them
   */
  public void complete(Consumer<Trial> sink, ObjIntConsumer<Consumer<Trial>> rest) {
    StoredTrials stored = StoredTrials.read(folder, manifest, sink);
    try (Journal journal = new Journal(folder, layout, stored)) {
      Consumer<Trial> storing = trial -> {
        try {
          journal.append(trial);
        } catch (IOException failure) {
          throw unwritable(folder, failure);
        }
        sink.accept(trial);
      };
      rest.accept(storing, stored.next());
    } catch (IOException failure) {
      throw unwritable(folder, failure);
    }
  }

  /** Writes the shards' files as one, each atomically. They must have been read without a fault. */
  public void join(Shards shards) {
    for (String file : layout.files()) {
      byte[] header = layout.headerLine(file);
      AtomicFiles.writeBytes(folder.resolve(file), out -> {
        out.write(header);
        for (Path shard : shards.holding(file)) {
          try (InputStream in = Files.newInputStream(shard.resolve(file))) {
            in.skipNBytes(header.length);
            in.transferTo(out);
          }
        }
      });
    }
  }

  /** Writes summary.json, and before it what else is drawn from all the rows. */
  public void write(ExperimentOutput output) {
    if (output instanceof SweepOutput sweep && !sweep.fairness().isEmpty()) {
      CsvWriter.write(folder.resolve(FairnessTables.FILE), sweep.fairness()::rows);
    }
    AtomicFiles.write(folder.resolve(TrialFormat.SUMMARY), output.json());
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException failure) {
      throw unwritable(folder, failure);
    }
  }

  private void lock(Consumer<Message> warn) {
    boolean taken;
    try {
      taken = lock.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      taken = true;
    } catch (IOException unsupported) {
      warn.accept(Message.of(folder + " cannot be locked (" + InputFiles.reason(unsupported)
          + "), so see to it that no other process writes there."));
      return;
    }
    if (taken) {
      throw fault(
          folder,
          "another process is writing to this folder. Wait for it to end, or use another folder for each shard.");
    }
  }

  private static void checkContent(Path folder, Manifest wanted) {
    if (Files.exists(folder.resolve(Manifest.FILE))) {
      Manifest found = Manifest.read(folder);
      Optional<String> mismatch = found
          .mismatch(wanted)
          .or(() -> found.shard().equals(wanted.shard())
              ? Optional.empty()
              : Optional.of("shard " + found.shard() + ", not " + wanted.shard()));
      if (mismatch.isPresent()) {
        throw fault(
            folder,
            "it holds the results of " + mismatch.get()
                + ". They are left as they are. Use another folder, or the same settings to resume.");
      }
      return;
    }
    List<String> files = new ArrayList<>(new TrialFormat(wanted).files());
    files.add(TrialFormat.SUMMARY);
    if (wanted.experiment() instanceof Sweep sweep && FairnessPrice.axis(sweep).isPresent()) {
      files.add(FairnessTables.FILE);
    }
    for (String file : files) {
      if (Files.exists(folder.resolve(file))) {
        throw fault(
            folder,
            "it holds a " + file
                + " from something else, which would be lost. Use another folder.");
      }
    }
  }

  private static InvalidInputException unwritable(Path folder, IOException failure) {
    return fault(
        folder,
        "the results cannot be written (" + InputFiles.reason(failure)
            + "). Mend that and run the same command again: what is stored is kept.");
  }

  private static InvalidInputException fault(Path folder, String problem) {
    return new InvalidInputException("", problem).in(folder.toString());
  }
}
