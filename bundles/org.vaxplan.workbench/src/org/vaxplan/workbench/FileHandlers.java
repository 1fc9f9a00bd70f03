package org.vaxplan.workbench;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.charts.FigureView;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.actions.PluginActions;
import org.vaxplan.workbench.importing.ImportWizard;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Prompts;

/** The handlers of the File and Plugins menus. Application.e4xmi ties each to its command. */
final class FileHandlers {
  private FileHandlers() {}

  static final class New {
    @Execute
    void execute(FileActions files) {
      files.startNew();
    }
  }

  static final class Open {
    @Execute
    void execute(FileActions files) {
      files.open();
    }
  }

  static final class OpenRecent {
    @Execute
    void execute(FileActions files, @Named("file") String file) {
      files.open(Path.of(file));
    }

    @CanExecute
    boolean canExecute(@Named("file") String file) {
      return !file.isEmpty();
    }
  }

  static final class OpenExample {
    @Execute
    void execute(FileActions files, @Named("example") String example) {
      files.openBuiltIn(example);
    }
  }

  static final class Import {
    @Execute
    void execute(
        Session session,
        Prompts prompts,
        FileActions files,
        @Named(IServiceConstants.ACTIVE_SHELL) Shell shell) {
      new ImportWizard(session, prompts, files).open(shell);
    }
  }

  static final class Save {
    @Execute
    void execute(FileActions files) {
      files.save();
    }
  }

  static final class SaveAs {
    @Execute
    void execute(FileActions files) {
      files.saveAs();
    }
  }

  static final class Close {
    @Execute
    void execute(FileActions files, Session session) {
      files.close(session);
    }
  }

  static final class ExportReport extends NeedsResults {
    @Execute
    void execute(Session session, Prompts prompts) {
      new Exports(session, prompts).report();
    }
  }

  static final class ExportTable extends NeedsResults {
    @Execute
    void execute(Session session, Prompts prompts) {
      new Exports(session, prompts).table();
    }
  }

  static final class ExportDays extends NeedsResults {
    @Execute
    void execute(Session session, Prompts prompts) {
      new Exports(session, prompts).days();
    }
  }

  static final class ExportChart {
    @Execute
    void execute(Session session, Prompts prompts, EPartService parts) {
      chart(parts).ifPresent(new Exports(session, prompts)::chart);
    }

    @CanExecute
    boolean canExecute(EPartService parts) {
      return chart(parts).isPresent();
    }
  }

  static final class Quit {
    @Execute
    void execute(FileActions files, Workbench workbench) {
      if (files.mayClose()) {
        workbench.quit();
      }
    }
  }

  static final class InstallPlugin {
    @Execute
    void execute(Workspace workspace, Prompts prompts) {
      new PluginActions(workspace, prompts).install();
    }
  }

  static final class RemovePlugin {
    @Execute
    void execute(Workspace workspace, Prompts prompts) {
      new PluginActions(workspace, prompts).remove();
    }
  }

  /** The active view's chart, or else the first that can be seen. */
  private static Optional<FigureView> chart(EPartService parts) {
    return Stream.concat(Stream.ofNullable(parts.getActivePart()), parts.getParts().stream())
        .flatMap(part -> part.getWidget() instanceof Control control
            ? FigurePane.within(control).stream()
            : Stream.<FigurePane>empty())
        .map(FigurePane::view)
        .filter(view -> !view.panels().figures().isEmpty())
        .findFirst();
  }
}
