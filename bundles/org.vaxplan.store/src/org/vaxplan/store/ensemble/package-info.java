/** The files of ensembles and sweeps. */
@NonNullByDefault
package org.vaxplan.store.ensemble;

import org.eclipse.jdt.annotation.NonNullByDefault;
