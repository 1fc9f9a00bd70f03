package org.vaxplan.solver.kernel;

/**
 * How far the doses move for a unit of slope or of price: the product of a factor for the day and one for the column.
 *
 * @param days 0 on a day whose doses stay as they are
 * @param columns 0 for doses that nobody may have
 */
record StepSizes(double[] days, double[] columns) {}
