package org.vaxplan.workbench;

import jakarta.inject.Inject;
import java.util.Objects;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.SessionStack;

/** What e4 puts into every part: the view that the part declares, for whichever scenario is active. */
public final class ViewPart {
  private final SessionStack stack;
  private final IEclipseContext context;

  /** Called by e4. */
  @Inject
  public ViewPart(Composite parent, MPart part, Workspace workspace) {
    context = part.getContext();
    ViewDeclaration view = declarationOf(part);
    parent.setLayout(new FillLayout());
    stack = new SessionStack(parent, workspace, (page, session) -> {
      IEclipseContext own = context.createChild();
      own.set(Composite.class, page);
      own.set(Session.class, session);
      page.addListener(SWT.Dispose, event -> own.dispose());
      return view.factory().apply(own);
    });
  }

  /** A part, not yet in the window, that shows a view. */
  static MPart create(ViewDeclaration view) {
    MPart part = MBasicFactory.INSTANCE.createPart();
    part.setElementId(view.id());
    part.setLabel(view.label());
    part.setTooltip(view.tooltip());
    part.setCloseable(true);
    part.setContributionURI("bundleclass://org.vaxplan.workbench/" + ViewPart.class.getName());

    part.getTransientData().put(ViewDeclaration.class.getName(), view);
    return part;
  }

  static ViewDeclaration declarationOf(MPart part) {
    return (ViewDeclaration)
        Objects.requireNonNull(part.getTransientData().get(ViewDeclaration.class.getName()));
  }

  @Focus
  void focus() {
    Object view = stack.view();
    // The default comes back only from a view that has no method for the focus.
    if (ContextInjectionFactory.invoke(view, Focus.class, context, this) == this) {
      stack.setFocus();
    }
  }
}
