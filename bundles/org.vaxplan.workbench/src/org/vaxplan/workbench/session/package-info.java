/** What one window works on: the scenario, the strategies and their results. No widgets; use it from one thread. */
@NonNullByDefault
package org.vaxplan.workbench.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
