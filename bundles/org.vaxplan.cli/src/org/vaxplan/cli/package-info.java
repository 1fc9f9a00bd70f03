/** The command line: one class per command, each a thin face on the bundles below. */
@NonNullByDefault
package org.vaxplan.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
