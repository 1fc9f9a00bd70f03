package org.vaxplan.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.vaxplan.charts.FigureView;
import org.vaxplan.report.figure.Panels;

/** Finds controls by the words that the user sees, and works them as the user would. */
final class Widgets {
  private Widgets() {}

  /** Those that are not hidden, in the order of their making. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (root.getVisible()) {
      if (type.isInstance(root)) {
        found.add(type.cast(root));
      }
      if (root instanceof Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
      }
    }
    return found;
  }

  /** The control that follows a label. */
  static <T> T after(Control root, String label, Class<T> type) {
    return all(root, Control.class).stream()
        .dropWhile(control ->
            !(control instanceof Label words && words.getText().replace("&", "").equals(label)))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("nothing after " + label + " in " + words(root)));
  }

  static Text field(Control root, String label) {
    return after(root, label, Text.class);
  }

  static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + text + " in " + words(root)));
  }

  static void click(Control root, String text) {
    Button button = button(root, text);
    assertTrue(button.isEnabled(), text + " is disabled");
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  static void press(Control control, int modifiers, int key) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = key;
    event.character = key < 128 ? (char) key : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Moves the pointer over a chart until its read-out has these words, and clicks there. */
  static void clickPoint(Control root, String readout) {
    FigureView view = all(root, FigureView.class).get(0);
    Control area = all(view, Control.class).stream()
        .reduce((outer, inner) ->
            inner.isListening(SWT.MouseUp) && inner.isListening(SWT.MouseMove) ? inner : outer)
        .orElseThrow();
    Event event = new Event();
    for (int y = 0; y < area.getSize().y; y += 6) {
      for (int x = 0; x < area.getSize().x; x += 6) {
        event.x = x;
        event.y = y;
        area.notifyListeners(SWT.MouseMove, event);
        if (view.readout().filter(text -> text.contains(readout)).isPresent()) {
          event.button = 1;
          area.notifyListeners(SWT.MouseDown, event);
          area.notifyListeners(SWT.MouseUp, event);
          return;
        }
      }
    }
    throw new AssertionError("no point reads " + readout);
  }

  static List<List<String>> rows(Table table) {
    return Arrays.stream(table.getItems())
        .map(item ->
            IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
        .toList();
  }

  static Panels panels(Control root) {
    return all(root, FigureView.class).get(0).panels();
  }

  /** All text in labels and notes. */
  static String words(Control root) {
    return Stream.concat(
            all(root, Label.class).stream().map(Label::getText),
            all(root, StyledText.class).stream().map(StyledText::getText))
        .collect(Collectors.joining(" | "));
  }

  static void assertSays(Control root, String text) {
    assertTrue(words(root).contains(text), () -> "\"" + text + "\" is not in: " + words(root));
  }
}
