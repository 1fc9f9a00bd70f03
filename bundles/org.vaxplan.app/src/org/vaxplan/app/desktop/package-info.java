/**
 * How the command line starts the workbench, so that neither depends on the other. {@link Desktop}
 * is its only class. It may use the model and the reports.
 */
@NonNullByDefault
package org.vaxplan.app.desktop;

import org.eclipse.jdt.annotation.NonNullByDefault;
