package org.vaxplan.store.results;

import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;

/** A result as a table for people, as JSON and as CSV. Each ends with a newline. */
public interface Printable {
  /** For people: rounded and aligned. */
  String table();

  /** For programs: unrounded. */
  String json();

  /** For spreadsheets: a header, and unrounded rows. */
  void rows(RowWriter out);

  /** The rows as CSV. */
  default String csv() {
    return CsvWriter.text(this::rows);
  }
}
