/**
 * What each chart shows, as immutable data. The workbench and the reports draw the same figures.
 *
 * <p>Read {@code Figure} first: two axes and some layers. {@code Panels} puts several under one
 * legend. A new chart is a method of the class for its result, such as {@code ComparisonFigures}.
 * The package may use the results of the analyses, and knows no pixel and no toolkit.
 */
@NonNullByDefault
package org.vaxplan.report.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
