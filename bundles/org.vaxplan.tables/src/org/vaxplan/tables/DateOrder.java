package org.vaxplan.tables;

/** How to read a date such as 01/02/2021. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY
}
