package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.session.ComparisonTable;
import org.vaxplan.workbench.session.SavedSettings;

/** Which view is where. e4 lets the user drag them about; this gives the first arrangement, and remembers the last. */
final class WindowLayout {
  private static final String LAYOUT = "layout";
  private static final String TAB = "tab";

  /** Release 1.0 stored only the sizes of the usual panes, under this key. */
  private static final String SHARES = "shares";

  private final MWindow window;
  private final EModelService model;
  private final Display display;
  private final SavedSettings savedSettings;
  private final WindowBounds bounds;

  /** What gave way to a maximised stack. */
  private final List<MUIElement> hidden = new ArrayList<>();

  private int strategies;

  /** The arrangement as last worked out; while it stands, the user has moved nothing. */
  private List<String> usual = List.of();

  /** Fills a window that is not yet shown. */
  WindowLayout(
      MWindow window,
      EModelService model,
      Display display,
      SavedSettings savedSettings,
      int strategies) {
    this.window = window;
    this.model = model;
    this.display = display;
    this.savedSettings = savedSettings;
    this.strategies = strategies;
    bounds = new WindowBounds(window, display, savedSettings);
    try {
      apply(savedSettings.get(LAYOUT));
    } catch (IllegalArgumentException noneOrDamaged) {
      applyUsual(savedSettings.get(TAB).stream().findFirst().orElse(""));
      List<String> shares = savedSettings.get(SHARES);
      if (shares.size() == panes().size()
          && shares.stream().allMatch(share -> share.matches("[1-9]\\d{2,3}"))) {
        setShares(shares);
      }
    }
  }

  /** Gives the form and the table the room that they need, unless the user has arranged the views. */
  void fitTo(int strategyCount) {
    if (strategyCount != strategies) {
      strategies = strategyCount;
      if (arrangement().equals(usual)) {
        fit();
      }
    }
  }

  /** e4 opens detached windows before the main one, which then covers them. Shown again, they stay above it. */
  void raiseDetached() {
    for (MWindow detached : window.getWindows()) {
      if (detached.getWidget() instanceof Shell shell) {
        shell.setVisible(false);
        shell.setVisible(true);
      }
    }
  }

  /** The parts of all views, closed ones included. */
  List<MPart> parts() {
    return model.findElements(window, null, MPart.class);
  }

  /** Opens a view if it is closed, brings it to the front, and gives it the keyboard. */
  void show(String id) {
    part(id).ifPresent(part -> {
      for (MUIElement above = part; above != null; above = above.getParent()) {
        if (hidden.contains(above)) {
          restore();
        }
      }
      window.getContext().get(EPartService.class).showPart(part, EPartService.PartState.ACTIVATE);
    });
  }

  /** Closes a view; the View menu brings it back. */
  void close(String id) {
    part(id).ifPresent(window.getContext().get(EPartService.class)::hidePart);
  }

