/**
 * Lays figures out and paints them on a {@code Surface}, so that the screen and an SVG show the
 * same.
 *
 * <p>Read {@code FigureLayout} first: it places a {@code Heading} and, for each panel, a {@code
 * Frame} with its axes, in which {@code Marks} paints the layers. The package may use the figures,
 * and knows no toolkit.
 */
@NonNullByDefault
package org.vaxplan.report.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
