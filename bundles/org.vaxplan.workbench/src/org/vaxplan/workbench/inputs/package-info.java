/**
 * The views and dialogs in which the scenario and the strategies are edited.
 *
 * <p>Read {@code GroupsView} first: it puts a sheet of the package {@code editing} into a {@code
 * SheetEditor}, which takes keys and the clipboard. {@code SheetCanvas} under it scrolls and
 * selects, and {@code SheetPicture} paints. What an edit means belongs in {@code editing}. The
 * package may use that, the session and the widgets.
 */
@NonNullByDefault
package org.vaxplan.workbench.inputs;

import org.eclipse.jdt.annotation.NonNullByDefault;
