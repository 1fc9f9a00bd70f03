/**
 * Finds the installed strategies, and runs one day by day against a simulated epidemic.
 *
 * <p>Read {@link org.vaxplan.strategy.run.ClosedLoop} first; its result is a {@link
 * org.vaxplan.strategy.run.Run}. The package uses the model, the strategy API and Equinox's extension
 * registry, and knows no particular strategy.
 */
@NonNullByDefault
package org.vaxplan.strategy.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
