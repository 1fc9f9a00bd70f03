/**
 * Comparisons over many variants of a scenario: an {@link Ensemble} of random draws, or a {@link Sweep} over
 * a grid. Read {@link Experiment} first, which both are; {@link ExperimentRunner} makes a {@link Trial} of
 * each variant. A new parameter to vary is applied in {@link Variant}.
 *
 * <p>It may use the model and the closed loop, and knows no file.
 */
@NonNullByDefault
package org.vaxplan.analysis.ensemble;

import org.eclipse.jdt.annotation.NonNullByDefault;
