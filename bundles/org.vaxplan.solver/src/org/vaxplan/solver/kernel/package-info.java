/**
 * The numerical methods, described in docs/solver.md. Doses are arrays by day, then by kind of dose and
 * group. The objects here hold working space, and are not thread-safe.
 *
 * <p>Read {@link org.vaxplan.solver.kernel.Problem} first, and then {@link org.vaxplan.solver.kernel.Solver},
 * which finds a local optimum of one. {@link org.vaxplan.solver.kernel.Annealing} searches between optima. The
 * package uses the model and ojAlgo, and not the package above it.
 */
@NonNullByDefault
package org.vaxplan.solver.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
