/** Controls, colours and dialogs that several views share. */
@NonNullByDefault
package org.vaxplan.workbench.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
