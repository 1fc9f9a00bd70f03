/** The views in which the scenario and the strategies are edited. */
@NonNullByDefault
package org.vaxplan.workbench.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
