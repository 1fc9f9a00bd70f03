/**
 * The API with which a plugin adds a view of the results to the workbench, through the extension point
 * {@code org.vaxplan.workbench.views}. Read {@link org.vaxplan.workbench.views.ResultsView} first.
 *
 * <p>It uses only SWT and the model's API. A plugin that should also work without the workbench imports
 * this package and SWT's with {@code resolution:=optional}.
 */
@NonNullByDefault
package org.vaxplan.workbench.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
