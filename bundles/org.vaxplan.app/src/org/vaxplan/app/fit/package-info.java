/** Fits a scenario to the user's files. Read {@link CalibrationRequest} first. */
@NonNullByDefault
package org.vaxplan.app.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
