/**
 * Turns typed and pasted text into changed scenarios and into requests for the use cases. It has no
 * widgets, so all of it is tested without a display.
 *
 * <p>Read {@code Sheet} first: each table of the window is one, and most extend {@code RowSheet}. Its
 * columns come from the declared keys, through {@code ItemColumns}, and so do the fields of {@code
 * ScenarioForm}. An edit changes only the keys that were typed. The package may use the model, the analyses
 * and the use cases.
 */
@NonNullByDefault
package org.vaxplan.workbench.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
