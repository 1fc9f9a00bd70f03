/**
 * Runs strategies side by side. Read {@link CompareRequest} first. It may use the analysis and the
 * stored results.
 */
@NonNullByDefault
package org.vaxplan.app.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
