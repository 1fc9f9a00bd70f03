package org.vaxplan.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.vaxplan.model.InvalidInputException;

/**
 * Replaces a set of files in a folder together. All are written as drafts first, so that a failure or
 * a kill leaves the old set whole. For the moment in which they are put in place, the folder has a file
 * {@value #MARK} and lacks the set's last file. Not thread-safe.
 */
public final class AtomicFolder implements AutoCloseable {
  /** The name of the file that says that the others may be from two runs. */
  public static final String MARK = "UNFINISHED.txt";

  private final Path folder;
  private final Map<Path, FileDraft> drafts = new LinkedHashMap<>();

  /** The folder is made with its first file. */
  public AtomicFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes UTF-8 text, which is not yet in place.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public void add(String name, AtomicFiles.Content<Writer> content) {
    Path file = folder.resolve(name);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device takes it at once, and a folder is refused.
      AtomicFiles.writeText(file, content);
      return;
    }
    try {
      drafts.put(file, new FileDraft(file));
      Objects.requireNonNull(drafts.get(file)).write(AtomicFiles.utf8(content));
    } catch (IOException failure) {
      throw AtomicFiles.unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw AtomicFiles.unwritable(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  /**
   * Puts the files in place, in the order in which they were added.
   *
   * @param last the name of the last of them, which vouches for the others
   *
   * @throws InvalidInputException if a file cannot be replaced
   */
  public void commit(String last) {
    Path mark = folder.resolve(MARK);
    Path file = folder.resolve(last);

    AtomicFiles.write(
        mark,
        "Vaxplan did not finish writing here, so the files may be from two runs. Run the command again.\n");
    try {
      if (drafts.containsKey(file) && Files.exists(file)) {
        Files.delete(file.toRealPath());
      }

      for (Map.Entry<Path, FileDraft> draft : drafts.entrySet()) {
        file = draft.getKey();
        draft.getValue().commit();
      }
      Files.deleteIfExists(mark);
    } catch (IOException failure) {
      throw AtomicFiles.unwritable(file, failure);
    }
  }

  /** Deletes the drafts that were not put in place. */
  @Override
  public void close() {
    drafts.values().forEach(FileDraft::close);
  }
}
