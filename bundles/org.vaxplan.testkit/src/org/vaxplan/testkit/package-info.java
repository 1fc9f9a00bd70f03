/**
 * The contract that every strategy must meet, for its author to run as a test. Public API.
 *
 * <p>Read {@link org.vaxplan.testkit.StrategyContract} first. The package uses the model, the strategy API
 * and the closed loop.
 */
@NonNullByDefault
package org.vaxplan.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
