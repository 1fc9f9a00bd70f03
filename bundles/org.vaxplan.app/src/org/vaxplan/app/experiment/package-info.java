/**
 * Runs, resumes, merges and reopens ensembles and sweeps. Read {@link ExperimentRequest} first. It
 * joins the experiments of the analysis to the folders of the store, and may use both.
 */
@NonNullByDefault
package org.vaxplan.app.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
