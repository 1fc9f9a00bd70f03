package org.vaxplan.charts;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.report.drawing.Typeface;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Figure;

/** A figure's buttons, its context menu and its keys. */
final class FigureControls {
  private final FigureView view;
  private final ToolBar bar;
  private final ToolItem logButton;
  private final ToolItem resetButton;
  private final ToolItem exportButton;
  private final Menu menu;
  private final MenuItem logItem;
  private final MenuItem resetItem;
  private final List<MenuItem> zoomItems;

  FigureControls(FigureView view, Composite barParent) {
    this.view = view;
    menu = new Menu(view);
    logItem = item(menu, SWT.CHECK, "&Log scale\tL", () -> view.setLogScale(!view.isLogScale()));
    zoomItems = List.of(
        item(menu, SWT.PUSH, "Zoom &in\t+", () -> view.zoom(true)),
        item(menu, SWT.PUSH, "Zoom &out\t-", () -> view.zoom(false)));
    resetItem = item(menu, SWT.PUSH, "&Reset zoom\t0", view::resetZoom);
    new MenuItem(menu, SWT.SEPARATOR);
    MenuItem cascade = new MenuItem(menu, SWT.CASCADE);
    cascade.setText("&Export");
    cascade.setMenu(new Menu(cascade));
    addExports(cascade.getMenu());
    Menu exports = new Menu(view);
    addExports(exports);
    view.addListener(SWT.Dispose, event -> {
      menu.dispose();
      exports.dispose();
    });
    bar = new ToolBar(barParent, SWT.FLAT | SWT.RIGHT);
    bar.setBackground(ScreenColours.of(Colour.PAPER));
    bar.setFont(Fonts.get(view.getDisplay(), Typeface.PLAIN));
    logButton = button(
        SWT.CHECK,
        "Log scale",
        "Show small and large values together",
        () -> view.setLogScale(!view.isLogScale()));
    resetButton = button(
        SWT.PUSH,
        "Reset zoom",
        "Drag across a chart to zoom in; this shows all of it again",
        view::resetZoom);
    exportButton = button(
        SWT.PUSH, "Export\u2026", "Save the chart or its data", () -> exports.setVisible(true));
  }

  ToolBar bar() {
    return bar;
  }

  Menu menu() {
    return menu;
  }

  /** Shows the view's state. */
  void refresh() {
    List<Figure> figures = view.panels().figures();
    boolean numbers = figures.stream().anyMatch(Zoom::isPossible);
    boolean zoomed = view.isZoomed();
    logButton.setEnabled(numbers);
    logButton.setSelection(view.isLogScale());
    logItem.setEnabled(numbers);
    logItem.setSelection(view.isLogScale());
    zoomItems.forEach(item -> item.setEnabled(numbers));
    resetButton.setEnabled(zoomed);
    resetItem.setEnabled(zoomed);
    exportButton.setEnabled(!figures.isEmpty());
    bar.setVisible(!figures.isEmpty());
  }

  void keyPressed(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    switch (Character.toLowerCase(event.character)) {
      case 'l' -> view.setLogScale(!view.isLogScale());
      case '+', '=' -> view.zoom(true);
      case '-' -> view.zoom(false);
      case '0' -> view.resetZoom();
      default -> event.doit = true;
    }
  }

  private void addExports(Menu parent) {
    for (ExportOption option : ExportOption.all()) {
      item(parent, SWT.PUSH, option.title() + "\u2026", () -> askAndExport(option));
    }
  }

  private void askAndExport(ExportOption option) {
    Export format = option.format();
    FileDialog dialog = new FileDialog(view.getShell(), SWT.SAVE);
    dialog.setText("Export " + view.panels().title());
    dialog.setOverwrite(true);
    dialog.setFilterNames(format.title());
    dialog.setFilterExtensions("*" + format.extension());
    dialog.setFileName(view.fileName(format));
    String chosen = dialog.open();
    if (chosen == null || view.isDisposed()) {
      return;
    }
    try {
      Path file = Path.of(chosen);
      Path named = Path.of(chosen + format.extension());
      // The dialog asked before replacing the name as typed, but not that with an extension.
      view.export(
          option,
          file.getFileName().toString().contains(".") || Files.exists(named) ? file : named);
    } catch (InvalidInputException | InvalidPathException refused) {
      MessageBox box = new MessageBox(view.getShell(), SWT.ICON_ERROR | SWT.OK);
      box.setText("Nothing was exported");
      box.setMessage(String.valueOf(refused.getMessage()));
      box.open();
    }
  }

  private ToolItem button(int style, String text, String help, Runnable action) {
    ToolItem button = new ToolItem(bar, style);
    // GTK leaves no room between buttons that have only text.
    button.setText("\u2002" + text + "\u2002");
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private static MenuItem item(Menu parent, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(parent, style);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
