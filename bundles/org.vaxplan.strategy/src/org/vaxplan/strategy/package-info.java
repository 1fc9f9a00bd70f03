/**
 * What a vaccination strategy implements, and what it is handed. Public API.
 *
 * <p>Read {@link org.vaxplan.strategy.Strategy} first. The package uses only the model.
 */
@NonNullByDefault
package org.vaxplan.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
