/**
 * The controls, colours and dialogs that several views share. Read {@link
 * org.vaxplan.workbench.widgets.Controls} first, and {@code Updates} for how a control follows a session.
 *
 * <p>It may use SWT, JFace, the charts and the package {@code session}, but no view.
 */
@NonNullByDefault
package org.vaxplan.workbench.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
