/**
 * Shows figures on the screen, with zoom, a read-out and export.
 *
 * <p>Read {@code FigureView} first. It gives lines and points to SWTChart, and takes everything
 * else from the painters in {@code org.vaxplan.report.drawing}. It may use those, the figures and
 * SWT, and knows no scenario.
 */
@NonNullByDefault
package org.vaxplan.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
