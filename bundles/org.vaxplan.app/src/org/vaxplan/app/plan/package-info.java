/**
 * Plans the coming week's doses, from an observed state or from surveillance files. Read {@link PlanRequest}
 * first. It uses the fit, the forecast and the closed loop, and knows no flag and no widget.
 */
@NonNullByDefault
package org.vaxplan.app.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
