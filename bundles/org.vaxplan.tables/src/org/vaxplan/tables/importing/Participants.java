package org.vaxplan.tables.importing;

/** Where a matrix has the people whose contacts it counts. */
public enum Participants {
  /** Cell (i, j) is the contacts of one person of group i with group j. */
  ROWS,
  /** Cell (i, j) is the contacts of one person of group j with group i. */
  COLUMNS
}
