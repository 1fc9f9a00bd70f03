package org.vaxplan.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.model.text.Spelling;

/** An xlsx workbook. Formulas are never evaluated: a cell gives the value that was saved with it. */
final class Workbook {
  private static final int MAX_UNPACKED_MB = 200;

  /** The built-in number formats of ECMA-376 that show a date, and those that show a percentage. */
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

  private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private final byte[] content;

  private interface Use<T> {
    T apply(ReadableWorkbook book) throws IOException;
  }

  Workbook(byte[] content) {
    this.content = content;
  }

  /** Whether the bytes start as a zip archive or as an old Excel file does. */
  static boolean isWorkbook(byte[] content) {
    int start = content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt();
    return start == 0x504B0304 || start == 0xD0CF11E0;
  }

  List<String> sheets() {
    return open(book -> book.getSheets().map(Sheet::getName).toList());
  }

  Grid read(String file, Optional<String> name, Setting setting) {
    return open(book -> {
      Sheet sheet = choose(book.getSheets().toList(), name, setting);
      Grid.Builder grid = new Grid.Builder();
      Set<String> numbers = new HashSet<>();
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        rows.forEach(row -> grid.add(
            row.getRowNum(), row.stream().map(cell -> text(cell, numbers)).toList()));
      }
      return new Grid(file + ", sheet " + sheet.getName(), "", grid.rows(), numbers);
    });
  }

  private <T> T open(Use<T> use) {
    if (content[0] != 'P') {
      throw new InvalidInputException(
          "",
          "this is an old xls workbook, or one with a password. Save it as xlsx without one, or as CSV.");
    }
    try {
      checkUnpackedSize();
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
        return use.apply(book);
      }
    } catch (InvalidInputException invalid) {
      throw invalid;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a missing or malformed part by many kinds of unchecked exception.
      throw new InvalidInputException(
          "",
          "this archive is damaged, or is not an xlsx workbook. Save the table again as xlsx or CSV.");
    }
  }

  /** Counts the real bytes, because an archive can understate its sizes. */
  private void checkUnpackedSize() throws IOException {
    long left = MAX_UNPACKED_MB * 1024L * 1024;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder()
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
        .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            if (entry.getSize() > MAX_UNPACKED_MB * 1024L * 1024 || read > left) {
              throw new InvalidInputException(
                  "",
                  "the workbook unpacks to more than the limit of " + MAX_UNPACKED_MB
                      + " MB. Save the sheet that you need by itself.");
            }
            left -= read;
          }
        }
      }
    }
  }

  /** The sheet that the user named, or else the only one with numbers. */
  private static Sheet choose(List<Sheet> sheets, Optional<String> name, Setting setting)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    String all = "Its sheets are: " + String.join(", ", names) + ".";
    if (name.isPresent()) {
      return sheets.stream()
          .filter(sheet -> Cells.fold(sheet.getName()).equals(Cells.fold(name.get())))
          .findFirst()
          .orElseThrow(() -> new InvalidInputException(
              "",
              "the workbook has no sheet " + Cells.quote(name.get()) + ". "
                  + Spelling.nearest(name.get(), names)
                      .map(near -> "Did you mean \"" + near + "\"?")
                      .orElse(all)));
    }
    List<Sheet> used = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
        if (rows.flatMap(row -> row.stream())
                .filter(cell -> Cells.isNumber(text(cell, new HashSet<>())))
                .limit(2)
                .count()
            == 2) {
          used.add(sheet);
        }
      }
      if (used.size() > 1) {
        throw new InvalidInputException(
            "",
            Message.of(
                "the workbook has " + sheets.size() + " sheets. Choose one with ",
                setting.to("NAME"),
                ". " + all));
      }
    }
    return (used.isEmpty() ? sheets : used).get(0);
  }

  /** The cell as text; that of a number is also added to the set. */
  private static String text(@Nullable Cell cell, Set<String> numbers) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    String format = LITERALS
        .matcher(Objects.toString(cell.getDataFormatString(), ""))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
    if (DATE_FORMATS.contains(id)
        || format.contains("yy")
        || format.contains("d") && format.contains("m")) {
      return cell.asDate().toLocalDate().toString();
    }
    boolean percent = PERCENT_FORMATS.contains(id) || format.contains("%");
    String text = percent
        ? Numbers.exact(number.scaleByPowerOfTen(2).doubleValue()) + "%"
        : Numbers.exact(number.doubleValue());
    numbers.add(text);
    return text;
  }
}
