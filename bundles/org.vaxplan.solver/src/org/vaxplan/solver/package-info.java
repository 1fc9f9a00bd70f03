/**
 * Finds the doses that minimise harm. Public API.
 *
 * <p>Read {@link org.vaxplan.solver.Planner} first, which plans all the remaining days. {@link
 * org.vaxplan.solver.RecedingHorizon} is the model predictive controller, and a new thing to minimise belongs
 * in {@link org.vaxplan.solver.Objective}. The bundle uses the model and ojAlgo, and knows nothing of
 * strategies or files.
 */
@NonNullByDefault
package org.vaxplan.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
