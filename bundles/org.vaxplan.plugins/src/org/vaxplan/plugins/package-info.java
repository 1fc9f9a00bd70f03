/**
 * Installs, lists and removes the user's plugins, and loads them into the running OSGi framework.
 * Read {@link Plugins} first. It may use Equinox, p2, the strategy API, {@code io} and the store.
 */
@NonNullByDefault
package org.vaxplan.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
