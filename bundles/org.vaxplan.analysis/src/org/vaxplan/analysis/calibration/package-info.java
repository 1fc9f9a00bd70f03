/** Fits a scenario to observed deaths. */
@NonNullByDefault
package org.vaxplan.analysis.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
