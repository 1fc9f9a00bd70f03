package org.vaxplan.io;

import java.util.List;

/** Takes the rows of one table, the header first. */
@FunctionalInterface
public interface RowWriter {
  /** Takes a row of numbers, optionals (an empty one is an empty cell) and text. */
  void row(List<?> cells);
}
