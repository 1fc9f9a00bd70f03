/** The built-in strategies, contributed through the same extension point as any other. */
@NonNullByDefault
package org.vaxplan.strategies;

import org.eclipse.jdt.annotation.NonNullByDefault;
