/**
 * Self-contained HTML reports. Each kind has a class that fills a {@link Page}, and one that words
 * its findings; read {@link ComparisonReport} first. A new chart is defined in {@code
 * report.figure}, and added to a page here. It may use the analysis and the store.
 */
@NonNullByDefault
package org.vaxplan.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
