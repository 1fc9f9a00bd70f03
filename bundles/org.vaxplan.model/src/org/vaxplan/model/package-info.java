/**
 * The epidemic: a scenario, its state on one day, the step to the next day, and the outcomes. Public API;
 * every value here is immutable unless it says otherwise.
 *
 * <p>Read {@link org.vaxplan.model.Scenario} first, which is what a user describes, and then {@link
 * org.vaxplan.model.Epidemic}, which simulates it. A new stage of the disease starts at {@link
 * org.vaxplan.model.Stage}; the equations are in {@code org.vaxplan.model.kernel}. This bundle uses only the JDK.
 */
@NonNullByDefault
package org.vaxplan.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
