package org.vaxplan.store.results;

/** A result as a table for people, as JSON and as CSV. Each ends with a newline. */
public interface Printable {
  /** For people: rounded and aligned. */
  String table();

  /** For programs: unrounded. */
  String json();

  /** For spreadsheets: unrounded. */
  String csv();
}
