/**
 * Adds what the user's tables and the presets say to a scenario, new or existing: vaccines, deliveries, earlier
 * doses, risk groups, outcomes, susceptibility, commuting and a map.
 *
 * <p>Read {@link org.vaxplan.app.importing.Additions} first. Each other class is one of its steps.
 */
@NonNullByDefault
package org.vaxplan.app.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
