package org.vaxplan.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Lists what a user could read or click, and where, so that a test can aim the mouse by words. */
final class ControlPlaces {
  private static final int MOST_ROWS = 100;

  private final List<String> lines = new ArrayList<>();
  private final @Nullable Control pointedAt;
  private String lastLabel = "";

  private ControlPlaces(@Nullable Control pointedAt) {
    this.pointedAt = pointedAt;
  }

  /**
   * A line of {@link Trace} for each button, tab, label, field, canvas, table row and item of an open
   * menu. A field or a canvas goes by the label before it. While a dialog is open, only its controls count.
   */
  static List<String> of(Display display) {
    ControlPlaces places = new ControlPlaces(display.getCursorControl());
    List<Shell> shells = Stream.of(display.getShells()).filter(Shell::isVisible).toList();
    shells.stream()
        .filter(shell -> (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
        .reduce((lower, upper) -> upper)
        .map(List::of)
        .orElse(shells)
        .forEach(places::visit);
    return places.lines;
  }

  private void visit(Control control) {
    if (!control.isVisible() || !control.isEnabled()) {
      return;
    }
    Rectangle whole = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
    visit(control.getMenu());
    if (control instanceof Shell shell) {
      Menu bar = shell.getMenuBar();
      if (bar != null) {
        Stream.of(bar.getItems()).forEach(title -> visit(title.getMenu()));
      }
    } else if (control instanceof Label label) {
      lastLabel = label.getText();
      add("label", lastLabel, control, whole);
    } else if (control instanceof StyledText text) {
      add("label", text.getText(), control, whole);
    } else if (control instanceof Button button) {
      add("button", button.getText(), control, whole);
    } else if (control instanceof Text || control instanceof Combo) {
      add("field", lastLabel, control, whole);
    } else if (control instanceof Canvas) {
      add("canvas", lastLabel, control, whole);
    } else if (control instanceof CTabFolder tabs) {
      Stream.of(tabs.getItems())
          .filter(CTabItem::isShowing)
          .forEach(tab -> add("tab", tab.getText(), tabs, tab.getBounds()));
    } else if (control instanceof TabFolder tabs) {
      Stream.of(tabs.getItems()).forEach(tab -> add("tab", tab.getText(), tabs, tab.getBounds()));
    } else if (control instanceof Table table) {
      IntStream.range(table.getTopIndex(), table.getItemCount())
          .limit(MOST_ROWS)
          .mapToObj(table::getItem)
          .forEach(row -> add("row", cells(row), table, row.getBounds()));
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(this::visit);
    }
  }

  /** SWT does not tell where an item is, so they are listed in the order in which the arrow keys reach them. */
  private void visit(@Nullable Menu menu) {
    if (menu != null && menu.getVisible()) {
      for (MenuItem item : menu.getItems()) {
        if (item.getEnabled() && (item.getStyle() & SWT.SEPARATOR) == 0) {
          lines.add(line("item", item.getText()));
        }
      }
    }
  }

  private static String cells(TableItem row) {
    return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
        .mapToObj(row::getText)
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" | "));
  }

  private void add(String kind, String text, Control control, Rectangle box) {
    Point middle = control.toDisplay(box.x + box.width / 2, box.y + box.height / 2);
    boolean cutOff =
        control instanceof Table table && box.y + box.height > table.getClientArea().height;
    lines.add(String.join(
        "\t",
        line(kind, text),
        "x=" + middle.x,
        "y=" + middle.y,
        "cutOff=" + cutOff,
        "pointedAt=" + (control == pointedAt),
        "focused=" + control.isFocusControl()));
  }

  private static String line(String kind, String text) {
    return "Control\tkind=" + kind + "\ttext="
        + text.replace("&", "").replaceAll("\\s+", " ").strip();
  }
}
