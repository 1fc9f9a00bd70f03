package org.vaxplan.store.results;

/** A result in the three forms of {@code --format}. Each ends with a newline. */
public interface Printable {
  /** For people: rounded and aligned. */
  String table();

  /** For programs: unrounded. */
  String json();

  /** For spreadsheets: unrounded. */
  String csv();
}
