/** Finds the installed strategies and runs them in the closed loop, which owns the rules. */
@NonNullByDefault
package org.vaxplan.strategy.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
