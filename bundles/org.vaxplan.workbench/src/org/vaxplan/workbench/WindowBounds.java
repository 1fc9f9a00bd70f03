package org.vaxplan.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vaxplan.workbench.session.SavedSettings;

/** A window's place on the screen. What is remembered is checked against the screens that are there now. */
final class WindowBounds {
  private static final Point LEAST = new Point(800, 560);
  private static final Point USUAL = new Point(1920, 1200);

  private final MWindow window;
  private final Display display;
  private final SavedSettings savedSettings;

  /** Applies what is remembered to a window that is not yet shown. */
  WindowBounds(MWindow window, Display display, SavedSettings savedSettings) {
    this.window = window;
    this.display = display;
    this.savedSettings = savedSettings;
    place(rememberedBounds().orElseGet(this::defaultBounds));
    if (savedSettings.get("maximised").equals(List.of("true"))) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
  }

  void reset() {
    ((Shell) window.getWidget()).setMaximized(false);
    place(defaultBounds());
  }

  void remember() {
    boolean maximised = ((Shell) window.getWidget()).getMaximized();
    savedSettings.put("maximised", List.of(Boolean.toString(maximised)));
    if (!maximised) {
      savedSettings.put(
          "bounds",
          Stream.of(window.getX(), window.getY(), window.getWidth(), window.getHeight())
              .map(String::valueOf)
              .toList());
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
    List<Integer> numbers = savedSettings.get("bounds").stream()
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
