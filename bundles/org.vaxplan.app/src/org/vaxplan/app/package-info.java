/**
 * The use cases, which the command line and the workbench both call. Each package below this one
 * has a request: a record of what the user asked for, with a method {@code run}. Read {@code
 * compare.CompareRequest} first. This package holds what they share.
 *
 * <p>A use case may use every bundle but the two faces and the charts. It knows no flag and no
 * widget: a fault refers to a {@link org.vaxplan.model.text.Setting}, which each face names in its
 * own way.
 */
@NonNullByDefault
package org.vaxplan.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
