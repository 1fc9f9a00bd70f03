package org.vaxplan.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/**
 * Equinox's resolved bundles and parsed extensions, which take a second to work out. Each process
 * runs on a copy, so any number can start at once, and a crash spoils nothing.
 */
final class StateCache {
  private static final String STATE = "state";
  private static final String CHECKSUM = "checksum";

  private final Path folder;
  private final String prefix;
  private final Path entry;

  StateCache(Path folder, Installation installation) {
    this.folder = folder;
    this.prefix = installation.id().concat("-");
    this.entry = folder.resolve(prefix.concat(installation.fingerprint()));
  }

  /** Fills an empty folder, or leaves it empty and returns false. */
  boolean copyTo(Path area) {
    if (!Files.isDirectory(entry)) {
      return false;
    }
    if (copiesIntact(area)) {
      return true;
    }
    Folders.empty(area);
    Folders.delete(entry);
    return false;
  }

  /** Equinox does not start from files that a power cut or a clean-up has damaged. */
  private boolean copiesIntact(Path area) {
    try {
      return Files.readString(entry.resolve(CHECKSUM))
          .equals(Long.toString(Folders.copyContent(entry.resolve(STATE), area)));
    } catch (IOException damaged) {
      return false;
    }
  }

  boolean isWritable() {
    folder.toFile().mkdirs();
    return Files.isWritable(folder);
  }

  /** Saves the state, in place of those of this installation's earlier builds. */
  void keep(Path area) {
    for (File other : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (other.getName().startsWith(prefix) && !other.toPath().equals(entry)) {
        Folders.delete(other.toPath());
      }
    }
    Path draft = folder.resolve(area.getFileName() + ".draft");
    try {
      long checksum = Folders.copyContent(area, Files.createDirectories(draft.resolve(STATE)));
      Files.writeString(draft.resolve(CHECKSUM), Long.toString(checksum));
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException beatenToItOrFull) {
      Folders.delete(draft);
    }
  }
}
