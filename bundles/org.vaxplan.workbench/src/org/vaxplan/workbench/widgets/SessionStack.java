package org.vaxplan.workbench.widgets;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;

/**
 * Holds a view once for each open scenario, and shows that of the active one. So a view serves one
 * session all its life, and keeps its fields and its zoom while another scenario is shown.
 */
public final class SessionStack extends Composite {
  private record Page(Composite parent, Object view) {}

  private final Workspace workspace;
  private final BiFunction<Composite, Session, Object> factory;
  private final StackLayout stack = new StackLayout();
  private final Map<Session, Page> pages = new HashMap<>();

  /** The factory fills a parent with a view, and returns the view. */
  public SessionStack(
      Composite parent, Workspace workspace, BiFunction<Composite, Session, Object> factory) {
    super(parent, SWT.NONE);
    this.workspace = workspace;
    this.factory = factory;
    setLayout(stack);
    Controls.paper(this);
    view();
    // A stack behind another tab makes its new page only when it comes to the front.
    Updates.whenShown(this, this::view, workspace.switched());
    Updates.always(this, this::switched, workspace.switched());
  }

  /** Shows the active scenario's view, and returns it. */
  public Object view() {
    Page page = pages.computeIfAbsent(workspace.active(), session -> {
      Composite parent = new Composite(this, SWT.NONE);
      return new Page(parent, factory.apply(parent, session));
    });
    bringToFront(page.parent());
    return page.view();
  }

  private void bringToFront(@Nullable Composite page) {
    if (stack.topControl != page) {
      stack.topControl = page;
      // At once, since a layout may be put off, and the page must be able to take the focus.
      pages.values().forEach(other -> other.parent().setVisible(other.parent() == page));
      layout();
    }
  }

  private void switched() {
    if (isVisible() || pages.containsKey(workspace.active())) {
      view();
    } else {
      bringToFront(null);
    }
    Map.copyOf(pages).forEach((session, page) -> {
      if (!workspace.sessions().contains(session)) {
        pages.remove(session);
        page.parent().dispose();
      }
    });
  }
}
