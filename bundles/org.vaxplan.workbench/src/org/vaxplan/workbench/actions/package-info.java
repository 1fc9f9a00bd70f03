/**
 * What the menus do with files, exports and plugins, and the questions that they ask first. Read
 * {@link org.vaxplan.workbench.actions.FileActions} first.
 *
 * <p>It may use {@code session}, {@code widgets}, {@code editing} and the bundles below the workbench.
 * It asks the user through {@code Prompts}, so that tests can answer.
 */
@NonNullByDefault
package org.vaxplan.workbench.actions;

import org.eclipse.jdt.annotation.NonNullByDefault;
