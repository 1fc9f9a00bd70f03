/**
 * The equations and their derivatives on plain arrays, shared by the simulator, the solver and the fit.
 *
 * <p>Read {@code FlowTable} first: it says who moves from which stage to which. {@link
 * org.vaxplan.model.kernel.StateLayout} places those people in an array, {@link
 * org.vaxplan.model.kernel.Dynamics} steps it, and {@link org.vaxplan.model.kernel.Availability} keeps the
 * rules on doses. The package reads a scenario's values, and never calls the simulator above it. Only {@link
 * org.vaxplan.model.kernel.StateArrays} knows the class {@code State}.
 */
@NonNullByDefault
package org.vaxplan.model.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
