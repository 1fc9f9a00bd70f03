/** The files of ensembles and sweeps. */
@NonNullByDefault
package org.vaxplan.io.ensemble;

import org.eclipse.jdt.annotation.NonNullByDefault;
