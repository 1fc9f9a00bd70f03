/** The measurements in docs/performance.md. Not part of the product; see releng/benchmark. */
@NonNullByDefault
package org.vaxplan.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
