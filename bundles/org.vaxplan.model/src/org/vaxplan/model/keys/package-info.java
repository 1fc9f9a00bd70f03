/**
 * Every key of a scenario, declared once with its type, range, label and help. The values' range checks and
 * {@code with} methods, the reader and writer of files, their schema and the workbench's fields follow from that.
 *
 * <p>Read {@link org.vaxplan.model.keys.GroupKeys} first, then {@link org.vaxplan.model.keys.KeySet}.
 */
@NonNullByDefault
package org.vaxplan.model.keys;

import org.eclipse.jdt.annotation.NonNullByDefault;
