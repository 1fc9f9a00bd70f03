/** What a saved fit keeps beside its scenario and its table: {@link FitDetails}. */
@NonNullByDefault
package org.vaxplan.store.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
