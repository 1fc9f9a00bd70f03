/** Comparisons over many scenarios: random draws and parameter grids. */
@NonNullByDefault
package org.vaxplan.analysis.ensemble;

import org.eclipse.jdt.annotation.NonNullByDefault;
