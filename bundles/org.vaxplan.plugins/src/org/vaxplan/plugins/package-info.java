/** Installs, lists and removes strategy plugins. */
@NonNullByDefault
package org.vaxplan.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
