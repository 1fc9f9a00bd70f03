/**
 * Wording shared by messages and tables: numbers, lists of days and spelling suggestions.
 *
 * <p>Read {@link org.vaxplan.model.text.Message} first: it lets an error refer to a setting, which the command
 * line and the workbench each name in their own way. The package uses only the JDK.
 */
@NonNullByDefault
package org.vaxplan.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
