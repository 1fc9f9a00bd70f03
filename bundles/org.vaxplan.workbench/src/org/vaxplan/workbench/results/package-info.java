/**
 * The views that show results.
 *
 * <p>A chart of the comparison extends {@code ComparisonChart}; read {@code CurvesView} first. Work
 * that runs on request, such as a fit, fills an {@code AnalysisPane}; read {@code BacktestView}
 * first. A view calls one use case and shows figures from {@code org.vaxplan.report.figure}, both
 * off the display's thread. A new view is listed in {@code BuiltInView}.
 */
@NonNullByDefault
package org.vaxplan.workbench.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
