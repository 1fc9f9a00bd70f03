/**
 * Reads records of what happened: deaths, doses given, deliveries, and the state today. Read {@link CountTable} first, which gives any table by time its periods. {@link SeriesFile} hands those on, and
 * {@link Campaign} and {@link Deliveries} lay them on a scenario's days. {@link StateFile} reads a state. It may use {@code
 * org.vaxplan.tables} and the model.
 */
@NonNullByDefault
package org.vaxplan.tables.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
