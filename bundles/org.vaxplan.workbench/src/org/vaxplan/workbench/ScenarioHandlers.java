package org.vaxplan.workbench;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.session.Session;

/** The handlers of the Edit and Run menus, which act on the active scenario. Application.e4xmi ties each to its command. */
final class ScenarioHandlers {
  private ScenarioHandlers() {}

  static final class Undo {
    @Execute
    void execute(Session session) {
      session.document().undo();
    }

    @CanExecute
    boolean canExecute(Session session) {
      return session.document().canUndo();
    }
  }

  static final class Redo {
    @Execute
    void execute(Session session) {
      session.document().redo();
    }

    @CanExecute
    boolean canExecute(Session session) {
      return session.document().canRedo();
    }
  }

  static final class CopyTable extends NeedsResults {
    @Execute
    void execute(Session session) {
      Exports.copyTable(Display.getCurrent(), session);
    }
  }

  static final class RunComparison {
    @Execute
    void execute(Session session) {
      session.document().finishEditing();
      session.results().run();
    }
  }

  static final class Stop {
    @Execute
    void execute(Session session) {
      session.jobs().cancelAll();
    }

    @CanExecute
    boolean canExecute(Session session) {
      return !session.jobs().active().isEmpty();
    }
  }

  static final class Pin {
    @Execute
    void execute(Session session, WindowLayout layout) {
      session.whatIf().pin(session);
      layout.show(BuiltInView.WHAT_IF.declaration.id());
    }
  }
}
