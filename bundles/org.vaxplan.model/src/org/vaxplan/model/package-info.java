/** The epidemic: a scenario, its state on one day, the step to the next day, and the outcomes. Public API; every value here is immutable unless it says otherwise. */
@NonNullByDefault
package org.vaxplan.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
