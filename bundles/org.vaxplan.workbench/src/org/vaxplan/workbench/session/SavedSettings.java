package org.vaxplan.workbench.session;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.InvalidInputException;

/**
 * What the workbench remembers between starts. None of it is worth an error: a file that is
 * missing or read-only means the defaults, and a damaged entry costs only itself. Any thread may use it.
 */
public final class SavedSettings {
  private static final int MOST_RECENT = 8;
  private static final String RECENT = "recent";

  /** A backslash and what it escapes; group 1 is a Unicode escape that lacks its digits. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(u(?!\\p{XDigit}{4}))|.)");

  private final Path file;
  private volatile Properties values;

  /** Kept in that file. */
  public SavedSettings(Path file) {
    this.file = file;
    this.values = read().orElseGet(Properties::new);
  }

  /** The folder that holds the file. */
  public Path folder() {
    return file.toAbsolutePath().getParent();
  }

  /** Whether nothing is stored, as at the very first start. */
  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** The lines stored under a key; none if it is unknown. */
  public List<String> get(String key) {
    return values.getProperty(key, "").lines().toList();
  }

  /** Stores lines under a key, and keeps what another window has stored meanwhile. */
  public void put(String key, List<String> lines) {
    update(Map.of(key, lines), other -> false);
  }

  /** Removes the keys that are outdated, and stores several in one write. */
  public synchronized void update(Map<String, List<String>> changes, Predicate<String> outdated) {
    Properties stored = new Properties();
    stored.putAll(read().orElse(values));
    stored.keySet().removeIf(key -> outdated.test(key.toString()));
    changes.forEach((key, lines) -> stored.setProperty(key, String.join("\n", lines)));
    values = stored;
    try {
      AtomicFiles.prepareFolder(folder());
      AtomicFiles.writeText(
          file, out -> stored.store(out, "What the Vaxplan workbench remembers. Safe to delete."));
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
  public synchronized void used(Path scenario) {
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
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      stored.load(new StringReader(
          ESCAPE.matcher(text).replaceAll(escape -> escape.group(1) == null ? "$0" : "?")));
      return Optional.of(stored);
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
