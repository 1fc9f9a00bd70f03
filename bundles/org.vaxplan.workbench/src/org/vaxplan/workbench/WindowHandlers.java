package org.vaxplan.workbench;

import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.actions.AboutDialog;
import org.vaxplan.workbench.actions.Manual;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Prompts;

/** The handlers of the View and Help menus. Application.e4xmi ties each to its command. */
final class WindowHandlers {
  private WindowHandlers() {}

  static final class ShowView {
    @Execute
    void execute(WindowLayout layout, @Named("view") String view) {
      layout.show(view);
    }
  }

  static final class ShowPerspective {
    @Execute
    void execute(WindowLayout layout, Session session, @Named("perspective") String id) {
      session.document().finishEditing();
      Perspective.withId(id).ifPresent(layout::show);
    }
  }

  static final class NextScenario {
    @Execute
    void execute(Workspace workspace) {
      List<Session> open = workspace.sessions();
      workspace.activate(open.get((open.indexOf(workspace.active()) + 1) % open.size()));
    }

    @CanExecute
    boolean canExecute(Workspace workspace) {
      return workspace.sessions().size() > 1;
    }
  }

  static final class EnlargeCharts {
    @Execute
    void execute(WindowLayout layout) {
      layout.toggleMaximised(layout.mainStack());
      Optional.ofNullable(layout.mainStack().getSelectedElement())
          .map(MUIElement::getElementId)
          .ifPresent(layout::show);
    }
  }

  static final class MaximiseView {
    @Execute
    void execute(WindowLayout layout, EPartService parts) {
      layout.toggleMaximised(parts.getActivePart().getParent());
    }

    @CanExecute
    boolean canExecute(EPartService parts) {
      return parts.getActivePart() != null && parts.getActivePart().getParent() != null;
    }
  }

  static final class ResetLayout {
    @Execute
    void execute(WindowLayout layout) {
      layout.reset();
    }
  }

  static final class OpenManual {
    @Execute
    void execute(Workspace workspace, Prompts prompts) {
      Manual.open(workspace, prompts);
    }
  }

  static final class About {
    @Execute
    void execute(@Named(IServiceConstants.ACTIVE_SHELL) Shell shell) {
      AboutDialog.open(shell);
    }
  }
}
