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
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.vaxplan.workbench.actions.FileActions;
import org.vaxplan.workbench.session.ScenarioDocument;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.widgets.Prompts;
import org.vaxplan.workbench.widgets.Updates;

/** The e4 window around one session. */
public final class Workbench {
  private final Display display;
  private final Session session;
  private final Prompts prompts;

  /** Nothing is shown before {@link #run}. */
  public Workbench(Display display, Session session, Prompts prompts) {
    this.display = display;
    this.session = session;
    this.prompts = prompts;
  }

  /** Shows the window, and returns when it has closed. */
  public void run() {
    E4Workbench workbench = create();
    MApplication application = workbench.getApplication();
    MWindow window = application.getChildren().get(0);
    IEclipseContext context = workbench.getContext();
    FileActions files = new FileActions(session, prompts);
    context.set(Session.class, session);
    context.set(Prompts.class, prompts);
    context.set(FileActions.class, files);
    context.set(IEventLoopAdvisor.class, new Faults());
    WindowLayout layout =
        new WindowLayout(window, context.get(EModelService.class), display, session.memory());
    Commands commands = new Commands(session, prompts, files, layout, window);
    IEventBroker events = context.get(IEventBroker.class);
    events.subscribe(UIEvents.UIElement.TOPIC_WIDGET, event -> {
      if (event.getProperty(UIEvents.EventTags.NEW_VALUE) instanceof CTabFolder tabs) {
        FlatTabs.apply(tabs);
      }
    });
    events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
      window.getContext().set(IWindowCloseHandler.class, closing -> {
        boolean closes = files.mayClose();
        if (closes) {
          layout.remember();
        }
        return closes;
      });
      Updates.always(
          (Shell) window.getWidget(),
          () -> events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID),
          session.document().changed(),
          session.jobs().changed());
    });
    commands.activate(context);
    Runnable fit = () -> layout.fitTo(session.lineup().entries().size());
    session.lineup().changed().listen(fit);
    fit.run();
    session.document().changed().listen(() -> window.setLabel(title(session.document())));
    window.setLabel(title(session.document()));
    try {
      workbench.createAndRunUI(application);
    } finally {
      session.close();
      workbench.close();
    }
  }

  private static String title(ScenarioDocument document) {
    return (document.isDirty() ? "*" : "") + document.scenario().name()
        + document.file().map(file -> " (" + file.getFileName() + ")").orElse("") + " - Vaxplan";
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
      display.sleep();
    }

    @Override
    public void eventLoopException(@Nullable Throwable fault) {
      Objects.requireNonNull(fault).printStackTrace();
      if (reported.add(fault.toString())) {
        prompts.error(
            "Something went wrong in Vaxplan",
            fault + "\n\nYour scenario is unharmed, and can be saved.");
      }
    }
  }
}
