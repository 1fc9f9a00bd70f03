/** What a vaccination strategy implements, and what it is handed. Public API: start at {@link org.vaxplan.strategy.Strategy}. */
@NonNullByDefault
package org.vaxplan.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
