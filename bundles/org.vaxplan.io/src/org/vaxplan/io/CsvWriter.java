package org.vaxplan.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.text.Numbers;

/** Writes every CSV of the product: numbers unrounded, and text that no spreadsheet will execute. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA =
      Pattern.compile("'*(?:[\t\r\n]|\\s*[=+\\-@]).*", Pattern.DOTALL);

  private final Appendable out;

  /** Writes to a target that the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a row of numbers, optionals (an empty one is an empty cell) and text. */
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

  private static String cell(@Nullable Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? Numbers.exact(number.getAsDouble()) : "";
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(CsvWriter::cell).orElse("");
    }
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    String text = Objects.toString(value, "");
    return !(value instanceof Number) && FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
