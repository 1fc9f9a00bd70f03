/** Finds the doses that minimise harm. Public API; it knows nothing of strategies or files. */
@NonNullByDefault
package org.vaxplan.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
