package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MAdvancedFactory;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.session.SavedSettings;

/** The window's perspectives: goes from one to another, and shows, closes and maximises their views. */
final class WindowLayout {
  private static final String PERSPECTIVE = "perspective";

  private final MWindow window;
  private final EModelService model;
  private final SavedSettings savedSettings;
  private final WindowBounds bounds;
  private final MPerspectiveStack perspectives = MAdvancedFactory.INSTANCE.createPerspectiveStack();
  private final List<PerspectiveLayout> layouts = new ArrayList<>();

  /** What gave way to a maximised stack. */
  private final List<MUIElement> hidden = new ArrayList<>();

  /** Fills a window that is not yet shown. */
  WindowLayout(
      MWindow window,
      EModelService model,
      Display display,
      SavedSettings savedSettings,
      int strategies) {
    this.window = window;
    this.model = model;
    this.savedSettings = savedSettings;
    bounds = new WindowBounds(window, display, savedSettings);
    window.getChildren().add(perspectives);
    window.setSelectedElement(perspectives);
    Optional<Perspective> last =
        savedSettings.get(PERSPECTIVE).stream().findFirst().flatMap(Perspective::withId);
    for (Perspective job : Perspective.values()) {
      PerspectiveLayout layout = new PerspectiveLayout(job, window, model, strategies);
      layouts.add(layout);
      perspectives.getChildren().add(layout.element());
      if (last.isPresent()) {
        layout.restore(savedSettings);
      } else {
        layout.migrate(savedSettings);
      }
    }
    perspectives.setSelectedElement(layout(last.orElse(Perspective.COMPARE)).element());
    if (last.isEmpty()) {
      savedSettings
          .get(PerspectiveLayout.TAB)
          .forEach(tab ->
              home(tab).ifPresent(layout -> perspectives.setSelectedElement(layout.element())));
    }
    markCurrent();
  }

  /** Gives the table the room that so many strategies need. */
  void fitTo(int strategies) {
    layout(Perspective.COMPARE).fitTo(strategies);
  }

  /** e4 opens detached windows before the main one, which then covers them. Shown again, they stay above it. */
  void raiseDetached() {
    for (MWindow detached : current().element().getWindows()) {
      if (detached.getWidget() instanceof Shell shell) {
        shell.setVisible(false);
        shell.setVisible(true);
      }
    }
  }

  /** Goes to a perspective, as the user left it. */
  void show(Perspective job) {
    if (job != current().job()) {
      restore();
      parts().switchPerspective(layout(job).element());
    }
    markCurrent();
  }

  /** Opens a view if it is closed, brings it to the front, and gives it the keyboard. It goes to the view's perspective if this one lacks it. */
  void show(String id) {
    home(id).ifPresent(layout -> {
      show(layout.job());
      MPart part = layout.part(id).orElseThrow();
      for (MUIElement above = part; above != null; above = above.getParent()) {
        if (hidden.contains(above)) {
          restore();
        }
      }
      parts().showPart(part, EPartService.PartState.ACTIVATE);
      window.getContext().get(IPresentationEngine.class).focusGui(part);
    });
  }

  /** Closes a view; the View menu brings it back. */
  void close(String id) {
    layouts.forEach(layout -> layout.part(id).ifPresent(this::close));
  }

  /** Opens a view in front of its stack, before the window is shown. */
  void preselect(String id) {
    current().part(id).ifPresent(part -> {
      part.setToBeRendered(true);
      part.getParent().setSelectedElement(part);
    });
  }

  /**
   * Gives the keyboard to the active view if no control has it, as when the one that had it has been
   * hidden, disabled or disposed. Without such a control, no shortcut works.
   */
  void keepFocus(Display display) {
    Shell shell = display.getActiveShell();
    Control focused = display.getFocusControl();
    if (shell != null
        && (focused == null || !focused.isVisible())
        && model.findElements(window, null, MWindow.class).stream()
            .anyMatch(own -> own.getWidget() == shell)) {
      Stream.concat(Stream.ofNullable(parts().getActivePart()), parts().getParts().stream())
          .filter(part -> part.getWidget() instanceof Control view
              && view.isVisible()
              && view.getShell() == shell)
          .findFirst()
          .ifPresent(window.getContext().get(IPresentationEngine.class)::focusGui);
      if (display.getFocusControl() == null) {
        shell.forceFocus();
      }
    }
  }

