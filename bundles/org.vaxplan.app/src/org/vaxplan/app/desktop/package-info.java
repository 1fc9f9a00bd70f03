/** How the command line starts the workbench without depending on it. */
@NonNullByDefault
package org.vaxplan.app.desktop;

import org.eclipse.jdt.annotation.NonNullByDefault;
