/**
 * Turns typed and pasted text into changed scenarios and into requests for the use cases. It has no
 * widgets, so all of it is tested without a display.
 *
 * <p>Read {@code Sheet} first: each table of the window is one, and most extend {@code RowSheet}. A
 * single value of a scenario is a {@code ScenarioField}, and {@code FieldNames} gives a setting its
 * label. An edit keeps every key that it does not show. The package may use the model, the analyses
 * and the use cases.
 */
@NonNullByDefault
package org.vaxplan.workbench.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