  /**
   * Gives a stack the whole window, or brings the others back. e4's own add-on would line the window
   * with an icon for each hidden view, and these views have none.
   */
  void toggleMaximised(MUIElement stack) {
    if (!hidden.isEmpty()) {
      restore();
      return;
    }
    for (MUIElement kept = stack;
        (Object) kept.getParent() instanceof MPartSashContainer sash;
        kept = sash) {
      for (MUIElement sibling : sash.getChildren()) {
        if (sibling != kept && sibling.isToBeRendered()) {
          // A row or column has no control of its own, so its stacks must be hidden too.
          hidden.addAll(model.findElements(sibling, null, MPartStack.class));
          hidden.add(sibling);
        }
      }
    }
    hidden.forEach(element -> element.setVisible(false));
    showMaximised(stack, !hidden.isEmpty());
  }

  /** Brings back what a maximised stack has hidden. */
  void restore() {
    hidden.forEach(element -> element.setVisible(true));
    hidden.clear();
    model
        .findElements(window, null, MPartStack.class)
        .forEach(stack -> showMaximised(stack, false));
  }

  /** Makes the plugins' views anew, after a plugin has come, gone or been upgraded. */
  void reloadPlugins() {
    layouts.forEach(layout -> layout.reloadPlugins(part -> {
      close(part);
      part.getParent().getChildren().remove(part);
    }));
  }

  void reset() {
    restore();
    bounds.reset();
    layouts.forEach(PerspectiveLayout::reset);
    show(current().job().mainView);
  }

  void remember() {
    bounds.remember();
    close(BuiltInView.START.declaration.id());
    Map<String, List<String>> entries =
        new HashMap<>(Map.of(PERSPECTIVE, List.of(current().job().id())));
    layouts.forEach(layout -> entries.putAll(layout.remembered()));
    savedSettings.update(entries, outdated -> false);
  }

  /** The large stack of the current perspective. */
  MElementContainer<MUIElement> mainStack() {
    return current().mainStack();
  }

  /** The part service knows only the current perspective's parts. */
  private void close(MPart part) {
    if (!part.isToBeRendered()) {
      return;
    }
    if (model.getPerspectiveFor(part) == current().element()) {
      parts().hidePart(part);
      return;
    }
    MElementContainer<MUIElement> stack = part.getParent();
    if (stack.getSelectedElement() == part) {
      stack.getChildren().stream()
          .filter(other -> other != part && other.isToBeRendered())
          .findFirst()
          .ifPresent(stack::setSelectedElement);
    }
    part.setToBeRendered(false);
  }

  /** The current perspective if it has the view, and else the first that does. */
  private Optional<PerspectiveLayout> home(String id) {
    return Stream.of(
            current(),
            layout(Perspective.COMPARE),
            layout(Perspective.DESCRIBE),
            layout(Perspective.PLAN))
        .filter(layout -> layout.part(id).isPresent())
        .findFirst();
  }

  private PerspectiveLayout current() {
    return layouts.get(perspectives.getChildren().indexOf(perspectives.getSelectedElement()));
  }

  private PerspectiveLayout layout(Perspective job) {
    return layouts.get(job.ordinal());
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }

  private void markCurrent() {
    for (Perspective job : Perspective.values()) {
      ((MItem) model.find("tool." + job.id(), window))
          .setSelected(job == current().job());
    }
  }

  private static void showMaximised(MUIElement stack, boolean maximised) {
    if (stack.getWidget() instanceof CTabFolder tabs) {
      tabs.setMaximized(maximised);
    }
  }
}
