package org.vaxplan.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.charts.FigureView;
import org.vaxplan.workbench.actions.AboutDialog;
import org.vaxplan.workbench.actions.Exports;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.actions.PluginActions;
import org.vaxplan.workbench.importing.ImportWizard;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Prompts;

/** What each command of Application.e4xmi does, and when it can. */
final class Commands {
  /** In the form that e4 calls. */
  record Handler(Runnable action, BooleanSupplier enabled) {
    @Execute
    void execute() {
      action.run();
    }

    @CanExecute
    boolean canExecute() {
      return enabled.getAsBoolean();
    }
  }

  private final Map<String, Handler> handlers = new HashMap<>();

  Commands(
      Session session, Prompts prompts, FileActions files, WindowLayout layout, MWindow window) {
    ScenarioDocument document = session.document();
    Supplier<Shell> shell = () -> (Shell) window.getWidget();
    add("new", files::startNew);
    add("open", files::open);
    add("import", () -> new ImportWizard(session, prompts, files).open(shell.get()));
    add("save", files::save);
    add("saveAs", files::saveAs);
    Exports exports = new Exports(session, prompts);
    Supplier<Optional<FigureView>> chart =
        () -> Optional.ofNullable((Control) layout.mainPart().getWidget())
            .flatMap(FigurePane::within)
            .map(FigurePane::view)
            .filter(view -> !view.panels().figures().isEmpty());
    add("exportReport", exports::report, exports::hasResults);
    add("exportTable", exports::table, exports::hasResults);
    add("exportDays", exports::days, exports::hasResults);
    add(
        "exportChart",
        () -> chart.get().ifPresent(exports::chart),
        () -> chart.get().isPresent());
    add(
        "copyTable",
        () -> Exports.copyTable(shell.get().getDisplay(), session),
        exports::hasResults);
    add("quit", () -> shell.get().close());
    add("undo", document::undo, document::canUndo);
    add("redo", document::redo, document::canRedo);
    add("run", () -> {
      document.finishEditing();
      session.results().run();
    });
    add("stop", session.jobs()::cancelAll, () -> !session.jobs().active().isEmpty());
    layout.parts().forEach(id -> add("show." + id, () -> layout.show(id)));
    add("enlarge", layout::toggleEnlarged);
    add("resetLayout", layout::reset);
    PluginActions plugins = new PluginActions(session, prompts);
    add("installPlugin", plugins::install);
    add("removePlugin", plugins::remove);
    add("about", () -> AboutDialog.open(shell.get()));
  }

  void activate(IEclipseContext context) {
    handlers.forEach(context.get(EHandlerService.class)::activateHandler);
  }

  private void add(String command, Runnable action) {
    add(command, action, () -> true);
  }

  private void add(String command, Runnable action, BooleanSupplier enabled) {
    handlers.put(command, new Handler(action, enabled));
  }
}
