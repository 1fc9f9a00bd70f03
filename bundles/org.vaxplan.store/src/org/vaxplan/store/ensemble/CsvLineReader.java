package org.vaxplan.store.ensemble;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.model.InvalidInputException;

/** Reads back the whole lines of a CSV file of ours, which a kill may have cut anywhere. */
final class CsvLineReader implements AutoCloseable {
  private final Path file;
  private final List<String> header;
  private final InputStream in;
  private int number;
  private long length;

  /** A missing file has no lines. */
  CsvLineReader(Path file, List<String> header) throws IOException {
    this.file = file;
    this.header = header;
    this.in = Files.exists(file)
        ? new BufferedInputStream(Files.newInputStream(file))
        : InputStream.nullInputStream();
  }

  /**
   * The cells of the next row after the header, unless its line is missing or unfinished.
   *
   * @param start what its first cells must be
   * @throws InvalidInputException if a finished line is not what was written
   */
  Optional<List<String>> next(String... start) throws IOException {
    if (number == 0 && line(header).isEmpty()) {
      return Optional.empty();
    }
    return line(List.of(start));
  }

  /** The bytes in the lines that were read. */
  long length() {
    return length;
  }

  /** Checks that nothing follows the lines that were read. */
  void checkEnd() throws IOException {
    if (in.read() >= 0) {
      number++;
      throw changed();
    }
  }

  /** The number in a cell of the last line. */
  double number(String cell) {
    try {
      double value = Double.parseDouble(cell);
      if (!Double.isFinite(value)) {
        throw changed();
      }
      return value;
    } catch (NumberFormatException text) {
      throw changed();
    }
  }

  /** The fault of the last line. */
  InvalidInputException changed() {
    return new InvalidInputException(
            "line " + number,
            "this is not what Vaxplan wrote for the " + Manifest.FILE
                + " beside it; was it edited, or"
                + " saved by a spreadsheet? Restore the file, or run again into another folder.")
        .in(file.toString());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Optional<List<String>> line(List<String> start) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return Optional.empty();
      }
      bytes.write(next);
    }
    number++;
    length += bytes.size() + 1;
    String text = bytes.toString(StandardCharsets.UTF_8);
    List<String> cells;
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
      cells =
          parser.stream().flatMap(row -> row.stream()).map(CsvWriter::unguard).toList();
    } catch (UncheckedIOException malformed) {
      throw changed();
    }
    if (text.endsWith("\r")
        || cells.size() != header.size()
        || !cells.subList(0, start.size()).equals(start)) {
      throw changed();
    }
    return Optional.of(cells);
  }
}
