package org.vaxplan.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vaxplan.model.InvalidInputException;

/** Splits text into cells, at whichever separator leaves the most numbers, ages and dates whole. */
final class DelimitedText {
  /** In order of preference. */
  private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|", " ");

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);
  private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08]");
  private static final int SAMPLE_LINES = 60;
  private static final int SAMPLE_CELLS = 30;

  private DelimitedText() {}

  /** @param stated the separator, or nothing to find it */
  static Grid read(String file, String text, String stated) {
    String start = text.substring(0, Math.min(text.length(), 2000));
    if (BINARY.matcher(start).find()
        || start.matches("(?is)\\s*(?:\\{\\s*\"|\\[\\s*[\\[{]|<[?!h]|%PDF).*")) {
      throw new InvalidInputException(
          "",
          "this is neither delimited text nor an Excel workbook. Save the table as CSV or xlsx.");
    }
    if (start.startsWith("version https://git-lfs")) {
      throw new InvalidInputException(
          "", "this is a Git LFS pointer, not the table. Download the file itself.");
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return new Grid(
          file,
          declared.group(1),
          split("\n" + text.substring(declared.end()), declared.group(1), false),
          Set.of());
    }
    if (!stated.isEmpty()) {
      return new Grid(file, stated, split(text, stated, false), Set.of());
    }
    String sample = text.lines()
        .filter(line -> !line.isBlank())
        .limit(SAMPLE_LINES)
        .collect(Collectors.joining("\n"));
    String best = ",";
    int most = Integer.MIN_VALUE;
    for (String separator : SEPARATORS) {
      int score = sample.contains(separator) ? score(sample, separator) : Integer.MIN_VALUE;
      if (score > most) {
        most = score;
        best = separator;
      }
    }
    return new Grid(file, best, split(text, best, false), Set.of());
  }

  private static int score(String sample, String separator) {
    int score = 0;
    for (Row row : split(sample, separator, true)) {
      for (String cell : row.filled().stream().limit(SAMPLE_CELLS).toList()) {
        if (Cells.isDatum(cell)) {
          score++;
        } else if (separator.equals(" ") || cell.chars().anyMatch(Character::isDigit)) {
          score--;
        }
      }
    }
    return score;
  }

  private static List<Row> split(String text, String separator, boolean sample) {
    CSVFormat format = CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .setLenientEof(sample)
        .get();
    Grid.Builder grid = new Grid.Builder();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = Arrays.asList(record.values());
        grid.add(
            line,
            separator.equals(" ")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new InvalidInputException(
          "row " + line, "a quotation mark is opened and never closed. Close or remove it.");
    }
    return grid.rows();
  }
}
