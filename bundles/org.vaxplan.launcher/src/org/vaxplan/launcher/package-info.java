/**
 * Starts Equinox for the launch scripts. Read {@link Main} first. It runs on the class path before
 * there are any bundles, so it may use nothing but the JDK.
 */
@NonNullByDefault
package org.vaxplan.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
