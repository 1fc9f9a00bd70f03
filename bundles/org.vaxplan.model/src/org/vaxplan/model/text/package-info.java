/** Wording shared by messages and tables: numbers, lists of days, spelling suggestions. */
@NonNullByDefault
package org.vaxplan.model.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
