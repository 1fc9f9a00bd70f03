/**
 * The e4 application: the window, its layout, and the handlers of its commands. Read {@link
 * org.vaxplan.workbench.Workbench} first. A new view goes into {@code BuiltInView}; a new command into
 * Application.e4xmi, with a handler here that calls the package {@code actions}.
 *
 * <p>It may use every other package of this bundle. No other package knows e4's model or services.
 */
@NonNullByDefault
package org.vaxplan.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
