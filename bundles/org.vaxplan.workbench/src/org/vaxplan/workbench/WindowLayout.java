package org.vaxplan.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.session.SavedSettings;

/** The window's place, the shares of its panes and the selected tab. What is remembered is checked first. */
final class WindowLayout {
  private static final List<String> PANES =
      List.of("left", "right", "scenarioStack", "strategiesStack", "tableStack", "mainStack");
  private static final List<String> BESIDE_CHARTS =
      List.of("scenarioStack", "strategiesStack", "left", "tableStack");
  private static final Point LEAST = new Point(800, 560);
  private static final Point USUAL = new Point(1920, 1200);

  private final MWindow window;
  private final EModelService model;
  private final Display display;
  private final SavedSettings memory;
  private final String defaultTab;
  private int strategies;

  /** The shares as last worked out; while they stand, the user has not dragged a divider. */
  private List<String> fitted;

  /** Applies what is remembered to a window that is not yet shown. */
  WindowLayout(MWindow window, EModelService model, Display display, SavedSettings memory) {
    this.window = window;
    this.model = model;
    this.display = display;
    this.memory = memory;

    defaultTab = mainPart().getElementId();
    place(rememberedBounds().orElseGet(this::defaultBounds));
    if (memory.get("maximised").equals(List.of("true"))) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
    fitted = shares();
    List<String> shares = memory.get("shares");
    if (shares.size() == PANES.size()
        && shares.stream().allMatch(share -> share.matches("[1-9]\\d{2,3}"))) {
      setShares(shares);
    }
    mainStack().getChildren().stream()
        .filter(part -> memory.get("tab").contains(part.getElementId()))
        .forEach(mainStack()::setSelectedElement);
  }

  /** Gives the form and the table the room that they need, unless the user has sized the panes. */
  void fitTo(int strategyCount) {
    strategies = strategyCount;
    if (shares().equals(fitted)) {
      fit();
    }
  }

  /** The ids of all views. */
  List<String> parts() {
    return model.findElements(window, null, MPart.class).stream()
        .map(MPart::getElementId)
        .toList();
  }

  /** The tab that is selected among the charts. */
  MPart mainPart() {
    return (MPart) mainStack().getSelectedElement();
  }

  /** Brings a view to the front, and gives it the keyboard. */
  void show(String id) {
    MPart part = (MPart) model.find(id, window);
    if (!mainStack().getChildren().contains(part)) {
      setEnlarged(false);
    }
    window.getContext().get(EPartService.class).activate(part, true);
  }

  void toggleEnlarged() {
    setEnlarged(model.find("left", window).isVisible());
    show(mainPart().getElementId());
  }

  void reset() {
    setEnlarged(false);
    ((Shell) window.getWidget()).setMaximized(false);
    place(defaultBounds());
    fit();
    show(defaultTab);
  }

  void remember() {
    boolean maximised = ((Shell) window.getWidget()).getMaximized();
    memory.put("maximised", List.of(Boolean.toString(maximised)));
    if (!maximised) {
      memory.put(
          "bounds",
          Stream.of(window.getX(), window.getY(), window.getWidth(), window.getHeight())
              .map(String::valueOf)
              .toList());
    }
    memory.put("shares", shares().equals(fitted) ? List.of() : shares());
    memory.put("tab", List.of(mainPart().getElementId()));
  }

  /** Sizes go by the font's height, so that they suit large text too. */
  private void fit() {
    GC gc = new GC(display);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    double form = Math.min(0.35, (12.5 * line + window.getWidth() / 12.0) / window.getWidth());
    double table =
        Math.min(0.45, line * (9.2 + 1.37 * Math.max(3, strategies)) / window.getHeight());
    double options = Math.max(0.3, Math.min(0.48, 25.0 * line / window.getHeight()));
    fitted = DoubleStream.of(form, 1 - form, 1 - options, options, table, 1 - table)
        .mapToObj(share -> Long.toString(Math.round(10_000 * share)))
        .toList();
    setShares(fitted);
  }

  private MPartStack mainStack() {
    return (MPartStack) model.find("mainStack", window);
  }

  private void setEnlarged(boolean enlarged) {
    BESIDE_CHARTS.forEach(id -> model.find(id, window).setVisible(!enlarged));
  }

  private List<String> shares() {
    return PANES.stream()
        .map(id -> model.find(id, window))
        .map(MUIElement::getContainerData)
        .toList();
  }

  private void setShares(List<String> shares) {
    for (int i = 0; i < PANES.size(); i++) {
      model.find(PANES.get(i), window).setContainerData(shares.get(i));
    }
  }

  private void place(Rectangle bounds) {
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
  }

  private Rectangle defaultBounds() {
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    int width = Math.min(screen.width, USUAL.x);
    int height = Math.min(screen.height, USUAL.y);
    return new Rectangle(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }

  /** Empty unless the window would be usable on a screen that is there now. */
  private Optional<Rectangle> rememberedBounds() {
    List<Integer> numbers = memory.get("bounds").stream()
        .filter(text -> text.matches("-?\\d{1,5}"))
        .map(Integer::valueOf)
        .toList();
    if (numbers.size() != 4) {
      return Optional.empty();
    }
    Rectangle stored =
        new Rectangle(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    return Arrays.stream(display.getMonitors())
        .map(monitor -> monitor.getClientArea().intersection(stored))
        .filter(seen -> seen.width >= LEAST.x && seen.height >= LEAST.y)
        .findFirst();
  }
}
