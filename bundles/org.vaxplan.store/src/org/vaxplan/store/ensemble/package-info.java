/**
 * The folders in which ensembles and sweeps store their runs, and their summaries as tables, JSON
 * and CSV. Read {@link ResultFolder} first; {@link Manifest} holds the format's number. It runs
 * nothing, and may use the analysis, {@code io} and the other packages of the store.
 */
@NonNullByDefault
package org.vaxplan.store.ensemble;

import org.eclipse.jdt.annotation.NonNullByDefault;
