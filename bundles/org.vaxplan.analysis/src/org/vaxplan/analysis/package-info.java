/**
 * Questions that are answered by running strategies: a comparison, the frontier of deaths against
 * deadlines, and today's plan. Read {@link Comparison} first. It may use the model, the solver and
 * the strategy API, and knows no file.
 */
@NonNullByDefault
package org.vaxplan.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
