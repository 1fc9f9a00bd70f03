/**
 * Scenario files and the built-in scenarios. Read {@link ScenarioFiles} first. A new key goes into {@link
 * ScenarioReader}, {@link ScenarioWriter} and scenario.schema.json. It may use the model and io.
 */
@NonNullByDefault
package org.vaxplan.store.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
