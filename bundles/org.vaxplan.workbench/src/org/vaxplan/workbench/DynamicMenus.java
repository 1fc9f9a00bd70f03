package org.vaxplan.workbench;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MCommandsFactory;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Controls;

/** The menus that are filled each time they open. e4 makes and calls these classes. */
final class DynamicMenus {
  private DynamicMenus() {}

  static final class Recent {
    @AboutToShow
    void fill(List<MMenuElement> items, Workspace workspace, MApplication application) {
      for (Path file : workspace.savedSettings().recentFiles()) {
        items.add(item(
            application,
            file.getFileName() + "  (" + file.getParent() + ")",
            "openRecent",
            file.toString()));
      }
      if (items.isEmpty()) {
        items.add(item(application, "No files yet", "openRecent", ""));
      }
    }
  }

  static final class Examples {
    @AboutToShow
    void fill(List<MMenuElement> items, MApplication application) {
      for (String name : ScenarioFiles.BUILT_IN) {
        items.add(item(application, ScenarioFiles.builtIn(name).name(), "openExample", name));
      }
    }
  }

  static final class InstalledViews {
    @AboutToShow
    void fill(List<MMenuElement> items, MApplication application) {
      Perspective job = Perspective.DESCRIBE;
      for (ViewDeclaration view : ViewDeclaration.all().stream()
          .sorted(Comparator.comparing(each -> each.perspectives().get(0)))
          .toList()) {
        if (view.perspectives().get(0) != job) {
          job = view.perspectives().get(0);
          items.add(MMenuFactory.INSTANCE.createMenuSeparator());
        }
        items.add(item(application, view.label(), "showView", view.id()));
      }
    }
  }

  /** The value of a command's one parameter. */
  static MParameter argument(MCommand command, String value) {
    MParameter argument = MCommandsFactory.INSTANCE.createParameter();
    argument.setName(command.getParameters().get(0).getElementId());
    argument.setValue(value);
    return argument;
  }

  private static MHandledMenuItem item(
      MApplication application, String label, String command, String value) {
    MHandledMenuItem item = MMenuFactory.INSTANCE.createHandledMenuItem();
    item.setLabel(Controls.literal(label));
    item.setCommand(application.getCommand(command));
    item.getParameters().add(argument(item.getCommand(), value));
    return item;
  }
}
