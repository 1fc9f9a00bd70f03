/** Builds a scenario from contact, population and severity tables. */
@NonNullByDefault
package org.vaxplan.tables.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
