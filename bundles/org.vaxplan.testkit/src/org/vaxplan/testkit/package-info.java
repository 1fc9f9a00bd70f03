/** The contract that every strategy must meet, for its author to run as a test. Public API. */
@NonNullByDefault
package org.vaxplan.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
