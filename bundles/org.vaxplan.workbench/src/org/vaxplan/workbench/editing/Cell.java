package org.vaxplan.workbench.editing;

/**
 * A place in a sheet, counted from 0.
 *
 * @param row from the top
 * @param column from the left
 */
public record Cell(int row, int column) {}
