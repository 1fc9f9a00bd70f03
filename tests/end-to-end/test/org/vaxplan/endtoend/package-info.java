/** Uses the release archives and the scripts as a user would, in processes of their own. */
package org.vaxplan.endtoend;
