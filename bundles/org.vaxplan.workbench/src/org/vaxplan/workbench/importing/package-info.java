/**
 * The windows that take the user's tables: the wizard that makes a scenario from them, and the
 * dialog for surveillance files. Read {@link TablePicker} first, which both use for each table, and
 * then {@link ImportWizard}. It may use the use cases, the tables, and the workbench's widgets,
 * session and actions.
 */
@NonNullByDefault
package org.vaxplan.workbench.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