  /** Opens a view in front of its stack, before the window is shown. */
  void preselect(String id) {
    part(id).ifPresent(part -> {
      part.setToBeRendered(true);
      part.getParent().setSelectedElement(part);
    });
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

  /** Makes the plugins' views anew, in their old places, after a plugin has come, gone or been upgraded. */
  void reloadPlugins() {
    boolean untouched = arrangement().equals(usual);
    List<ViewDeclaration> views = ViewDeclaration.all();
    for (MPart part : parts()) {
      if (ViewPart.declarationOf(part).isFromPlugin()) {
        MElementContainer<MUIElement> stack = part.getParent();
        views.stream().filter(view -> view.id().equals(part.getElementId())).forEach(view -> {
          MPart fresh = ViewPart.create(view);
          fresh.setToBeRendered(part.isToBeRendered());
          stack.getChildren().add(stack.getChildren().indexOf(part), fresh);
          if (stack.getSelectedElement() == part) {
            stack.setSelectedElement(fresh);
          }
        });
        window.getContext().get(EPartService.class).hidePart(part, true);
      }
    }
    addMissing(views);
    usual = untouched ? arrangement() : usual;
  }

  void reset() {
    restore();
    bounds.reset();
    applyUsual("");
    show(BuiltInView.CURVES.declaration.id());
  }

  void remember() {
    bounds.remember();
    part(BuiltInView.START.declaration.id())
        .filter(MPart::isToBeRendered)
        .ifPresent(start -> close(start.getElementId()));
    savedSettings.update(
        Map.of(
            LAYOUT,
            arrangement().equals(usual) ? List.of() : LayoutText.of(window),
            TAB,
            Optional.ofNullable(chartStack().getSelectedElement())
                .map(MUIElement::getElementId)
                .stream()
                .toList()),
        SHARES::equals);
  }

  /** The stack that holds the curves. */
  MElementContainer<MUIElement> chartStack() {
    return part(BuiltInView.CURVES.declaration.id()).orElseThrow().getParent();
  }

  private Optional<MPart> part(String id) {
    return parts().stream().filter(part -> part.getElementId().equals(id)).findFirst();
  }

  /** The layout without the choice of tabs, which is no reason to stop fitting it. */
  private List<String> arrangement() {
    return LayoutText.of(window).stream()
        .map(line -> line.replace(">", "")
            .replaceAll(" -?" + BuiltInView.START.declaration.id() + "\\b", ""))
        .toList();
  }

  private void apply(List<String> text) {
    List<ViewDeclaration> views = ViewDeclaration.all();
    LayoutText layout = new LayoutText(text, views);
    if (model.findElements(layout.content(), null, MPartStack.class).isEmpty()) {
      throw new IllegalArgumentException("The layout has no stack");
    }
    List<MUIElement> old = new ArrayList<>(window.getChildren());
    old.addAll(window.getWindows());
    old.forEach(element -> element.setToBeRendered(false));
    window.getWindows().clear();
    window.getChildren().add(layout.content());
    window.getChildren().removeAll(old);
    window.getWindows().addAll(layout.detached());
    addMissing(views);
  }

  private void applyUsual(String tab) {
    List<String> main =
        Stream.concat(ids(ViewPlace.EDITORS), ids(ViewPlace.RESULTS)).toList();
    String front = main.contains(tab) ? tab : BuiltInView.CURVES.declaration.id();
    Map<String, String> marks = new HashMap<>(Map.of(front, ">"));
    marks.put(BuiltInView.START.declaration.id(), "-");
    Function<Stream<String>, String> stack =
        ids -> ids.map(id -> " " + marks.getOrDefault(id, "") + id)
            .collect(Collectors.joining("", "stack 1", ""));
    apply(List.of(
        "row 1 2",
        "column 1 2",
        stack.apply(ids(ViewPlace.FORM)),
        stack.apply(ids(ViewPlace.STRATEGIES)),
        "column 1 2",
        stack.apply(ids(ViewPlace.TABLE)),
        stack.apply(main.stream())));
    fit();
  }

  private static Stream<String> ids(ViewPlace place) {
    return ViewDeclaration.all().stream()
        .filter(view -> view.place() == place)
        .map(ViewDeclaration::id);
  }

  /** A view that is new since the layout was stored joins the stack that has the most of its kind. */
  private void addMissing(List<ViewDeclaration> views) {
    for (ViewDeclaration view : views) {
      if (part(view.id()).isEmpty()) {
        MPartStack stack =
            model.findElements(window.getChildren().get(0), null, MPartStack.class).stream()
                .max(Comparator.comparingLong(candidate -> candidate.getChildren().stream()
                    .filter(part -> ViewPart.declarationOf((MPart) part).place() == view.place())
                    .count()))
                .orElseThrow();
        stack.getChildren().add(ViewPart.create(view));
      }
    }
  }

  /** Sizes go by the font's height, so that they suit large text too. */
  private void fit() {
    GC gc = new GC(display);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    double form = Math.min(0.35, (12.5 * line + window.getWidth() / 12.0) / window.getWidth());
    int rows = Math.min(
        Math.max(3, strategies),
        Math.max(ComparisonTable.ROWS_IN_SIGHT, window.getHeight() / (8 * line)));
    double table = Math.min(0.48, line * (9 + 1.72 * rows) / window.getHeight());
    double options = Math.max(0.3, Math.min(0.48, 25.0 * line / window.getHeight()));
    setShares(DoubleStream.of(form, 1 - form, 1 - options, options, table, 1 - table)
        .mapToObj(share -> Long.toString(Math.round(10_000 * share)))
        .toList());
    usual = arrangement();
  }

  /** The two columns of the usual arrangement, and then its four stacks. */
  private List<MUIElement> panes() {
    List<MUIElement> panes =
        new ArrayList<>(((MPartSashContainer) window.getChildren().get(0)).getChildren());
    panes.addAll(model.findElements(window, null, MPartStack.class));
    return panes;
  }

  private void setShares(List<String> shares) {
    List<MUIElement> panes = panes();
    for (int i = 0; i < panes.size(); i++) {
      panes.get(i).setContainerData(shares.get(i));
    }
  }

  private static void showMaximised(MUIElement stack, boolean maximised) {
    if (stack.getWidget() instanceof CTabFolder tabs) {
      tabs.setMaximized(maximised);
    }
  }
}
