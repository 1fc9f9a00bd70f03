/** Turns typed and pasted text into changed scenarios. No widgets. */
@NonNullByDefault
package org.vaxplan.workbench.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
