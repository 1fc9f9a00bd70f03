package org.vaxplan.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;

/** Reads users' files, whatever encoding they were saved in. */
public final class InputFiles {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 50 * 1024 * 1024;

  /** What another script, or damaged UTF-8, looks like when it is read as Windows-1252. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("\\P{ASCII}{3}|[\\u00C2\\u00C3][\\P{ASCII}]|\\uFFFD");

  private InputFiles() {}

  /**
   * The file's bytes; a pipe is read too.
   *
   * @throws InvalidInputException if it is missing, unreadable or past {@link #MAX_BYTES}
   */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw fault(file, "this is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= MAX_BYTES) {
        byte[] content = in.readNBytes(MAX_BYTES + 1);
        if (content.length <= MAX_BYTES) {
          return content;
        }
      }
      throw fault(file, "the file is larger than the limit of 50 MB. Remove what is not needed.");
    } catch (NoSuchFileException missing) {
      throw fault(file, "there is no such file. Check the path.");
    } catch (IOException unreadable) {
      throw fault(
          file,
          "the file cannot be read (" + reason(unreadable) + "). Check its path and permissions.");
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. What is none of them is
   * taken as Windows-1252, which spreadsheets in Western Europe and the Americas write.
   */
  public static String decode(byte[] bytes) {
    String text = wideEncoding(bytes)
        .map(wide -> new String(bytes, wide))
        .or(() -> utf8(bytes))
        .orElseGet(() -> new String(
            bytes, hasUtf8Mark(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252")));
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  /**
   * The text of a file whose words are shown and saved again, so that a wrong guess would spoil them.
   *
   * @throws InvalidInputException if it is not Unicode and does not read as Western European text
   */
  public static String text(Path file) {
    byte[] bytes = bytes(file);
    String text = decode(bytes);
    Matcher garbled = NOT_WESTERN.matcher(text);
    if (wideEncoding(bytes).isEmpty() && utf8(bytes).isEmpty() && garbled.find()) {
      throw new InvalidInputException(
              "line " + text.substring(0, garbled.end()).lines().count(),
              "the text is not in UTF-8, and its encoding cannot be told. Save the file as UTF-8.")
          .in(file.toString());
    }
    return text;
  }

  /** What went wrong with a file, in a few words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  private static boolean hasUtf8Mark(byte[] bytes) {
    return new String(bytes, 0, Math.min(3, bytes.length), StandardCharsets.UTF_8).equals("\uFEFF");
  }

  private static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notUtf8) {
      return Optional.empty();
    }
  }

  /** Without a mark, the zero bytes of a first ASCII character give the encoding away. */
  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(bytes).getShort(0) & 0xFFFF;
    boolean secondIsZero = bytes[2] == 0 && bytes[3] == 0;
    if (first == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (first == 0xFFFE || bytes[1] == 0) {
      return Optional.of(secondIsZero ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
    }
    return first == 0xFEFF || bytes[0] == 0
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static InvalidInputException fault(Path file, String problem) {
    return new InvalidInputException("", problem).in(file.toString());
  }
}
