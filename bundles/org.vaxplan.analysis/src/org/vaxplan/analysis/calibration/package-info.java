/**
 * Fits a scenario to streams of reports, with the doses as they were given. Read {@link FittedModel}
 * first: it takes a {@link FitProblem}, finds the best point by {@link FisherScoring} on a {@link
 * Likelihood} and a {@link Prior}, and samples its uncertainty by {@link PosteriorDraws}. {@link
 * ContactWalk} says how a smooth contact factor may move, which decides the forecasts. {@link
 * Calibration} is the result as users see it. It uses the model and its kernel, and knows no file.
 * {@link StreamModel} turns a run into the counts that a stream should report.
 */
@NonNullByDefault
package org.vaxplan.analysis.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
