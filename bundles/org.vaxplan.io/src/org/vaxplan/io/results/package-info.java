/** Results as tables, JSON and CSV. */
@NonNullByDefault
package org.vaxplan.io.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
