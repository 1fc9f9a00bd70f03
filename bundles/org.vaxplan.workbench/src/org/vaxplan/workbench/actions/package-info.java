/** What the menus and the tool bar do. */
@NonNullByDefault
package org.vaxplan.workbench.actions;

import org.eclipse.jdt.annotation.NonNullByDefault;
