package org.vaxplan.workbench;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommandsFactory;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** Starts e4, and ties its window to the workspace. */
final class Workbench {
  private final Display display;
  private final Workspace workspace;
  private final Prompts prompts;
  private final FileActions files;
  private final E4Workbench platform;
  private final MWindow window;
  private final WindowLayout layout;

  /** Whether the user has been asked about all unsaved work, and wants to leave. */
  private boolean quitting;

  /** Nothing is shown before {@link #run}. */
  Workbench(Display display, Workspace workspace, Prompts prompts) {
    this.display = display;
    this.workspace = workspace;
    this.prompts = prompts;
    files = new FileActions(workspace, prompts);
    platform = create();
    window = platform.getApplication().getChildren().get(0);
    IEclipseContext context = platform.getContext();
    layout = new WindowLayout(
        window, context.get(EModelService.class), display, workspace.savedSettings(), strategies());
    context.set(Workbench.class, this);
    context.set(Workspace.class, workspace);
    context.set(Prompts.class, prompts);
    context.set(FileActions.class, files);
    context.set(WindowLayout.class, layout);
    context.set(IEventLoopAdvisor.class, new Faults());
  }

  /** Shows the window, with the Start view in front if asked, and returns when it has closed. */
  void run(boolean firstStart) {
    if (firstStart) {
      layout.preselect(BuiltInView.START.declaration.id());
    }
    bindViewKeys();
    IEventBroker events = platform.getContext().get(IEventBroker.class);
    events.subscribe(UIEvents.UIElement.TOPIC_WIDGET, event -> {
      if (event.getProperty(UIEvents.EventTags.NEW_VALUE) instanceof CTabFolder tabs
          && event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPartStack stack) {
        FlatTabs.apply(tabs, () -> layout.toggleMaximised(stack));
        tabs.addListener(SWT.Dispose, gone -> {
          if (tabs.getMaximized() && !quitting) {
            display.asyncExec(layout::restore);
          }
        });
      }
    });
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
      window.getContext().set(IWindowCloseHandler.class, closing -> {
        if (files.mayClose()) {
          quit();
        }
        return false;
      });
      files.guard((Shell) window.getWidget(), this::quit);
      layout.raiseDetached();
      Updates.always(
          (Shell) window.getWidget(),
          () -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID),
          workspace.edited(),
          workspace.jobs().changed());
    });

    workspace.strategies().changed().listen(layout::reloadPlugins);
    workspace.edited().listen(this::followWorkspace);
    followWorkspace();
    try {
      platform.createAndRunUI(platform.getApplication());
    } finally {
      workspace.quit(quitting);
    }
  }

  /** Closes the window without a further question. */
  void quit() {
    quitting = true;
    layout.remember();
    workspace.quit(true);
    platform.close();
  }

  private void followWorkspace() {
    platform.getContext().set(Session.class, workspace.active());
    window.setLabel(workspace.active().title() + " - Vaxplan");
    platform
        .getContext()
        .get(EModelService.class)
        .find("bottom", window)
        .setToBeRendered(workspace.sessions().size() > 1);
    layout.fitTo(strategies());
  }

  private int strategies() {
    return workspace.active().selection().entries().size();
  }

  private void bindViewKeys() {
    MApplication application = platform.getApplication();
    for (BuiltInView view : BuiltInView.values()) {
      if (!view.declaration.key().isEmpty()) {
        MKeyBinding binding = MCommandsFactory.INSTANCE.createKeyBinding();
        binding.setKeySequence(view.declaration.key());
        binding.setCommand(application.getCommand("showView"));
        binding
            .getParameters()
            .add(DynamicMenus.argument(binding.getCommand(), view.declaration.id()));
        application.getBindingTables().get(0).getBindings().add(binding);
      }
    }
  }

  /**
   * Only the steps of e4's own application that suit us. The rest would lock the instance location
   * against a second window, and store a model that goes stale with each release.
   */
  private E4Workbench create() {
    System.setProperty(IWorkbench.XMI_URI_ARG, "org.vaxplan.workbench/Application.e4xmi");
    System.setProperty(IWorkbench.PERSIST_STATE, "false");
    System.setProperty(E4Application.THEME_ID, "none");
    BundleContext bundles = Objects.requireNonNull(
            FrameworkUtil.getBundle(IApplicationContext.class))
        .getBundleContext();
    IApplicationContext running = bundles.getService(
        Objects.requireNonNull(bundles.getServiceReference(IApplicationContext.class)));
    return new E4Application().createE4Workbench(running, display);
  }

  /** A fault of our own must be seen, and must not take unsaved edits with it. */
  private final class Faults implements IEventLoopAdvisor {
    private final Set<String> reported = new HashSet<>();

    @Override
    public void eventLoopIdle(@Nullable Display idle) {
      if (!display.isDisposed()) {
        if (!quitting) {
          layout.keepFocus(display);
        }
        display.sleep();
      }
    }

    @Override
    public void eventLoopException(@Nullable Throwable fault) {
      Objects.requireNonNull(fault).printStackTrace();
      if (!quitting && reported.add(fault.toString())) {
        prompts.error(
            "Something went wrong in Vaxplan",
            fault + "\n\nYour scenario is unharmed, and can be saved.");
      }
    }
  }
}
