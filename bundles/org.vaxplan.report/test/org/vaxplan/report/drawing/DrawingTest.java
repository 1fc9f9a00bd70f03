package org.vaxplan.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vaxplan.report.Runs;
import org.vaxplan.report.figure.Axis;
import org.vaxplan.report.figure.Band;
import org.vaxplan.report.figure.Bars;
import org.vaxplan.report.figure.Colour;
import org.vaxplan.report.figure.ColourScale;
import org.vaxplan.report.figure.Curve;
import org.vaxplan.report.figure.Figure;
import org.vaxplan.report.figure.HeatMap;
import org.vaxplan.report.figure.LegendEntry;
import org.vaxplan.report.figure.Line;
import org.vaxplan.report.figure.Panels;
import org.vaxplan.report.figure.Pen;
import org.vaxplan.report.figure.Range;
import org.vaxplan.report.figure.Stack;
import org.w3c.dom.Document;

class DrawingTest {
  private static final Axis DAYS = Axis.days("Day");
  private static final Axis PEOPLE = Axis.amount("People");

  private static Figure rising(String label, double slope) {
    return Figure.of(
        label,
        DAYS,
        PEOPLE,
        List.of(Line.of(label, Pen.solid(Colour.INK), Curve.daily(0, 100, day -> slope * day))));
  }

  private static Frame frame(Figure figure) {
    return new Frame(
        new SvgSurface(), View.WHOLE.plots(Panels.of(figure)).get(0), new Box(0, 0, 600, 400));
  }

  private static List<String> labels(Axis axis, double low, double high) {
    return Ticks.of(axis, new Range(low, high), 5).stream()
        .map(Ticks.Tick::label)
        .toList();
  }

  @Test
  void ticksAreRoundAndGrouped() {
    assertThat(labels(PEOPLE, 0, 21_000))
        .containsExactly("0", "5,000", "10,000", "15,000", "20,000");
    assertThat(labels(PEOPLE, 0, 3e8))
        .containsExactly("0", "50M", "100M", "150M", "200M", "250M", "300M");
    assertThat(labels(PEOPLE, 0.9, 1.3)).containsExactly("0.9", "1.0", "1.1", "1.2", "1.3");
    assertThat(labels(PEOPLE.withLog(true), 0.1, 2000))
        .containsExactly("0.1", "1", "10", "100", "1,000");
    assertThat(labels(DAYS, 0, 2)).containsExactly("0", "1", "2");
    assertThat(labels(Axis.percent(""), -20, 20))
        .containsExactly("-20%", "-10%", "0%", "10%", "20%");
  }

