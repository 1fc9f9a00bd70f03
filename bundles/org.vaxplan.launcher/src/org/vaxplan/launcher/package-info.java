/** Starts Equinox. It runs on the class path, before there are any bundles. */
@NonNullByDefault
package org.vaxplan.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
