/** Scenario files and the built-in scenarios. */
@NonNullByDefault
package org.vaxplan.store.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
