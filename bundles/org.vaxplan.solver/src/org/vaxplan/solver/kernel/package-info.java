/**
 * The numerical method, described in docs/solver.md. Doses are arrays by day, then by group. The
 * objects here hold working space, and are not thread-safe.
 */
@NonNullByDefault
package org.vaxplan.solver.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
