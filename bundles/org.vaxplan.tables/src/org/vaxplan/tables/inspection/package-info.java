/**
 * Reads one table by itself and says what was understood, for {@code inspect} and the import wizard.
 * Read {@link Inspection} first. It may use the other packages of this bundle, and has no reader of
 * its own, so that it cannot disagree with the commands.
 */
@NonNullByDefault
package org.vaxplan.tables.inspection;

import org.eclipse.jdt.annotation.NonNullByDefault;
