package org.vaxplan.workbench.inputs;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.vaxplan.workbench.editing.Cell;
import org.vaxplan.workbench.editing.Sheet;
import org.vaxplan.workbench.session.Signal;
import org.vaxplan.workbench.widgets.Controls;
import org.vaxplan.workbench.widgets.ScrolledForm;
import org.vaxplan.workbench.widgets.Theme;

/**
 * Shows a sheet, scrolls it and keeps its selection.
 *
 * <p>JFace's table editing cannot replace it: SWT's table selects only whole rows, so a block of cells
 * could not be copied, pasted or typed over, and its rows cannot shrink to show an 85 by 85 matrix as
 * one heat map. Nebula's NatTable selects cells, but is 2 MB of layers that would replace only the
 * scrolling and painting. The heat map, R0 while typing, and a paste that is checked as a whole and
 * undone in one step would still be ours, as its painters and command handlers.
 */
final class SheetCanvas extends Canvas {
  private final Sheet sheet;
  private final Signal moved = new Signal();
  private Sheet.Content content;
  private SheetPicture.Style style = SheetPicture.Style.PLAIN;
  private SheetPicture picture;
  private Cell cursor = new Cell(0, 0);
  private Cell anchor = cursor;
  private Rectangle arrangedFor = new Rectangle(0, 0, 0, 0);

