package org.vaxplan.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's new content, under a name beside it that says that it is unfinished. Closing it before
 * {@link #commit}, or the end of the process, deletes it. What a killed process leaves is deleted when
 * that file is next written.
 */
final class FileDraft implements AutoCloseable {
  private static final AtomicLong COUNT = new AtomicLong();
  private static final String SUFFIX = ".tmp";

  private final Path target;
  private final Path path;

  /** @param file the file to replace; a link is followed */
  FileDraft(Path file) throws IOException {
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    AtomicFiles.prepareFolder(target.getParent());
    // The file's own name may be as long as a name can be.
    String prefix =
        "unfinished-" + Integer.toHexString(target.getFileName().toString().hashCode()) + "-";
    deleteAbandoned(target.getParent(), prefix);
    path = target.resolveSibling(
        prefix + ProcessHandle.current().pid() + "-" + COUNT.incrementAndGet() + SUFFIX);
    path.toFile().deleteOnExit();
  }

  void write(AtomicFiles.Content<OutputStream> content) throws IOException {
    Files.deleteIfExists(path);
    try (FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
      }
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(true);
    }
  }

  /** Puts it in the file's place. */
  void commit() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    path.toFile().delete();
  }

  private static void deleteAbandoned(Path folder, String prefix) {
    Pattern draft = Pattern.compile(prefix + "(\\d{1,18})-\\d+" + Pattern.quote(SUFFIX));
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher match = draft.matcher(name);
      if (match.matches() && ProcessHandle.of(Long.parseLong(match.group(1))).isEmpty()) {
        folder.resolve(name).toFile().delete();
      }
    }
  }
}
