/** Reads the tables that users have, as CSV or xlsx, into cells. */
@NonNullByDefault
package org.vaxplan.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
