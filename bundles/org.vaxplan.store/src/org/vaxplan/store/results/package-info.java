/** Results as tables, JSON and CSV. */
@NonNullByDefault
package org.vaxplan.store.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
