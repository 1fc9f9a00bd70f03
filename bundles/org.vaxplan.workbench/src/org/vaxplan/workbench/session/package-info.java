/**
 * What a window works on: the open scenarios, their strategies and their results. Read {@link
 * org.vaxplan.workbench.session.Workspace} first; it holds a {@code Session} for each scenario.
 *
 * <p>It may use the bundles below the workbench and the package {@code editing}, but no widget. Use
 * it from one thread: long work goes through {@code Jobs}, which reports back on that thread.
 */
@NonNullByDefault
package org.vaxplan.workbench.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
