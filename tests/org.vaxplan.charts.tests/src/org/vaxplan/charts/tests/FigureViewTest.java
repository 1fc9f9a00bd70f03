package org.vaxplan.charts.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaxplan.charts.Export;
import org.vaxplan.charts.ExportOption;
import org.vaxplan.charts.FigureView;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Band;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.Curve;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.HeatMap;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.Pen;
import org.vaxplan.report.figure.Points;
import org.vaxplan.report.figure.ReferenceLine;
import org.vaxplan.report.figure.Span;
import org.vaxplan.report.figure.Stack;

class FigureViewTest {
  private static final Axis DAYS = Axis.days("Day");
  private static final Axis PEOPLE = Axis.amount("People");
  private static final Colour RED = new Colour(0xFF0000);
  private static final Colour BLUE = new Colour(0x0000FF);

  private final Window window = new Window();
  private final FigureView view = window.view();

  @AfterEach
  void close() {
    window.close();
  }

  private static Figure lines(double slope) {
    return Figure.of(
        "Infected",
        DAYS,
        PEOPLE,
        List.of(
            Line.of("large", Pen.solid(RED), Curve.daily(0, 100, day -> 10 * slope * day)),
            Line.of("=1+1", Pen.dashed(BLUE), Curve.daily(0, 100, day -> slope * day))));
  }

  private static Figure stack(int groups) {
    return Figure.of(
        "Doses",
        DAYS,
        PEOPLE,
        List.of(
            new Span("After", "From day 80", 80, 100),
            new Stack(
                "Age",
                IntStream.range(0, groups)
                    .mapToObj(k -> new Stack.Part(
                        "" + k, k == 0 ? RED : BLUE, Curve.daily(0, 100, day -> day < 80 ? 10 : 0)))
                    .toList(),
                true)));
  }

  private static List<Panels> everyKind(int seed) {
    Curve low = Curve.daily(0, 100, day -> day == 50 ? Double.NaN : day + seed);
    return List.of(
        new Panels("Stacks", "A note", Collections.nCopies(1 + seed % 4, stack(85))),
        Panels.of(Figure.of(
            "Band",
            DAYS,
            PEOPLE,
            List.of(
                new Band("a", RED, low, low.withValues(i -> 2 * low.y(i))),
                Line.of("a", Pen.dotted(RED), low).withPoints(),
                ReferenceLine.atX("start", 10),
                ReferenceLine.atY("beds", 50)))),
        Panels.of(Figure.ofBars(
            "Bars",
            Axis.percent("Share"),
            List.of(Bars.Bar.of("a", RED, -seed, "few").withInterval(-60, 5)))),
        Panels.of(Figure.of(
            "Map",
            Axis.categories("X", List.of("a")),
            Axis.categories("Y", List.of("b")),
            List.of(new HeatMap(
                List.of(new HeatMap.Cell(0, 0, BLUE, 1, "one")), List.of(), Optional.empty())))),
        new Panels("Nothing", "Why", List.of()));
  }

  private Chart chart() {
    return window.charts().get(0);
  }

  private static IAxis across(Chart chart) {
    return chart.getAxisSet().getXAxis(0);
  }

  private static IAxis up(Chart chart) {
    return chart.getAxisSet().getYAxis(0);
  }

  private void press(String button) {
    ToolItem item = Arrays.stream(window.all(ToolBar.class).get(0).getItems())
        .filter(candidate -> candidate.getText().contains(button))
        .findFirst()
        .orElseThrow();
    assertTrue(item.isEnabled(), button);
    item.notifyListeners(SWT.Selection, new Event());
    window.settle();
  }

  private void drag(double fromX, double fromY, double toX, double toY) {
    window.mouse(SWT.MouseDown, chart(), fromX, fromY);
    window.mouse(SWT.MouseMove, chart(), toX, toY);
    window.mouse(SWT.MouseUp, chart(), toX, toY);
    window.settle();
  }

