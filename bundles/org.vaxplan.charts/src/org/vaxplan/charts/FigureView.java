package org.vaxplan.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.vaxplan.report.drawing.Heading;
import org.vaxplan.report.drawing.Plot;
import org.vaxplan.report.drawing.Readout;
import org.vaxplan.report.drawing.Tiling;
import org.vaxplan.report.drawing.View;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.Panels;

/**
 * Shows one figure, or panels side by side, under a heading with a legend and buttons. The zoom,
 * the scale and what is hidden last while the title stays the same, so that new results keep them.
 */
public final class FigureView extends Composite {
  private static final int MARGIN = 12;
  private static final int LEAST_ROOM = 80;

  /** Longer lines of prose are hard to read. */
  private static final int MESSAGE_WIDTH = 620;

  private final Canvas header;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final FigureControls controls;
  private final List<PlotPanel> plots = new ArrayList<>();
  private final List<Consumer<String>> clickListeners = new ArrayList<>();
  private Panels panels = new Panels("", "", List.of());
  private View view = View.WHOLE;
  private Supplier<String> scenarioName = () -> "";
  private Optional<Heading> heading = Optional.empty();

  /** An empty view. It lays itself out: give it no layout and no children. */
  public FigureView(Composite parent) {
    super(parent, SWT.NONE);
    header = new Canvas(this, SWT.DOUBLE_BUFFERED);
    scroller = new ScrolledComposite(this, SWT.V_SCROLL);
    grid = new Composite(scroller, SWT.NONE);
    scroller.setContent(grid);
    // A bar that shows only under the pointer would hide that there are more panels.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(40);
    controls = new FigureControls(this, header);
    for (Control control : List.of(this, header, scroller, grid)) {
      control.setBackground(ScreenColours.of(Colour.PAPER));
    }
    header.setMenu(controls.menu());
    header.addListener(SWT.Paint, this::paintHeader);
    header.addListener(SWT.KeyDown, controls::keyPressed);
    header.addListener(SWT.Traverse, event -> event.doit = true);
    header.addListener(
        SWT.MouseDown,
        event -> labelAt(event)
            .filter(label -> event.button == 1)
            .ifPresent(label -> change(view.toggled(label))));
    header.addListener(SWT.MouseMove, event -> {
      boolean onKey = labelAt(event).isPresent();
      header.setCursor(onKey ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      header.setToolTipText(onKey ? "Click to hide or show" : null);
    });
    addListener(SWT.Resize, event -> arrange());
    controls.refresh();
  }

  /** Shows one figure. */
  public void setFigure(Figure figure) {
    setPanels(Panels.of(figure));
  }

  /** Shows panels. With none, the title and the note stand alone, as a message. */
  public void setPanels(Panels value) {
    checkWidget();
    boolean same = value.title().equals(panels.title());
    panels = value;
    change(same ? view.keptFor(value) : View.WHOLE);
  }

  /** What was last set. */
  public Panels panels() {
    return panels;
  }

  /** Says where to get the scenario's name, for the heading and for an exported file. */
  public void setScenarioName(Supplier<String> name) {
    scenarioName = name;
  }

  /** Tells a listener the target of each point that is clicked. */
  public void onClick(Consumer<String> listener) {
    clickListeners.add(listener);
  }

  /** Whether a vertical axis is logarithmic. */
  public boolean isLogScale() {
    return plots.stream().anyMatch(plot -> plot.frame().y().log());
  }

  /** Chooses the scale of every vertical axis of numbers. */
  public void setLogScale(boolean log) {
    change(view.withLog(log));
  }

  /** Whether a part of an axis is shown. */
  public boolean isZoomed() {
    return !view.zooms().isEmpty();
  }

  /** Shows the whole of every axis. */
  public void resetZoom() {
    change(view.unzoomed());
  }

  /** The text under the pointer. */
  public Optional<String> readout() {
    return plots.stream()
        .flatMap(plot -> plot.readout().stream())
        .map(Readout::text)
        .findFirst();
  }

  /**
   * Writes a file atomically. A picture keeps the zoom and the scale, and leaves out what is hidden.
   *
   * @throws org.vaxplan.model.InvalidInputException if the file cannot be written
   */
  public void export(ExportOption option, Path file) {
    checkWidget();
    option.format().write(this, option.pixels(getSize()), file);
  }

  /** The same, in the size for a page. */
  public void export(Export format, Path file) {
    export(new ExportOption(format, ExportOption.Size.PAGE), file);
  }

  /** A name for an exported file, from the scenario's name and the title. */
  public String fileName(Export format) {
    String words = (scenarioName.get() + " " + panels.title())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip();
    return words.replaceFirst("^(.{80}).+", "$1").replace(' ', '-') + format.extension();
  }

  @Override
  public boolean setFocus() {
    return header.forceFocus();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(width == SWT.DEFAULT ? 480 : width, height == SWT.DEFAULT ? 320 : height);
  }

  /** Panels with the scenario's name before their note. */
  public Panels named(Panels bare) {
    String name = scenarioName.get().strip();
    return name.isEmpty()
        ? bare
        : new Panels(
            bare.title(), ("Scenario: " + name + ". " + bare.note()).strip(), bare.figures());
  }

  /** The pixels that the title, the note and the legend take. */
  public int headingHeight() {
    return header.getSize().y;
  }

  Panels namedPanels() {
    return named(panels);
  }

  View view() {
    return view;
  }

  void change(View value) {
    view = value;
    List<Plot> shown = view.plots(panels);
    while (plots.size() > shown.size()) {
      plots.remove(plots.size() - 1).chart().dispose();
    }
    for (int i = 0; i < shown.size(); i++) {
      if (i == plots.size()) {
        plots.add(newPanel(shown.get(i)));
      }
      plots.get(i).setPlot(shown.get(i));
    }
    arrange();
    controls.refresh();
    header.redraw();
  }

  /** One step about the middle of the first panel that can be zoomed. */
  void zoom(boolean in) {
    plots.stream()
        .map(PlotPanel::frame)
        .filter(frame -> Zoom.isPossible(frame.plot().figure()))
        .findFirst()
        .ifPresent(frame -> change(
            Zoom.about(this, frame, frame.plot().x().low() + frame.plot().x().length() / 2, in)));
  }

  boolean answersClicks() {
    return !clickListeners.isEmpty();
  }

  void clicked(String target) {
    List.copyOf(clickListeners).forEach(listener -> listener.accept(target));
  }

  private PlotPanel newPanel(Plot plot) {
    PlotPanel panel = new PlotPanel(grid, plot);
    Pointer.attach(panel, this);
    // A control disposes of its menu with itself, so panels, which come and go, only borrow it.
    for (Control control : List.of(panel.chart(), panel.area())) {
      control.addListener(SWT.MenuDetect, event -> controls.menu().setVisible(true));
    }
    return panel;
  }

  private void arrange() {
    Rectangle client = getClientArea();
    Point bar = controls.bar().computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int width = Math.max(1, client.width - 2 * MARGIN);
    Panels named = panels.figures().isEmpty() ? panels : namedPanels();
    Heading laidOut = GcSurface.measuring(
        header,
        surface -> panels.figures().isEmpty()
            ? new Heading(surface, panels, MARGIN, MARGIN, Math.min(width, MESSAGE_WIDTH), 0)
            : new Heading(surface, named, MARGIN, Math.max(4, bar.y - 28), width, bar.x));
    heading = Optional.of(laidOut);
    int top = (int) laidOut.bottom();
    int height = Math.max(0, client.height - top);
    header.setBounds(0, 0, client.width, top);
    controls.bar().setBounds(client.width - bar.x - 4, 2, bar.x, bar.y);
    // GTK complains of a scroll bar that has too little room.
    scroller.setBounds(0, top, Math.max(LEAST_ROOM, client.width), Math.max(LEAST_ROOM, height));
    Tiling tiling = Tiling.within(plots.size(), Math.max(1, client.width - MARGIN), height);
    if (tiling.rows() * tiling.height() > height) {
      tiling = Tiling.within(plots.size(), Math.max(1, client.width - 2 * MARGIN), height);
    }
    grid.setSize(client.width, plots.isEmpty() ? 0 : tiling.rows() * tiling.height());
    scroller.getVerticalBar().setPageIncrement(Math.max(1, height));
    for (int i = 0; i < plots.size(); i++) {
      Rectangle bounds = GcSurface.bounds(tiling.box(i));
      bounds.x += MARGIN;
      plots.get(i).place(bounds);
    }
  }

  private void paintHeader(Event event) {
    heading.ifPresent(shown -> shown.paint(new GcSurface(event.gc, 0, 0), view.hidden()));
  }

  private Optional<String> labelAt(Event event) {
    return heading.flatMap(shown -> shown.labelAt(event.x, event.y));
  }
}
