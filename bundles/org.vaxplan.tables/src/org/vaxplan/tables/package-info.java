/**
 * Reads the tables that users have, and holds what all their readers share. Read {@link Layout} first.
 * It may use {@code org.vaxplan.io} and the model.
 *
 * <p>Bytes become cells in {@link Grid}; a new file format goes beside {@link DelimitedText} and {@link Workbook}. A
 * {@link Layout} says what the cells mean. It comes from a {@link LayoutFile} or from the package {@code guessing}, and
 * {@link LayoutReader} follows it and guesses nothing. Its rows then get their meaning in {@code importing}
 * (matrices, people and risks) or in {@code records} (anything by date).
 */
@NonNullByDefault
package org.vaxplan.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