  /**
   * @param scrolls false for a sheet that is given all the height it asks for
   */
  SheetCanvas(Composite parent, Sheet sheet, Sheet.Content content, boolean scrolls) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | (scrolls ? SWT.V_SCROLL : SWT.NONE));
    this.sheet = sheet;
    this.content = content;
    this.picture = measure();
    setBackground(Theme.paper());
    addListener(SWT.Paint, event -> {
      picture.paint(event.gc, getClientArea(), scroll(), highlighted());
      // On GTK, a scroll bar can take its room without a Resize event.
      if (!getClientArea().equals(arrangedFor)) {
        arrange();
      }
    });
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, event -> {
      if ((event.stateMask & SWT.BUTTON1) != 0) {
        select(anchor, picture.cellAt(event.x, event.y, scroll()));
      }
    });
    addListener(SWT.KeyDown, this::navigate);
    addListener(
        SWT.Traverse,
        event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
            || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
            || event.detail == SWT.TRAVERSE_MNEMONIC);
    Controls.keepScrollBars(this);
    getHorizontalBar().setVisible(false);
    getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    if (scrolls) {
      getVerticalBar().addListener(SWT.Selection, event -> scrolled());
    }
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event ->
            event.result = sheet.name(this.content, cursor) + ": " + this.content.at(cursor)));
  }

  /** Fires when the selection, or its place on the screen, has changed. */
  Signal moved() {
    return moved;
  }

  Sheet.Content content() {
    return content;
  }

  void show(Sheet.Content value, SheetPicture.Style look) {
    boolean resized = value.cells().size() != content.cells().size();
    content = value;
    style = look;
    arrange();
    if (resized) {
      askForHeight();
    }
  }

  /** The cell that typing goes to. */
  Cell cursor() {
    return cursor;
  }

  /** The selection's top left. */
  Cell first() {
    return new Cell(
        Math.min(anchor.row(), cursor.row()), Math.min(anchor.column(), cursor.column()));
  }

  /** The selection's bottom right. */
  Cell last() {
    return new Cell(
        Math.max(anchor.row(), cursor.row()), Math.max(anchor.column(), cursor.column()));
  }

  /** Selects the cells between two corners, or the nearest there are, and scrolls to the second. */
  void select(Cell from, Cell to) {
    anchor = picture.clamp(from);
    cursor = picture.clamp(to);
    Rectangle box = picture.bounds(cursor, new Point(0, 0));
    Rectangle area = getClientArea();
    bring(getHorizontalBar(), box.x - picture.corner().x, box.x + box.width + 1 - area.width);
    if (getVerticalBar() != null) {
      bring(getVerticalBar(), box.y - picture.corner().y, box.y + box.height + 1 - area.height);
    }
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    scrolled();
  }

  void selectAll() {
    select(new Cell(Integer.MAX_VALUE, Integer.MAX_VALUE), new Cell(0, 0));
  }

  /** The cell under a point, if there is one. */
  Optional<Cell> cellAt(int x, int y) {
    Cell nearest = picture.cellAt(x, y, scroll());
    boolean onHeading = x < picture.corner().x || y < picture.corner().y;
    return Optional.of(nearest)
        .filter(cell -> !onHeading && picture.bounds(cell, scroll()).contains(x, y));
  }

  /** Room to type in over the cursor's cell, however small that is. */
  Rectangle editorBounds(int leastWidth) {
    Rectangle box = picture.bounds(cursor, scroll());
    Rectangle area = getClientArea();
    int width = Math.min(Math.max(box.width, leastWidth), area.width);
    int height = picture.rowHeight();
    return new Rectangle(
        Math.min(box.x, area.width - width),
        Math.min(box.y + Math.max(0, box.height - height) / 2, area.height - height),
        width,
        height);
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(
        Math.max(width, 100),
        height == SWT.DEFAULT
            ? picture.size().y
                + (getHorizontalBar().getVisible() ? getHorizontalBar().getSize().y + 4 : 0)
            : height);
  }

  private void askForHeight() {
    if (!isDisposed()) {
      requestLayout();
      ScrolledForm.fitAround(this);
    }
  }

  private SheetPicture measure() {
    GC gc = new GC(this);
    try {
      return new SheetPicture(
          gc, sheet, content, style, new Point(getClientArea().width, getClientArea().height));
    } finally {
      gc.dispose();
    }
  }

  private void arrange() {
    arrangedFor = getClientArea();
    picture = measure();
    anchor = picture.clamp(anchor);
    cursor = picture.clamp(cursor);
    boolean tooWide = getHorizontalBar().getVisible();
    if (getClientArea().width > 0) {
      range(getHorizontalBar(), picture.size().x, getClientArea().width);
    }
    if (getVerticalBar() != null) {
      range(getVerticalBar(), picture.size().y, getClientArea().height);
    } else if (tooWide != getHorizontalBar().getVisible()) {
      getDisplay().asyncExec(this::askForHeight);
    }
    scrolled();
  }

  private void range(ScrollBar bar, int length, int room) {
    bar.setValues(
        Math.min(bar.getSelection(), Math.max(0, length - room)),
        0,
        length,
        Math.max(1, room),
        picture.rowHeight(),
        Math.max(1, room / 2));
    bar.setVisible(length > room);
  }

  private static void bring(ScrollBar bar, int most, int least) {
    bar.setSelection(Math.min(most, Math.max(least, bar.getSelection())));
  }

  private void scrolled() {
    redraw();
    moved.fire();
  }

  private Point scroll() {
    return new Point(
        getHorizontalBar().getSelection(),
        getVerticalBar() == null ? 0 : getVerticalBar().getSelection());
  }

  private Optional<Rectangle> highlighted() {
    boolean hasCells = !content.cells().isEmpty() && !content.columns().isEmpty();
    return hasCells && (getVerticalBar() != null || isFocusControl())
        ? Optional.of(picture.bounds(first(), scroll()).union(picture.bounds(last(), scroll())))
        : Optional.empty();
  }

  /** A click on a heading selects its column or row. */
  private void press(Event event) {
    forceFocus();
    Cell cell = picture.cellAt(event.x, event.y, scroll());
    if (event.button != 1
        && highlighted().filter(box -> box.contains(event.x, event.y)).isPresent()) {
      return;
    }
    if (event.y < picture.corner().y) {
      select(new Cell(Integer.MAX_VALUE, cell.column()), new Cell(0, cell.column()));
    } else if (event.x < picture.corner().x) {
      select(new Cell(cell.row(), Integer.MAX_VALUE), new Cell(cell.row(), 0));
    } else {
      select((event.stateMask & SWT.SHIFT) != 0 ? anchor : cell, cell);
    }
  }

  private void navigate(Event event) {
    int far = Integer.MAX_VALUE / 2;
    int step = (event.stateMask & SWT.MOD1) != 0 ? far : 1;
    int page = Math.max(1, getClientArea().height / picture.rowHeight() - 2);
    Cell by = switch (event.keyCode) {
      case SWT.ARROW_UP -> new Cell(-step, 0);
      case SWT.ARROW_DOWN -> new Cell(step, 0);
      case SWT.ARROW_LEFT -> new Cell(0, -step);
      case SWT.ARROW_RIGHT -> new Cell(0, step);
      case SWT.PAGE_UP -> new Cell(-page, 0);
      case SWT.PAGE_DOWN -> new Cell(page, 0);
      case SWT.HOME -> new Cell(step == far ? -far : 0, -far);
      case SWT.END -> new Cell(step == far ? far : 0, far);
      default -> new Cell(0, 0);
    };
    if (!by.equals(new Cell(0, 0))) {
      Cell to = new Cell(cursor.row() + by.row(), cursor.column() + by.column());
      select((event.stateMask & SWT.SHIFT) != 0 ? anchor : to, to);
    }
  }
}
