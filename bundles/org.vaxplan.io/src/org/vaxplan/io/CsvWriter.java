package org.vaxplan.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.text.Numbers;

/** Writes every CSV of the product: numbers unrounded, and text that no spreadsheet will execute. */
public final class CsvWriter implements RowWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA =
      Pattern.compile("'*(?:[\t\r\n]|\\s*[=+\\-@]).*", Pattern.DOTALL);

  private final Appendable out;

  /** Writes to a target that the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** A table as text. */
  public static String text(Consumer<RowWriter> table) {
    StringBuilder text = new StringBuilder();
    table.accept(new CsvWriter(text));
    return text.toString();
  }

  /** Streams a table to a file, atomically. */
  public static void write(Path file, Consumer<RowWriter> table) {
    AtomicFiles.writeText(file, out -> table.accept(new CsvWriter(out)));
  }

  @Override
  public void row(List<?> cells) {
    try {
      FORMAT.printRecord(out, cells.stream().map(CsvWriter::cell).toArray());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The text that was written as this cell, without the apostrophe that guarded it. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** A cell out of its optional; an empty one is empty text. */
  public static Object value(@Nullable Object cell) {
    if (cell instanceof OptionalDouble number && number.isPresent()) {
      return number.getAsDouble();
    }
    if (cell instanceof OptionalInt number && number.isPresent()) {
      return number.getAsInt();
    }
    if (cell instanceof Optional<?> optional) {
      return optional.map(CsvWriter::value).orElse("");
    }
    return cell == null || cell instanceof OptionalDouble || cell instanceof OptionalInt
        ? ""
        : cell;
  }

  private static String cell(@Nullable Object cell) {
    Object value = value(cell);
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    String text = value.toString();
    return !(value instanceof Number) && FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