  private RGB colourAt(double x, double y) {
    Control area = chart().getPlotArea().getControl();
    Image image = new Image(area.getDisplay(), area.getSize().x, area.getSize().y);
    GC gc = new GC(image);
    area.print(gc);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data.palette.getRGB(
        data.getPixel(across(chart()).getPixelCoordinate(x), up(chart()).getPixelCoordinate(y)));
  }

  @Test
  void stacksAndShadesLieWhereTheChartsAxesSay() {
    window.show(Panels.of(stack(2)));
    assertEquals(new RGB(255, 0, 0), colourAt(79, 9.5));
    assertEquals(new RGB(0, 0, 255), colourAt(79, 10.5));
    assertEquals(
        new RGB(Span.SHADE.red(), Span.SHADE.green(), Span.SHADE.blue()), colourAt(81, 9.5));
  }

  @Test
  void aDrawnLinePassesWithinAPixelOfEveryValue() {
    Curve curve = Curve.daily(0, 100, day -> 50 + 40 * Math.sin(day / 9.0) + (day == 70 ? 30 : 0));
    window.show(
        Panels.of(Figure.of("Waves", DAYS, PEOPLE, List.of(Line.of("a", Pen.solid(RED), curve)))));
    ISeries<?> series = chart().getSeriesSet().getSeries()[0];
    double perDay = across(chart()).getDataCoordinate(1) - across(chart()).getDataCoordinate(0);
    double perPerson = up(chart()).getDataCoordinate(0) - up(chart()).getDataCoordinate(1);
    double[] x = Arrays.stream(series.getXSeries()).map(day -> day / perDay).toArray();
    double[] y =
        Arrays.stream(series.getYSeries()).map(people -> people / perPerson).toArray();
    for (int day = 0; day <= 100; day++) {
      double px = day / perDay;
      double py = curve.at(day) / perPerson;
      assertTrue(
          IntStream.range(1, x.length)
              .anyMatch(i -> Line2D.ptSegDist(x[i - 1], y[i - 1], x[i], y[i], px, py) < 1),
          "day " + day);
    }
  }

  @Test
  void thePointerReadsTheValues() {
    window.show(Panels.of(lines(123)));
    window.mouse(SWT.MouseMove, chart(), 40, 5000);
    assertEquals(Optional.of("Day 40\nlarge: 49,200\n=1+1: 4,920"), view.readout());
    window.mouse(SWT.MouseExit, chart(), 0, 0);
    assertEquals(Optional.empty(), view.readout());
  }

  @Test
  void aDragZoomsEveryPanelUntilItIsReset() {
    window.show(new Panels("Two", "", List.of(lines(1), lines(2))));
    drag(20, 500, 40, 500);
    for (Chart chart : window.charts()) {
      assertEquals(20, across(chart).getRange().lower, 1);
      assertEquals(40, across(chart).getRange().upper, 1);
      assertEquals(850, up(chart).getRange().upper, 50);
    }
    window.show(new Panels("Two", "", List.of(lines(3), lines(4))));
    assertEquals(40, across(chart()).getRange().upper, 1);
    press("Reset zoom");
    assertFalse(view.isZoomed());
    assertEquals(100, across(chart()).getRange().upper, 3);
  }

  @Test
  void aTallDragZoomsBothAxesAndAnotherFigureStartsWhole() {
    window.show(Panels.of(lines(1)));
    drag(20, 600, 60, 200);
    assertEquals(200, up(chart()).getRange().lower, 20);
    assertEquals(600, up(chart()).getRange().upper, 20);
    window.show(Panels.of(stack(2)));
    assertFalse(view.isZoomed());
  }

