/**
 * Fits a scenario to the user's tables of deaths and doses. Read {@link CalibrationRequest} first; plans
 * and backtests read the same tables through {@link SurveillanceFiles}. It uses the table readers and the
 * calibration, and knows no flag and no widget.
 */
@NonNullByDefault
package org.vaxplan.app.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
