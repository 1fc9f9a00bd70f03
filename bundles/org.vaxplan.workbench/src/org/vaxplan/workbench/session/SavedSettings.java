package org.vaxplan.workbench.session;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.InvalidInputException;

/**
 * What the workbench remembers between starts. None of it is worth an error: a file that is
 * missing, damaged or read-only means the defaults.
 */
public final class SavedSettings {
  private static final int MOST_RECENT = 8;
  private static final String RECENT = "recent";

  private final Path file;
  private Properties values;

  /** Kept in that file. */
  public SavedSettings(Path file) {
    this.file = file;
    this.values = read().orElseGet(Properties::new);
  }

  /** The lines stored under a key; none if it is unknown. */
  public List<String> get(String key) {
    return values.getProperty(key, "").lines().toList();
  }

  /** Stores lines under a key, and keeps what another window has stored meanwhile. */
  public void put(String key, List<String> lines) {
    values = read().orElse(values);
    values.setProperty(key, String.join("\n", lines));
    try {
      AtomicFiles.prepareFolder(file.toAbsolutePath().getParent());
      AtomicFiles.writeText(
          file, out -> values.store(out, "What the Vaxplan workbench remembers. Safe to delete."));
    } catch (InvalidInputException | UncheckedIOException unwritable) {
      System.err.println(
          "Warning: the workbench cannot remember its settings: " + unwritable.getMessage());
    }
  }

  /** The paths under a key that name a file that is still there. */
  public List<Path> files(String key) {
    return get(key).stream()
        .map(File::new)
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  /** The scenario files last used, the latest first. */
  public List<Path> recentFiles() {
    return files(RECENT);
  }

  /** Puts a file at the head of {@link #recentFiles}. */
  public void used(Path scenario) {
    values = read().orElse(values);
    put(
        RECENT,
        Stream.concat(Stream.of(scenario.toAbsolutePath().normalize()), recentFiles().stream())
            .distinct()
            .limit(MOST_RECENT)
            .map(Path::toString)
            .toList());
  }

  private Optional<Properties> read() {
    Properties stored = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      stored.load(in);
      return Optional.of(stored);
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }
}
