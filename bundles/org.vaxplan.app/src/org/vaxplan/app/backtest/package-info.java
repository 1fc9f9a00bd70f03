/**
 * Tries the forecast on past dates. Read {@link BacktestRequest} first. It uses the fit and the
 * forecast, and knows no flag and no widget.
 */
@NonNullByDefault
package org.vaxplan.app.backtest;

import org.eclipse.jdt.annotation.NonNullByDefault;
