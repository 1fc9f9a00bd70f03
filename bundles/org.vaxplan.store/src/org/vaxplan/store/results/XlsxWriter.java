package org.vaxplan.store.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;

/**
 * Writes tables as the sheets of an xlsx workbook. Numbers are unrounded, and text is stored as text,
 * so a spreadsheet neither runs {@code =1+1} nor takes the ages {@code 5-9} for a date.
 */
public final class XlsxWriter implements RowWriter {
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int MOST_CHARACTERS = 32_767;

  private final Workbook workbook;
  private final String name;
  private final int mostRows;
  private Worksheet sheet;
  private List<?> header = List.of();
  private int sheets = 1;
  private int next;

  private XlsxWriter(Workbook workbook, String name, int mostRows) {
    this.workbook = workbook;
    this.name = name;
    this.mostRows = mostRows;
    sheet = workbook.newWorksheet(name);
  }

  /** Whether a target for results names a workbook, and not a folder. */
  public static boolean isWorkbook(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
        && !Files.isDirectory(target);
  }

  /** Writes each table under its name, atomically. One too long for a sheet goes on in further ones. */
  public static void write(Path file, List<Map.Entry<String, Consumer<RowWriter>>> tables) {
    write(file, tables, Worksheet.MAX_ROWS);
  }

  static void write(Path file, List<Map.Entry<String, Consumer<RowWriter>>> tables, int mostRows) {
    AtomicFiles.writeBytes(file, out -> {
      Workbook workbook = new Workbook(out, "Vaxplan", null);
      for (Map.Entry<String, Consumer<RowWriter>> table : tables) {
        XlsxWriter writer = new XlsxWriter(workbook, table.getKey(), mostRows);
        table.getValue().accept(writer);
        writer.sheet.finish();
      }
      workbook.finish();
    });
  }

  @Override
  public void row(List<?> cells) {
    try {
      if (next == mostRows) {
        sheet.finish();
        sheets++;
        sheet = workbook.newWorksheet(name + " " + sheets);
        next = 0;
        row(header);
      }
      for (int column = 0; column < cells.size(); column++) {
        put(column, CsvWriter.value(cells.get(column)));
      }
      if (next == 0) {
        header = cells;
        sheet.range(0, 0, 0, cells.size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
      }
      next++;
      if (next % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void put(int column, Object value) {
    String text = value.toString();
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(next, column, number);
    } else if (value instanceof Boolean flag) {
      sheet.value(next, column, flag);
    } else if (!text.isEmpty()) {
      // Spreadsheets read _x0041_ as the letter A, unless its first character is escaped.
      String escaped = text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
      sheet.value(next, column, escaped.substring(0, Math.min(MOST_CHARACTERS, escaped.length())));
    }
  }
}
