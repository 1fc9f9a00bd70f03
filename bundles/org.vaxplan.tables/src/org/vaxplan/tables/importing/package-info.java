/**
 * Builds a scenario from tables of contacts, people and risks. Read {@link Importer} first. {@link
 * RawMatrix} reads a matrix, and {@link AgeTable} one value for each age. It may use {@code org.vaxplan.tables} and the model.
 */
@NonNullByDefault
package org.vaxplan.tables.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
