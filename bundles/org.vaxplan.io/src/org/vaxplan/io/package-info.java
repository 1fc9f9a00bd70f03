/**
 * What every reader and writer of files shares: decoding text, writing atomically, and writing CSV,
 * JSON and aligned tables. Read {@link AtomicFiles} first. It may use the model, and knows no
 * particular file.
 */
@NonNullByDefault
package org.vaxplan.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
