package org.vaxplan.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Controls;

/** The submenus of File that are filled each time they open. */
public final class OpenMenu {
  private OpenMenu() {}

  /** The files last used. */
  public static final class Recent {
    /** Called by e4. */
    @AboutToShow
    public void fill(List<MMenuElement> items, Session session, FileActions files) {
      for (Path file : session.memory().recentFiles()) {
        items.add(item(
            file.getFileName() + "  (" + file.getParent() + ")",
            new Commands.Handler(() -> files.open(file), () -> true)));
      }
      if (items.isEmpty()) {
        items.add(item("No files yet", new Commands.Handler(files::open, () -> false)));
      }
    }
  }

  /** The built-in scenarios. */
  public static final class Examples {
    /** Called by e4. */
    @AboutToShow
    public void fill(List<MMenuElement> items, FileActions files) {
      for (String name : ScenarioFiles.BUILT_IN) {
        items.add(item(
            ScenarioFiles.builtIn(name).name(),
            new Commands.Handler(() -> files.openBuiltIn(name), () -> true)));
      }
    }
  }

  private static MDirectMenuItem item(String label, Commands.Handler handler) {
    MDirectMenuItem item = MMenuFactory.INSTANCE.createDirectMenuItem();
    item.setLabel(Controls.literal(label));
    item.setObject(handler);
    return item;
  }
}
