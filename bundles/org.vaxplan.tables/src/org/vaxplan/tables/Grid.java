package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.io.InputFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;

/**
 * The rows of a file that are not empty, before any is taken for a header.
 *
 * @param origin the file, and the sheet if there is one, as messages name them
 * @param separator what separates the cells; empty in a workbook
 * @param rows the rows
 * @param typedNumbers the cells that a workbook stores as numbers, which are written with a point
 */
public record Grid(String origin, String separator, List<Row> rows, Set<String> typedNumbers) {
  /** Keeps a table within the memory of a laptop. */
  static final int MAX_CELLS = 5_000_000;

  /**
   * Reads text or a workbook, whichever the content is.
   *
   * @param name the owner of the settings that its messages refer to
   * @param frame a layout's sheet and separator
   */
  public static Grid read(TableSource source, String name, Optional<Layout.Frame> frame) {
    String file = source.file().toString();
    byte[] content = InputFiles.bytes(source.file());
    try {
      Optional<Workbook> workbook = Workbook.of(content);
      if (workbook.isPresent()) {
        return workbook
            .get()
            .read(
                file,
                source.sheet().or(() -> frame.flatMap(Layout.Frame::sheet)),
                Setting.of(name, "sheet"));
      }
      if (source.sheet().isPresent()) {
        throw new InvalidInputException(
            "",
            Message.of(
                "this is a text file, which has no sheets. Leave out ",
                Setting.of(name, "sheet").to(source.sheet().get()),
                "."));
      }
      return DelimitedText.read(
          file, InputFiles.decode(content), frame.map(Layout.Frame::separator).orElse(""));
    } catch (InvalidInputException invalid) {
      throw invalid.in(file);
    }
  }

  /** The kind of file, for the user. */
  String describe() {
    String kind = switch (separator) {
      case "" -> "a workbook";
      case "\t" -> "text separated by tabs";
      case " " -> "text separated by spaces";
      default -> "text separated by " + Cells.quote(separator);
    };
    return origin + " (" + kind + ")";
  }

  static void checkSize(long cells) {
    if (cells > MAX_CELLS) {
      throw new InvalidInputException(
          "",
          "the table has more than the limit of " + Numbers.grouped(MAX_CELLS, 0)
              + " cells. Remove what is not needed.");
    }
  }

  /** Gathers rows up to {@link #MAX_CELLS}. */
  static final class Builder {
    private final List<Row> rows = new ArrayList<>();

    /** Long tables repeat a few labels and dates, which are cleaned and stored once. */
    private final Map<String, String> cleaned = new HashMap<>();

    private long cells;

    void add(int number, List<String> raw) {
      cells += raw.size();
      checkSize(cells);
      List<String> texts = new ArrayList<>(raw.size());
      for (String cell : raw) {
        texts.add(Objects.requireNonNull(cleaned.computeIfAbsent(
            cell, text -> NumberReader.withoutInterval(Cells.clean(text)))));
      }
      Row row = new Row(number, texts);
      if (row.extent() > 0) {
        rows.add(row);
      }
    }

    List<Row> rows() {
      return rows;
    }
  }
}
