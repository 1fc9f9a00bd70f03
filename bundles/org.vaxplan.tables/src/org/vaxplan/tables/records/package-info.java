/**
 * Reads records of what happened: deaths, doses given, deliveries, and the state today. Read {@link
 * CountReader} first, which turns any table by time into counts for single days; {@link Campaign} and
 * {@link Deliveries} lay those on a scenario. {@link StateFile} reads a state. It may use {@code
 * org.vaxplan.tables} and the model.
 */
@NonNullByDefault
package org.vaxplan.tables.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