  @Test
  void everyRangeHasTicksThatTellTheirPositionsApart() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      double low = Math.pow(10, 12 * random.nextDouble() - 3);
      Range range = new Range(low, low * (1 + Math.pow(10, 9 * random.nextDouble() - 5)));
      List<Ticks.Tick> ticks = Ticks.of(PEOPLE.withLog(i % 2 == 0), range, 3 + random.nextInt(5));
      assertThat(ticks).as("%s", range).hasSizeBetween(1, 14);
      assertThat(ticks.stream().map(Ticks.Tick::label)).doesNotHaveDuplicates();
      for (Ticks.Tick tick : ticks) {
        assertThat(Double.parseDouble(tick.label().replace(",", "").replace("M", "e6")))
            .isCloseTo(tick.value(), withinPercentage(1e-9));
        assertThat(tick.value()).isBetween(range.low() * (1 - 1e-8), range.high() * (1 + 1e-8));
      }
    }
  }

  @Test
  void equalAxesShareARangeThatFitsWhatIsShown() {
    Figure other = rising("other", 1000).withAxes(DAYS, Axis.amount("Doses"));
    Panels panels = new Panels("", "", List.of(rising("small", 1), rising("large", 10), other));
    assertThat(View.WHOLE.plots(panels))
        .extracting(plot -> Math.round(plot.y().high()))
        .containsExactly(1060L, 1060L, 106_000L);
    assertThat(View.WHOLE.toggled("large").plots(panels).get(1).y()).isEqualTo(new Range(0, 106));
    assertThat(View.WHOLE.zoomed(DAYS, new Range(0, 10)).plots(panels).get(0).y())
        .isEqualTo(new Range(0, 106));
    assertThat(View.WHOLE.withLog(true).plots(panels).get(0).y().low()).isEqualTo(1);
  }

  @Test
  void aZoomThatNewDataLeaveIsDropped() {
    Panels panels = Panels.of(rising("a", 1));
    View near = View.WHOLE.zoomed(DAYS, new Range(50, 60));
    assertThat(near.toggled("gone").keptFor(panels)).isEqualTo(near);
    assertThat(View.WHOLE.zoomed(DAYS, new Range(200, 300)).keptFor(panels)).isEqualTo(View.WHOLE);
  }

  @Test
  void aThinnedPathStaysOnItsCurve() {
    Curve curve =
        Curve.daily(0, 3650, day -> 500 + 400 * Math.sin(day / 300.0) + (day == 2000 ? 90 : 0));
    Line line = Line.of("a", Pen.solid(Colour.INK), curve);
    Frame frame = frame(Figure.of("", DAYS, PEOPLE, List.of(line)));
    double[] path = frame.paths(line).get(0);
    assertThat(path.length / 2).isLessThan(200);
    int at = 0;
    for (int i = 0; i < curve.size(); i++) {
      double x = frame.x().pixel(curve.x(i));
      at += x > path[at + 2] ? 2 : 0;
      double y =
          path[at + 1] + (path[at + 3] - path[at + 1]) * (x - path[at]) / (path[at + 2] - path[at]);
      assertThat(y).isCloseTo(frame.y().pixel(curve.y(i)), within(0.11));
    }
  }

  @Test
  void aPathIsCutWhereItLeavesItsBox() {
    assertThat(Clipping.within(
            new Box(0, 0, 10, 10), new double[] {-2, 4, 2, 8, 4, 12, 5, 12, 6, 8, 14, 8}))
        .containsExactly(new double[] {0, 6, 2, 8, 3, 10}, new double[] {5.5, 10, 6, 8, 10, 8});
    assertThat(Clipping.within(new Box(0, 0, 10, 10), new double[] {0, 11, 9, 11}))
        .isEmpty();
  }

  @Test
  void aPolygonIsCutToItsBox() {
    Box box = new Box(0, 0, 10, 10);
    assertThat(Clipping.polygon(box, new double[] {-4, 2, 4, 2, 4, 18}))
        .containsExactly(0, 2, 4, 2, 4, 10, 0, 10);
    assertThat(Clipping.polygon(box, new Box(11, 0, 5, 5).corners())).isEmpty();
  }

  @Test
  void aGapBreaksALine() {
    Curve curve = Curve.daily(0, 9, day -> day == 4 ? Double.NaN : day);
    Document svg = Runs.parse(Svg.of(
        Figure.of("Gap", DAYS, PEOPLE, List.of(Line.of("a", Pen.solid(Colour.INK), curve)))));
    // Two pieces, and the stroke in the legend.
    assertThat(Runs.texts(svg, "polyline")).hasSize(3);
    assertThat(Runs.texts(svg, "text")).contains("Gap", "a", "Day", "People");
  }

  @Test
  void datesFallOnMonthsOrMondays() {
    LocalDate zero = LocalDate.of(2020, 10, 15);
    assertThat(DateTicks.of(zero, new Range(0, 200), 4))
        .containsExactly(
            new Ticks.Tick(17, "1 Nov"),
            new Ticks.Tick(78, "2021"),
            new Ticks.Tick(137, "1 Mar"),
            new Ticks.Tick(198, "1 May"));
    assertThat(DateTicks.of(zero, new Range(0.5, 20), 4))
        .extracting(Ticks.Tick::label)
        .containsExactly("19 Oct", "26 Oct", "2 Nov");
    assertThat(DateTicks.of(zero, new Range(78, 200), 4))
        .as("within one year, which the axis's title names")
        .first()
        .isEqualTo(new Ticks.Tick(78, "1 Jan"));
    assertThat(DateTicks.years(zero, new Range(0, 200))).isEqualTo("2020 to 2021");
  }

  @Test
  void theReadoutJoinsALineAndItsBand() {
    Figure figure = Figure.of(
        "",
        DAYS,
        PEOPLE,
        List.of(
            new Band(
                "a",
                Colour.INK,
                Curve.daily(0, 9, day -> 500 * day),
                Curve.daily(0, 9, day -> 2000 * day)),
            Line.of("a", Pen.solid(Colour.INK), Curve.daily(0, 9, day -> 1000 * day))));
    Frame frame = frame(figure);
    assertThat(Readout.at(frame, frame.x().pixel(3.3), 200).map(Readout::text))
        .contains("Day 3\na: 3,000 (1,500 to 6,000)");
    assertThat(Readout.at(frame, 1, 1)).isEmpty();
    assertThat(Panels.of(figure).keys())
        .extracting(LegendEntry::glyph)
        .containsExactly(LegendEntry.Glyph.LINE);
  }

  @Test
  void theReadoutOfStackedBarsIsThatOfTheBarUnderThePointer() {
    Frame frame = frame(Figure.of(
        "",
        DAYS,
        PEOPLE,
        List.of(new Stack(
            "Age",
            List.of(
                new Stack.Part("0-9", Colour.INK, Curve.daily(0, 9, day -> day)),
                new Stack.Part("10-19", Colour.INK, Curve.daily(0, 9, day -> 0)),
                new Stack.Part("20+", Colour.INK, Curve.daily(0, 9, day -> 10))),
            true))));
    assertThat(Readout.at(frame, frame.x().pixel(3.9), 200).map(Readout::text))
        .contains("Day 3\nTotal: 13\nAge 20+: 10\nAge 0-9: 3");
  }

  @Test
  void cellsAndBarsAreLabelledAndRead() {
    Figure map = Figure.of(
        "Map",
        Axis.categories("Doses", List.of("few", "many")),
        Axis.categories("R0", List.of("1.1", "1.5")),
        List.of(new HeatMap(
            List.of(new HeatMap.Cell(1, 0, Colour.INK, 7, "mpc\n+7%")),
            List.of(),
            Optional.of(ColourScale.ofMagnitudes("Gain", "0%", "9%")))));
    assertThat(Runs.texts(Runs.parse(Svg.of(map)), "text"))
        .contains("mpc", "+7%", "few", "1.5", "Gain", "0%", "9%");
    assertThat(Readout.at(frame(map), 500, 100).map(Readout::text))
        .contains("mpc, +7%\nDoses: many\nR0: 1.1");
    Figure bars = Figure.ofBars(
        "Wins",
        Axis.percent("Share"),
        List.of(Bars.Bar.of("mpc", Colour.INK, 80, "80%").withInterval(70, 90)));
    assertThat(Readout.at(frame(bars), 300, 30).map(Readout::text))
        .contains("mpc\nShare: 80%\nInterval: 70% to 90%");
  }

  @Test
  void aLongNameKeepsItsEnd() {
    assertThat(TextWrapping.fit(
            new SvgSurface(), "mpc:horizon=60,objective=deaths,epsilon=0.05", Typeface.PLAIN, 120))
        .startsWith("mpc:")
        .endsWith("=0.05")
        .contains("\u2026");
  }

  @Test
  void panelsStayLegibleAndScrollInstead() {
    assertThat(Tiling.within(3, 788, 380)).isEqualTo(new Tiling(3, 1, 262, 380));
    assertThat(Tiling.within(4, 788, 380)).isEqualTo(new Tiling(2, 2, 394, 190));
    assertThat(Tiling.within(8, 788, 380)).isEqualTo(new Tiling(3, 3, 262, 200));
    assertThat(Tiling.within(8, 1400, 760)).isEqualTo(new Tiling(4, 2, 350, 380));
  }
}
