/** What every reader and writer shares: decoding text, atomic writes, safe CSV. */
@NonNullByDefault
package org.vaxplan.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
