/** The equations and their derivatives on plain arrays, shared by the simulator and the solver. */
@NonNullByDefault
package org.vaxplan.model.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
