/**
 * Scenario files and the built-in scenarios. Read {@link ScenarioFiles} first. The keys are declared in
 * {@code org.vaxplan.model.keys}. It may use the model and io.
 */
@NonNullByDefault
package org.vaxplan.store.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
