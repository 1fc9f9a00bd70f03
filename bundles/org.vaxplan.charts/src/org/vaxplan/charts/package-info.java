/** Draws figures on screen with SWTChart. */
@NonNullByDefault
package org.vaxplan.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
