package org.vaxplan.store.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vaxplan.io.AtomicFolder;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.JsonText;
import org.vaxplan.io.RowWriter;

/** A result's tables by name, to be stored as one workbook or as a folder of CSV files. */
public final class Sheets {
  /** A result that can also be stored, as a folder or as a workbook. */
  public interface Storable extends Printable {
    /** Its tables. */
    Sheets sheets();

    /**
     * Writes a workbook if the target ends in .xlsx, and else a folder, whole or not at all.
     *
     * @param warnings all that the user was warned of, for the folder's summary
     */
    default void writeTo(Path target, List<String> warnings) {
      sheets().writeTo(target, this, warnings);
    }

    /** The same, with no warnings but the result's own. */
    default void writeTo(Path target) {
      writeTo(target, List.of());
    }
  }

  /** The file that a folder gets last, so that it is there only if the folder is whole. */
  public static final String SUMMARY = "summary.json";

  private final List<Map.Entry<String, Consumer<RowWriter>>> tables = new ArrayList<>();
  private final Map<String, Consumer<RowWriter>> files = new LinkedHashMap<>();
  private final Optional<List<String>> declared;

  /** Tables for a workbook alone. */
  public Sheets() {
    declared = Optional.empty();
  }

  /**
   * @param names every CSV file that such a result can have, such as {@code today.csv}. Commands check
   *     these against their inputs before any work, so no other is written.
   */
  public Sheets(List<String> names) {
    declared = Optional.of(names);
  }

  /** Adds a sheet such as "Today", which in a folder is today.csv. */
  public Sheets add(String name, Consumer<RowWriter> rows) {
    String file = name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
    if (declared.isPresent() && !declared.get().contains(file)) {
      throw new IllegalArgumentException(file + " is not among " + declared.get());
    }
    files.put(file, rows);
    return addToWorkbook(name, rows);
  }

  /** Adds a sheet that a folder does not get. */
  public Sheets addToWorkbook(String name, Consumer<RowWriter> rows) {
    tables.add(Map.entry(name, rows));
    return this;
  }

  void writeWorkbook(Path file) {
    XlsxWriter.write(file, tables);
  }

  /** Writes a workbook if the target ends in .xlsx, and else a folder, which also gets the summary as JSON. */
  public void writeTo(Path target, Printable summary, List<String> warnings) {
    if (XlsxWriter.isWorkbook(target)) {
      writeWorkbook(target);
      return;
    }
    // Such a file may be an earlier run's or the user's own, so it stays.
    List<String> all = new ArrayList<>(warnings);
    declared.orElseThrow().stream()
        .filter(file -> !files.containsKey(file) && Files.exists(target.resolve(file)))
        .forEach(file -> all.add("The file " + file + " in this folder is not from this run."));
    try (AtomicFolder folder = new AtomicFolder(target)) {
      files.forEach((file, rows) -> folder.add(file, out -> rows.accept(new CsvWriter(out))));
      folder.add(SUMMARY, out -> out.write(JsonText.withWarnings(summary.json(), all)));
      folder.commit(SUMMARY);
    }
  }
}
