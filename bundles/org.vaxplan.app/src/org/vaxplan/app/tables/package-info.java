/**
 * Use cases on the user's tables: showing how one is read, and putting deliveries onto a scenario.
 * Read {@link InspectRequest} first. A whole new scenario is made by {@code Imported.from} in {@code
 * org.vaxplan.tables.importing}. It may use the tables and the stored results.
 */
@NonNullByDefault
package org.vaxplan.app.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
