package org.vaxplan.analysis.forecast;

import java.util.Optional;
import org.vaxplan.analysis.calibration.Calibration;

/**
 * What stands behind a plan that was made from surveillance files.
 *
 * @param fit the fit to the deaths before today; its remarks are among the plan's
 * @param reported the share of all deaths that the reports were taken to count
 * @param outlook the days from today under the plan's doses; it counts all deaths, reported or not
 * @param agreement how sure today's advice is; empty if there are no doses today, or no draws were asked for
 */
public record PlanEvidence(
    Calibration fit, double reported, Outlook outlook, Optional<Agreement> agreement) {}
