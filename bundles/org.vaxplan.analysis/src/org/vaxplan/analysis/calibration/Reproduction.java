package org.vaxplan.analysis.calibration;

/**
 * The reproduction numbers of a fitted scenario on one day.
 *
 * @param basic R0 with that day's contacts: the cases that one case would cause if nobody were immune
 * @param effective R_eff: the cases that one case does cause
 * @param low the lower end of R_eff's 95% interval
 * @param high the upper end
 */
public record Reproduction(double basic, double effective, double low, double high) {}
