/**
 * Proposes the layout of a table that has none saved. Read {@link Guesser} first. Nothing here hands a number on:
 * all that it finds goes into the layout, which {@code LayoutReader} then follows. It may use {@code
 * org.vaxplan.tables} and the model.
 *
 * <p>Decide from numbers and structure where you can, because no list of words covers every language. Where a table
 * reads two ways, throw {@code Table.fault} with the setting for each. Add a new kind of table to the tests' {@code
 * RandomLayout}, which combines it with all the others.
 */
@NonNullByDefault
package org.vaxplan.tables.guessing;

import org.eclipse.jdt.annotation.NonNullByDefault;
