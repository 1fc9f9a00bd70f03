package org.vaxplan.store.ensemble;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaxplan.analysis.ensemble.Trial;

/** Appends trials to a folder's files, unbuffered, so that a kill loses none that was handed on. */
final class Journal implements AutoCloseable {
  private final TrialFormat layout;
  private final Map<String, RandomAccessFile> files = new LinkedHashMap<>();

  /** Cuts off what follows the stored trials: at most the lines that a kill left unfinished. */
  Journal(Path folder, TrialFormat layout, StoredTrials stored) throws IOException {
    this.layout = layout;
    try {
      for (String name : layout.files()) {
        RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw");
        files.put(name, file);
        file.setLength(stored.length(name));
        file.seek(stored.length(name));
        if (stored.length(name) == 0) {
          file.write(layout.headerLine(name));
        }
      }
    } catch (IOException | RuntimeException failure) {
      close();
      throw failure;
    }
  }

  void append(Trial trial) throws IOException {
    for (Map.Entry<String, RandomAccessFile> file : files.entrySet()) {
      file.getValue().write(layout.lines(file.getKey(), trial));
    }
  }

  @Override
  public void close() throws IOException {
    flushAndClose(List.copyOf(files.values()));
  }

  /** Closes every file, even if one of them fails. */
  static void flushAndClose(List<RandomAccessFile> open) throws IOException {
    if (!open.isEmpty()) {
      try (RandomAccessFile file = open.get(0)) {
        file.getFD().sync();
      } finally {
        flushAndClose(open.subList(1, open.size()));
      }
    }
  }
}