  @Test
  void theWheelZoomsOnlyWithTheModifierAndWithinLimits() {
    window.show(Panels.of(lines(1)));
    window.mouse(SWT.MouseWheel, chart(), 50, 100);
    assertFalse(view.isZoomed());
    for (int direction : new int[] {1, -1}) {
      for (int i = 0; i < 20; i++) {
        window.mouse(SWT.MouseWheel, chart(), 50, 100, event -> {
          event.stateMask = SWT.MOD1;
          event.count = direction;
        });
      }
      assertEquals(
          direction > 0 ? 2 : 100,
          across(chart()).getRange().upper - across(chart()).getRange().lower,
          direction > 0 ? 0.1 : 3);
    }
    assertFalse(view.isZoomed());
  }

  @Test
  void aLogScaleTakesZeros() {
    window.show(Panels.of(lines(1)));
    press("Log scale");
    IAxis axis = up(chart());
    assertTrue(axis.isLogScaleEnabled());
    assertEquals(
        axis.getPixelCoordinate(1) - axis.getPixelCoordinate(10),
        axis.getPixelCoordinate(100) - axis.getPixelCoordinate(1000),
        1);
    window.mouse(SWT.MouseMove, chart(), 0, 10);
    assertEquals(Optional.of("Day 0\nlarge: 0\n=1+1: 0"), view.readout());
    Event key = new Event();
    key.character = 'l';
    window.all(Canvas.class).get(0).notifyListeners(SWT.KeyDown, key);
    assertFalse(up(chart()).isLogScaleEnabled());
  }

  @Test
  void aClickOnAPointReportsItOnce() {
    List<String> clicked = new ArrayList<>();
    view.onClick(clicked::add);
    window.show(Panels.of(Figure.of(
        "Frontier",
        DAYS,
        Axis.level("Deaths"),
        List.of(new Points(
            "Plans",
            RED,
            List.of(
                Points.Point.of(30, 893, "a").withTarget("optimal:within=30"),
                Points.Point.of(35, 851, "b").withTarget("optimal:within=35")))))));
    drag(32, 870, 32, 870);
    drag(35, 851, 35, 851);
    window.mouse(SWT.MouseDown, chart(), 35, 851, event -> event.count = 2);
    window.mouse(SWT.MouseUp, chart(), 35, 851, event -> event.count = 2);
    assertEquals(List.of("optimal:within=35"), clicked);
  }

  @Test
  void aClickOnTheLegendHidesASeriesAndRefitsTheAxis() {
    window.show(Panels.of(lines(1)));
    Canvas header = window.all(Canvas.class).get(0);
    Event click = new Event();
    click.button = 1;
    click.x = 20;
    click.y = header.getSize().y - 14;
    header.notifyListeners(SWT.MouseDown, click);
    assertEquals(
        List.of("=1+1"),
        Arrays.stream(chart().getSeriesSet().getSeries())
            .map(ISeries::getDescription)
            .toList());
    assertEquals(106, up(chart()).getRange().upper, 5);
    header.notifyListeners(SWT.MouseDown, click);
    assertEquals(2, chart().getSeriesSet().getSeries().length);
  }

  @Test
  void eightPanelsStayLegibleAtAnySize() {
    window.show(new Panels("Eight", "", Collections.nCopies(8, stack(85))));
    for (int[] size : new int[][] {{800, 450}, {1400, 800}}) {
      window.resize(size[0], size[1]);
      assertEquals(8, window.charts().size());
      for (Chart chart : window.charts()) {
        assertTrue(
            chart.getPlotArea().getSize().x >= 160 && chart.getPlotArea().getSize().y >= 110,
            chart.getPlotArea().getSize().toString());
        assertTrue(chart.getBounds().x + chart.getBounds().width <= size[0]);
      }
    }
  }

