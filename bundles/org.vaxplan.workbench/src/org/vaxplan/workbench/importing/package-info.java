/** The wizard that makes a scenario from the user's tables. */
@NonNullByDefault
package org.vaxplan.workbench.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
