package org.vaxplan.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.vaxplan.model.InvalidInputException;

/** Writes a file whole or not at all: a failure or a kill leaves the old one as it was. */
public final class AtomicFiles {
  /**
   * Produces a file's content.
   *
   * @param <T> what it writes to
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes everything; it does not close the target. */
    void writeTo(T target) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) {
    writeText(file, out -> out.write(text));
  }

  /** Streams UTF-8 text. */
  public static void writeText(Path file, Content<Writer> content) {
    writeBytes(file, utf8(content));
  }

  /**
   * Streams bytes, and makes the folders above the file.
   *
   * @throws InvalidInputException if the path cannot be written
   */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    if (Files.isDirectory(file)) {
      throw fault(file, "this is a folder. Name a file in it.");
    }
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, never replaced.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        try (FileDraft draft = new FileDraft(file)) {
          draft.write(content);
          draft.commit();
        }
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  /**
   * Makes a folder for results; call it before long work, so that a bad path loses none.
   *
   * @throws InvalidInputException if files cannot be written there
   */
  public static void prepareFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (FileAlreadyExistsException occupied) {
      throw fault(folder, "a file is in the way of this folder. Choose another place.");
    } catch (IOException failure) {
      throw fault(
          folder,
          "the folder cannot be written (" + InputFiles.reason(failure)
              + "). Choose another place.");
    }
  }

  static Content<OutputStream> utf8(Content<Writer> content) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      content.writeTo(writer);
      writer.flush();
    };
  }

  /** What to tell the user of a file that could not be written. */
  public static InvalidInputException unwritable(Path file, IOException failure) {
    // Windows refuses to replace a file that a program has open, and gives no better reason.
    boolean held = failure instanceof FileSystemException
        && Files.isRegularFile(file)
        && Files.isWritable(file.toAbsolutePath().getParent());
    return fault(
        file,
        "the file cannot be written (" + InputFiles.reason(failure) + "). "
            + (held
                ? "If it is open in Excel or another program, close it there. Or choose another place."
                : "Choose another place."));
  }

  private static InvalidInputException fault(Path file, String problem) {
    return new InvalidInputException("", problem).in(file.toString());
  }
}
