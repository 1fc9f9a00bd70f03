/** What each chart shows, independent of any toolkit; the workbench and the reports both draw these. */
@NonNullByDefault
package org.vaxplan.report.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
