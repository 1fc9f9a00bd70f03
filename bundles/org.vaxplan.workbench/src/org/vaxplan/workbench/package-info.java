/** The desktop application. */
@NonNullByDefault
package org.vaxplan.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
