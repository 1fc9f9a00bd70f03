package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.report.Provenance;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.session.SavedSettings;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.SessionStack;
import org.vaxplan.workbench.widgets.Updates;

/** Real views on a real shell, around a session whose system dialogs are answered from a script. */
final class Window implements AutoCloseable {
  /** Only a test that is failing waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  final Display display = Display.getDefault();
  final Shell shell = new Shell(display);
  final ScriptedPrompts prompts = new ScriptedPrompts();
  final Workspace workspace;
  final FileActions files;

  /** The active one. */
  Session session;

  Window(
      Path folder,
      Scenario scenario,
      Duration quick,
      List<InstalledStrategy> plugins,
      String... strategies) {
    SavedSettings savedSettings = new SavedSettings(folder.resolve("settings.properties"));
    savedSettings.put(
        "strategies", Stream.of(strategies).map(text -> "+" + text).toList());
    Catalog catalog = new Catalog(
        Stream.concat(Catalog.installed().all().stream(), plugins.stream()).toList());
    workspace = new Workspace(
        Optional.of(new ScenarioDocument(scenario, Optional.empty())),
        () -> catalog,
        savedSettings,
        Updates.on(display),
        quick,
        new Provenance("1.2.3", Setting::key, List.of()));
    session = workspace.active();
    workspace.switched().listen(() -> session = workspace.active());
    files = new FileActions(workspace, prompts);
    shell.setLayout(new FillLayout(SWT.VERTICAL));
    shell.setSize(1000, 900);
    shell.open();
  }

  /** Wallonia, where every run counts as quick. */
  static Window of(Path folder, String... strategies) {
    return new Window(
        folder, ScenarioFiles.builtIn("wallonia"), Duration.ofDays(1), List.of(), strategies);
  }

  /** Adds a view that follows the active scenario, and returns what holds it. */
  Composite add(BiConsumer<Composite, Session> view) {
    Composite parent = new SessionStack(shell, workspace, (page, shown) -> {
      view.accept(page, shown);
      return page;
    });
    shell.layout(true, true);
    return parent;
  }

  Scenario scenario() {
    return session.document().scenario();
  }

  void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Runnable wake = () -> {};
    while (!condition.getAsBoolean()) {
      assertTrue(
          System.nanoTime() < deadline,
          () -> "still waiting; the window says " + Widgets.words(shell));
      if (!display.readAndDispatch()) {
        display.timerExec(100, wake);
        display.sleep();
      }
    }
  }

  /** Waits until no job is left and every view has caught up. */
  void settle() {
    await(() -> session.jobs().active().isEmpty());
    AtomicBoolean drained = new AtomicBoolean();
    display.asyncExec(() -> drained.set(true));
    await(drained::get);
  }

  /** Opens a dialog, which blocks, and works it from inside its event loop. */
  void inDialog(Runnable open, Consumer<Shell> work) {
    AtomicReference<Throwable> failure =
        new AtomicReference<>(new AssertionError("no dialog opened"));
    display.asyncExec(new Runnable() {
      @Override
      public void run() {
        Optional<Shell> dialog =
            Arrays.stream(shell.getShells()).filter(Shell::isVisible).findFirst();
        if (dialog.isEmpty()) {
          display.timerExec(20, this);
          return;
        }
        try {
          work.accept(dialog.get());
          assertTrue(dialog.get().isDisposed(), "the dialog is still open");
          failure.set(null);
        } catch (RuntimeException | AssertionError thrown) {
          failure.set(thrown);
          dialog.get().dispose();
        }
      }
    });
    open.run();
    if (failure.get() != null) {
      throw new AssertionError(failure.get());
    }
  }

  @Override
  public void close() {
    workspace.quit(true);
    shell.dispose();
  }
}
