/**
 * Results as tables for people, and as JSON, CSV and xlsx for programs. Each command has one {@link
 * Printable}; read {@link ComparisonOutput} first. A new figure of a run goes into {@link Measure}.
 * It may use the analysis and {@code io}.
 */
@NonNullByDefault
package org.vaxplan.store.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
