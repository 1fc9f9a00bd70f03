package org.vaxplan.tables;

/** How to read a number such as 1,234; the other mark then separates thousands. */
public enum DecimalMark {
  /** As in 0.5. */
  POINT,
  /** As in 0,5. */
  COMMA
}
