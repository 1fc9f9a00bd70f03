package org.vaxplan.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.zip.CRC32;

/** Makes, copies and deletes folders of temporary files. */
final class Folders {
  private Folders() {}

  /** A new folder that only the user can enter: in the system's place for them, or else in another. */
  static Path temporary(Path fallback) throws IOException {
    Path parent = parentOfTemporary(fallback);
    // Files.createTempDirectory would load the security providers, which is slow.
    Path folder = parent
        .resolve("vaxplan-".concat(Long.toHexString(new Random().nextLong())))
        .toAbsolutePath();
    return parent.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
        : Files.createDirectory(folder);
  }

  private static Path parentOfTemporary(Path fallback) throws IOException {
    for (String name : List.of(System.getProperty("java.io.tmpdir"), "/tmp")) {
      Path folder = Path.of(name).toAbsolutePath();
      if (Files.isDirectory(folder)
          && Files.isWritable(folder)
          && Installation.unusablePart(folder).isEmpty()) {
        return folder;
      }
    }
    return Files.createDirectories(fallback);
  }

  /** Returns a checksum of the files, whatever their order. */
  static long copyContent(Path from, Path to) throws IOException {
    long sum = 0;
    try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
      for (Path child : children) {
        Path copy = to.resolve(child.getFileName());
        if (Files.isDirectory(child)) {
          sum += copyContent(child, Files.createDirectory(copy));
        } else {
          byte[] content = Files.readAllBytes(child);
          Files.write(copy, content);
          CRC32 checksum = new CRC32();
          checksum.update(content);
          sum += checksum.getValue();
        }
      }
    }
    return sum;
  }

  /** Deletes what it can: a leftover is no reason to fail a command. */
  static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      empty(path);
    }
    path.toFile().delete();
  }

  static void empty(Path folder) {
    for (File child : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      delete(child.toPath());
    }
  }
}
