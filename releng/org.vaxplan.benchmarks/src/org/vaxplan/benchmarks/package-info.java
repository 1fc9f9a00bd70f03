/**
 * The measurements in docs/performance.md. They are not part of the product; releng/benchmark runs them.
 *
 * <p>Read {@link org.vaxplan.benchmarks.Benchmarks} first, which lists them. They may use any bundle below the
 * command line.
 */
@NonNullByDefault
package org.vaxplan.benchmarks;

import org.eclipse.jdt.annotation.NonNullByDefault;
