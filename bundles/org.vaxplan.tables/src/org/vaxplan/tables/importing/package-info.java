/**
 * Builds a scenario from tables of contacts, people and risks. Read {@link Importer} first. {@link
 * RawMatrix} chooses among the layouts of a matrix, and {@link AgeTable} among those of one value for
 * each age. It may use {@code org.vaxplan.tables} and the model.
 */
@NonNullByDefault
package org.vaxplan.tables.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
