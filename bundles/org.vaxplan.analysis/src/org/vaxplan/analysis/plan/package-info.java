/**
 * What a ministry needs of a strategy's run from today: the coming week in whole batches, and the lives
 * that it saves. Read {@link DoseWeek} first. It knows no file.
 */
@NonNullByDefault
package org.vaxplan.analysis.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
