/**
 * Looks ahead from a fitted model. Read {@link Outlook} first: both today's plan and the {@link
 * Backtest} take their intervals from it. It uses the calibration and the closed loop, and knows no file.
 */
@NonNullByDefault
package org.vaxplan.analysis.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
