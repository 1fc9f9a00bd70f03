package org.vaxplan.workbench;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vaxplan.workbench.widgets.Theme;

/** Draws tabs as words with room around them, and a line under the one that is selected. */
final class FlatTabs extends CTabFolderRenderer {
  private static final int PADDING = 6;
  private static final int GAP = 2;

  private FlatTabs(CTabFolder tabs) {
    super(tabs);
  }

  /** Also gives the stack a button to maximise it, which a double click on a tab presses too. */
  static void apply(CTabFolder tabs, Runnable toggleMaximised) {
    tabs.setRenderer(new FlatTabs(tabs));
    // A fixed height would hide the buttons beside the tabs wherever they are taller.
    tabs.setTabHeight(SWT.DEFAULT);
    tabs.setBackground(Theme.paper());
    tabs.setForeground(Theme.ink());

    tabs.setMaximizeVisible(true);
    tabs.addCTabFolder2Listener(
        CTabFolder2Listener.maximizeAdapter(event -> toggleMaximised.run()));
    tabs.addCTabFolder2Listener(CTabFolder2Listener.restoreAdapter(event -> toggleMaximised.run()));
    tabs.addListener(SWT.MouseDoubleClick, event -> {
      if (event.button == 1 && event.y < tabs.getTabHeight()) {
        toggleMaximised.run();
      }
    });
  }

  @Override
  protected Point computeSize(int part, int state, @Nullable GC gc, int width, int height) {
    // A cross on each tab would crowd the others out. A tab's menu closes it.
    if (part == PART_CLOSE_BUTTON) {
      return new Point(0, 0);
    }
    Point size = super.computeSize(part, state, gc, width, height);
    if (part >= 0 && part < parent.getItemCount()) {
      CTabItem item = parent.getItem(part);
      size.y += 6;
      size.x = 2 * PADDING + Objects.requireNonNull(gc).stringExtent(item.getText()).x;
    }
    return size;
  }

  @Override
  protected void draw(int part, int state, @Nullable Rectangle bounds, @Nullable GC context) {
    GC gc = Objects.requireNonNull(context);
    Point size = parent.getSize();
    if (part == PART_BODY) {
      gc.setBackground(Theme.paper());
      gc.fillRectangle(0, 0, size.x, size.y);
    } else if (part == PART_HEADER) {
      gc.setForeground(Theme.rule());
      gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
      gc.drawLine(0, parent.getTabHeight(), size.x, parent.getTabHeight());
    } else if (part < 0) {

      super.draw(part, state, bounds, gc);
    } else if (parent.getItem(part).isShowing() && (state & SWT.FOREGROUND) != 0) {
      drawTab(parent.getItem(part), state, gc);
    }
  }

  private void drawTab(CTabItem item, int state, GC gc) {
    Rectangle box = item.getBounds();
    boolean selected = item == parent.getSelection();
    boolean alone = parent.getItemCount() == 1;

    gc.setForeground(selected || (state & SWT.HOT) != 0 ? Theme.ink() : Theme.muted());
    gc.drawString(
        item.getText(),
        box.x + PADDING,
        box.y + (box.height - gc.getFontMetrics().getHeight()) / 2 + 1,
        true);
    if (selected && !alone) {
      gc.setBackground(Theme.accent());
      gc.fillRectangle(box.x + GAP, parent.getTabHeight() - 2, box.width - 2 * GAP, 3);
    }
    if (selected && parent.isFocusControl()) {
      gc.drawFocus(box.x + GAP, box.y + 2, box.width - 2 * GAP, box.height - 6);
    }
  }
}
