package org.vaxplan.workbench.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;

/**
 * Copies of the scenarios that have unsaved edits. Each window keeps its copies in a folder of its
 * own, and holds a file lock there. The system frees the lock when the process dies, which is how a
 * later start tells a crashed window's folder from that of a window that is still open.
 *
 * <p>Copy n is the scenario file {@code n.json}, and {@code n.properties} with its path and strategies.
 */
final class UnsavedEdits {
  private static final String LOCK = "lock";
  private static final String FILE = "file";
  private static final String STRATEGIES = "strategies";

  /** An edited scenario, the file that it came from, and its strategies as the settings spell them. */
  record Copy(Scenario scenario, Optional<Path> file, List<String> strategies) {}

  private final Path root;
  private final Path folder;
  private Optional<FileChannel> lock = Optional.empty();
  private final Map<Copy, Path> stored = new HashMap<>();
  private int written;
  private boolean warned;

  UnsavedEdits(Path root) {
    this.root = root;
    this.folder = root.resolve(Long.toHexString(new Random().nextLong()));
  }

  /** Takes over the copies of windows that have died. A copy that cannot be read stays where it is. */
  List<Copy> recover() {
    List<Copy> copies = new ArrayList<>();
    for (Path other : list(root, "")) {
      List<Path> scenarios = list(other, ".json");
      if (scenarios.isEmpty()) {
        continue;
      }
      try (FileChannel channel = openLock(other)) {
        if (channel.tryLock() != null) {
          scenarios.forEach(scenario -> takeOver(scenario, copies));
        }
      } catch (IOException | OverlappingFileLockException inUse) {
        continue;
      }
      deleteIfDone(other);
    }
    return copies;
  }

  /** Makes the folder hold just these, and returns whether it could. An old copy goes only when the new ones are there. */
  boolean replace(List<Copy> copies) {
    try {
      if (lock.isEmpty() && !copies.isEmpty()) {
        FileChannel channel = openLock(Files.createDirectories(folder));
        lock = Optional.of(channel);
        channel.lock();
      }
      for (Copy copy : copies) {
        if (!stored.containsKey(copy)) {
          stored.put(copy, write(copy, folder.resolve(++written + ".json")));
        }
      }
      for (Copy old : List.copyOf(stored.keySet())) {
        if (!copies.contains(old)) {
          delete(Objects.requireNonNull(stored.remove(old)));
        }
      }
      return true;
    } catch (IOException | UncheckedIOException | InvalidInputException unwritable) {
      if (!warned) {
        System.err.println(
            "Warning: unsaved edits would not survive a crash: " + unwritable.getMessage());
      }
      warned = true;
      return false;
    }
  }

  /** Frees the folder for the next start, after emptying it if the edits are given up. */
  void close(boolean drop) {
    if (drop) {
      replace(List.of());
    }
    try {
      if (lock.isPresent()) {
        lock.get().close();
        deleteIfDone(folder);
      }
    } catch (IOException stuck) {
      throw new UncheckedIOException(stuck);
    }
  }

  private void takeOver(Path scenario, List<Copy> copies) {
    try {
      SavedSettings details = new SavedSettings(details(scenario));
      copies.add(new Copy(
          ScenarioFiles.read(scenario),
          details.get(FILE).stream().map(Path::of).findFirst(),
          details.get(STRATEGIES)));
      if (replace(copies)) {
        delete(scenario);
      }
    } catch (InvalidInputException | InvalidPathException | IOException unusable) {
      System.err.println("Warning: unsaved edits were not recovered. " + unusable.getMessage());
    }
  }

  private static Path write(Copy copy, Path scenario) {
    List<String> file = copy.file().map(Path::toString).stream().toList();
    new SavedSettings(details(scenario))
        .update(Map.of(FILE, file, STRATEGIES, copy.strategies()), key -> false);
    ScenarioFiles.write(scenario, copy.scenario());
    return scenario;
  }

  private static void delete(Path scenario) throws IOException {
    Files.deleteIfExists(scenario);
    Files.deleteIfExists(details(scenario));
  }

  private static void deleteIfDone(Path folder) {
    if (list(folder, ".json").isEmpty()) {
      list(folder, "").forEach(rest -> rest.toFile().delete());
      folder.toFile().delete();
    }
  }

  private static Path details(Path scenario) {
    return scenario.resolveSibling(
        scenario.getFileName().toString().replace(".json", ".properties"));
  }

  private static FileChannel openLock(Path folder) throws IOException {
    return FileChannel.open(
        folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static List<Path> list(Path folder, String ending) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> entry.toString().endsWith(ending)).sorted().toList();
    } catch (IOException none) {
      return List.of();
    }
  }
}
