/**
 * The built-in strategies, contributed in plugin.xml through the same extension point as any other.
 *
 * <p>Read {@link org.vaxplan.strategies.OldestFirst} first for a simple rule, and {@link
 * org.vaxplan.strategies.Optimal} for a planner. The bundle uses the model, the solver and the strategy API,
 * and also the readers of tables (for {@code replay}) and the draws of an ensemble (for {@code
 * optimal:draws}). No bundle uses it.
 */
@NonNullByDefault
package org.vaxplan.strategies;

import org.eclipse.jdt.annotation.NonNullByDefault;
