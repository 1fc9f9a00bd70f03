/** Reads records of what happened: deaths, doses given, and the state today. */
@NonNullByDefault
package org.vaxplan.tables.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
