package org.vaxplan.workbench;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.vaxplan.workbench.session.Session;

/** A handler that is enabled while the active scenario has a run. */
abstract class NeedsResults {
  @CanExecute
  final boolean canExecute(Session session) {
    return !session.results().comparison().runs().isEmpty();
  }
}
