/** Lays figures out and paints them on any surface, so that the screen and an SVG show the same. */
@NonNullByDefault
package org.vaxplan.report.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
