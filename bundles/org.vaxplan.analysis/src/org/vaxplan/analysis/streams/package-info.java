/**
 * Reported counts, and the flaws in how they were reported. Read {@link CountStream} first, and then
 * {@link Screening}, which takes one through the steps of this package. None of them needs a model of the
 * epidemic: they judge a count by its neighbours, through {@link LocalTrend}.
 */
@NonNullByDefault
package org.vaxplan.analysis.streams;

import org.eclipse.jdt.annotation.NonNullByDefault;
