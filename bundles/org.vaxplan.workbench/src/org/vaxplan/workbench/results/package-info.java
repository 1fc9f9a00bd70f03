/** The views that show results. */
@NonNullByDefault
package org.vaxplan.workbench.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
