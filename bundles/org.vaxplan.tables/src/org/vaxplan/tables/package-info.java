/**
 * Reads the tables that users have, and holds what all their readers share. Read {@link Table} first.
 * It may use {@code org.vaxplan.io} and the model.
 *
 * <p>A file goes through the steps below. A new layout belongs to the first step that gets it wrong,
 * which {@code vaxplan inspect FILE} shows.
 *
 * <ol>
 *   <li>Bytes become cells in {@link Grid}. A new file format goes beside {@link DelimitedText} and
 *       {@link Workbook}.
 *   <li>{@link TableLayout} tells the header and the data from titles and footnotes. {@link
 *       DateHeader} first turns a column for each date into rows, and {@link Sections} turns
 *       titles among the rows into labels.
 *   <li>{@link ContinuedLabels} fills in blanks, {@link Relabelling} and {@link Selection} apply
 *       what the user said, and {@link SplitDates} joins years with weeks or days.
 *   <li>{@link Columns} finds the ages and the values. {@link AgeColumns} turns a column for each age
 *       into a row for each, so that later steps know one shape.
 *   <li>Cells are read. A new spelling goes into {@link NumberReader}, {@link DateReader}, {@link
 *       NamedUnit} or {@link AgeLabel}; an age that only its neighbours explain, into {@link
 *       AgeLabels}.
 *   <li>Totals are told from their parts: by age in {@link AgeRows}, and by sex or region in {@link
 *       Breakdown}. Both ask {@link Sums}, which looks at the numbers alone.
 *   <li>The rows get their meaning in {@code importing} (matrices, people and risks) or in {@code
 *       records} (anything by date).
 * </ol>
 *
 * <p>Decide from numbers and structure where you can, because no list of words covers every language.
 * Record what you decide in {@link Findings}. Where a table reads two ways, throw {@link Table#fault}
 * with the {@link Table#setting} that settles it. Add the layout to the tests' {@code RandomLayout},
 * which combines it with all the others.
 */
@NonNullByDefault
package org.vaxplan.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
