/** Reads records of what happened: deaths, doses given, and the state today. */
@NonNullByDefault
package org.vaxplan.io.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
