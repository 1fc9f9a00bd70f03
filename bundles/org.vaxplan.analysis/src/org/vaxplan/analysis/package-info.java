/** Questions answered by running strategies: comparisons, the frontier and the daily plan. */
@NonNullByDefault
package org.vaxplan.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
