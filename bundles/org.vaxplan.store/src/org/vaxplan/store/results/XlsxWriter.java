package org.vaxplan.store.results;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;

/**
 * Writes tables as the sheets of an xlsx workbook. Numbers are unrounded, and text is stored as text,
 * so a spreadsheet neither runs {@code =1+1} nor takes the ages {@code 5-9} for a date. A date is stored
 * as one if it is a {@link LocalDate}, or stands in a column that is headed {@code date}.
 */
public final class XlsxWriter implements RowWriter {
  private static final int ROWS_IN_MEMORY = 1000;
  private static final int MOST_CHARACTERS = 32_767;

  private static final int DATE_WIDTH = 12;

  /** Spreadsheets disagree on the days before this one. */
  private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

  /** A sheet's dimension comes within so many bytes of its start. */
  private static final int HEAD = 1024;

  /** The cells that each finished sheet spans, as in A1:C20. */
  private final List<String> dimensions;

  private final Workbook workbook;
  private final String name;
  private final int mostRows;
  private Worksheet sheet;
  private List<?> header = List.of();
  private int sheets = 1;
  private int next;
  private int columns = 1;

  private XlsxWriter(Workbook workbook, String name, int mostRows, List<String> dimensions) {
    this.workbook = workbook;
    this.dimensions = dimensions;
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
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      Workbook workbook = new Workbook(packed, "Vaxplan", null);
      workbook.setCompressionLevel(Deflater.BEST_SPEED);
      List<String> dimensions = new ArrayList<>();
      for (Map.Entry<String, Consumer<RowWriter>> table : tables) {
        XlsxWriter writer = new XlsxWriter(workbook, table.getKey(), mostRows, dimensions);
        table.getValue().accept(writer);
        writer.finishSheet();
      }
      workbook.finish();
      copyWithDimensions(packed.toByteArray(), dimensions, out);
    });
  }

  /** fastexcel says of every sheet that it is the one cell A1, and readers that stream believe it. */
  private static void copyWithDimensions(byte[] packed, List<String> dimensions, OutputStream out)
      throws IOException {
    try (ZipFile parts = ZipFile.builder().setByteArray(packed).get()) {
      ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        zip.putNextEntry(new ZipEntry(part.getName()));
        try (InputStream in = parts.getInputStream(part)) {
          Matcher sheet = SHEET.matcher(part.getName());
          if (sheet.matches()) {
            String span = dimensions.get(Integer.parseInt(sheet.group(1)) - 1);
            zip.write(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + span + "\"/>")
                .getBytes(StandardCharsets.ISO_8859_1));
          }
          in.transferTo(zip);
        }
      }
      zip.finish();
      zip.flush();
    }
  }

  private void finishSheet() throws IOException {
    dimensions.add(sheet.range(0, 0, Math.max(0, next - 1), columns - 1).toString());
    sheet.finish();
  }

  @Override
  public void row(List<?> cells) {
    try {
      if (next == mostRows) {
        finishSheet();
        sheets++;
        sheet = workbook.newWorksheet(name + " " + sheets);
        next = 0;
        row(header);
      }
      for (int column = 0; column < cells.size(); column++) {
        put(column, CsvWriter.value(cells.get(column)));
      }
      columns = Math.max(columns, cells.size());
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
    Optional<LocalDate> date = date(column, value);
    if (date.isPresent()) {
      sheet.value(next, column, date.get());
      sheet.style(next, column).format("yyyy-mm-dd").set();
      sheet.width(column, DATE_WIDTH);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(next, column, number);
    } else if (value instanceof Boolean flag) {
      sheet.value(next, column, flag);
    } else if (!text.isEmpty()) {
      // Spreadsheets read _x0041_ as the letter A, unless its first character is escaped.
      String escaped = text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
      sheet.value(next, column, escaped.substring(0, Math.min(MOST_CHARACTERS, escaped.length())));
    }
  }

  private Optional<LocalDate> date(int column, Object value) {
    if (next == 0
        || "".equals(value)
        || !(value instanceof LocalDate || header.indexOf("date") == column)) {
      return Optional.empty();
    }
    try {
      return Optional.of(LocalDate.parse(value.toString()))
          .filter(day -> !day.isBefore(FIRST_DATE));
    } catch (DateTimeParseException text) {
      return Optional.empty();
    }
  }
}