  @Test
  void aPanelThatIsPartlyScrolledOutPaintsNothingBelowTheView() {
    Composite shell = view.getParent();
    shell.setLayout(null);
    view.setSize(800, 350);
    window.show(new Panels("Eight", "", Collections.nCopies(8, stack(2))));
    shell.redraw(0, 0, 800, 450, true);
    window.settle();
    Image screen = new Image(shell.getDisplay(), 800, 450);
    GC gc = new GC(shell.getDisplay());
    gc.copyArea(screen, shell.getLocation().x, shell.getLocation().y);
    gc.dispose();
    ImageData data = screen.getImageData();
    screen.dispose();
    IntFunction<Long> coloursInRow =
        y -> IntStream.range(0, 800).map(x -> data.getPixel(x, y)).distinct().count();
    assertTrue(coloursInRow.apply(345) > 2);
    assertEquals(1, coloursInRow.apply(355));
  }

  @Test
  void aViewSqueezedToNothingRecovers() {
    view.getParent().setLayout(null);
    for (Panels panels : everyKind(1)) {
      view.setSize(0, 0);
      view.setPanels(panels);
      view.setLogScale(true);
      view.setSize(30, 60);
    }
    view.setFigure(lines(1));
    view.setSize(800, 450);
    window.settle();
    assertEquals(100, across(chart()).getRange().upper, 3);
  }

  @Test
  void allThreeFormatsAreExported(@TempDir Path folder) throws IOException {
    window.show(Panels.of(lines(1.5)));
    for (Export format : Export.values()) {
      view.export(format, folder.resolve("chart" + format.extension()));
    }
    ImageData png = new ImageData(folder.resolve("chart.png").toString());
    assertEquals(1760, png.width);
    int[] row = new int[png.width];
    png.getPixels(0, png.height / 2, png.width, row, 0);
    assertTrue(
        Arrays.stream(row).mapToObj(png.palette::getRGB).anyMatch(new RGB(255, 0, 0)::equals));
    assertTrue(Files.readString(folder.resolve("chart.svg")).contains(">=1+1</text>"));
    assertTrue(
        Files.readString(folder.resolve("chart.csv")).contains("Infected,'=1+1,Day,3,People,4.5,"));
    assertThrows(InvalidInputException.class, () -> view.export(Export.PNG, folder));
    MenuItem[] menu = window.all(Canvas.class).get(0).getMenu().getItems();
    assertEquals(ExportOption.all().size(), menu[menu.length - 1].getMenu().getItemCount());
  }

  @Test
  void aPictureHasTheChosenSizeAndNamesItsScenario(@TempDir Path folder) throws IOException {
    window.show(Panels.of(lines(1.5)));
    view.setScenarioName(() -> "North & South");
    Path slide = folder.resolve(view.fileName(Export.SVG));
    view.export(new ExportOption(Export.SVG, ExportOption.Size.SLIDE), slide);
    String svg = Files.readString(folder.resolve("north-south-infected.svg"));
    assertTrue(svg.contains("width=\"1280\" height=\"720\""), svg);
    assertTrue(svg.contains("Scenario: North &amp; South."), svg);
    view.export(new ExportOption(Export.PNG, ExportOption.Size.SCREEN), folder.resolve("a.png"));
    ImageData png = new ImageData(folder.resolve("a.png").toString());
    assertEquals(List.of(1600, 900), List.of(png.width, png.height));
  }

  @Test
  void fiftyUpdatesLeakNothing(@TempDir Path folder) {
    IntConsumer round = seed -> {
      for (Panels panels : everyKind(seed)) {
        window.show(panels);
        view.setLogScale(seed % 2 == 0);
        window.charts().stream()
            .limit(1)
            .forEach(chart -> window.mouse(SWT.MouseMove, chart, 0, 0.4));
        window.settle();
      }
      view.export(Export.PNG, folder.resolve("chart.png"));
    };
    round.accept(0);
    int before = window.resources();
    int controls = window.all(Control.class).size();
    IntStream.rangeClosed(1, 10).forEach(round);
    assertTrue(before > 0, "the display tracks its resources");
    assertEquals(before, window.resources());
    assertEquals(controls, window.all(Control.class).size());
  }
}
