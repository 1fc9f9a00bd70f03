package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;

/** A result's tables by name, to be stored as one workbook or as a folder of CSV files. */
final class Sheets {
  private final List<Map.Entry<String, Consumer<RowWriter>>> tables = new ArrayList<>();

  Sheets add(String name, Consumer<RowWriter> rows) {
    tables.add(Map.entry(name, rows));
    return this;
  }

  void writeWorkbook(Path file) {
    XlsxWriter.write(file, tables);
  }

  /** Writes a workbook if the target ends in .xlsx, and else a folder, which also gets the summary as JSON. */
  void writeTo(Path target, Printable summary) {
    if (XlsxWriter.isWorkbook(target)) {
      writeWorkbook(target);
      return;
    }
    tables.forEach(table -> CsvWriter.write(
        target.resolve(table.getKey().toLowerCase(Locale.ROOT) + ".csv"), table.getValue()));
    AtomicFiles.write(target.resolve("summary.json"), summary.json());
  }
}
