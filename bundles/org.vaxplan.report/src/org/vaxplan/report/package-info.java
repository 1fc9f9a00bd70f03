/** Self-contained HTML reports. */
@NonNullByDefault
package org.vaxplan.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
