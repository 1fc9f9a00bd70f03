/** Scenario files and the built-in scenarios. */
@NonNullByDefault
package org.vaxplan.io.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
