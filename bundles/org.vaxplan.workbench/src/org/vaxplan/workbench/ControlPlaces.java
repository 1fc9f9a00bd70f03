package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Lists what a user could read or click, and where, so that a test can aim the mouse by words. */
final class ControlPlaces {
  private final List<String> lines = new ArrayList<>();
  private String lastLabel = "";

  private ControlPlaces() {}

  /** A line of {@link Trace} for each button, tab, label, field and row. A field goes by the label before it. */
  static List<String> of(Display display) {
    ControlPlaces places = new ControlPlaces();
    Stream.of(display.getShells()).forEach(places::visit);
    return places.lines;
  }

  private void visit(Control control) {
    if (!control.isVisible() || !control.isEnabled()) {
      return;
    }
    Rectangle whole = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
    if (control instanceof Label label) {
      lastLabel = label.getText();
      add("label", lastLabel, control, whole);
    } else if (control instanceof StyledText text) {
      add("label", text.getText(), control, whole);
    } else if (control instanceof Button button) {
      add("button", button.getText(), control, whole);
    } else if (control instanceof Text) {
      add("field", lastLabel, control, whole);
    } else if (control instanceof CTabFolder tabs) {
      Stream.of(tabs.getItems())
          .filter(CTabItem::isShowing)
          .forEach(tab -> add("tab", tab.getText(), tabs, tab.getBounds()));
    } else if (control instanceof Table table) {
      for (TableItem row : table.getItems()) {
        add(
            "row",
            IntStream.range(0, table.getColumnCount())
                .mapToObj(row::getText)
                .collect(Collectors.joining(" | ")),
            table,
            row.getBounds());
      }
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(this::visit);
    }
  }

  private void add(String kind, String text, Control control, Rectangle box) {
    Point middle = control.toDisplay(box.x + box.width / 2, box.y + box.height / 2);
    lines.add("Control\tkind=" + kind + "\ttext="
        + text.replace("&", "").replaceAll("\\s+", " ").strip() + "\tx=" + middle.x + "\ty="
        + middle.y);
  }
}
