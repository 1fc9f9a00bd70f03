package org.vaxplan.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.report.Runs;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;

class FiguresTest {
  private static final Comparison WALLONIA = Runs.compare(Runs.WALLONIA, "idle", "old", "broken");

  private static Line line(Figure figure, String label) {
    return figure.layers(Line.class).stream()
        .filter(line -> line.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void overlaysShowEachCompletedRun() {
    ComparisonFigures figures = new ComparisonFigures(WALLONIA, Palette.EMPTY);
    assertThat(figures.deaths().layers(Line.class))
        .extracting(Line::label)
        .containsExactly("idle", "old");
    assertThat(line(figures.deaths(), "idle").curve().at(140)).isCloseTo(15_497.293, within(1e-3));
    assertThat(line(figures.closeUp().figures().get(1), "old").curve().at(140))
        .isCloseTo(913.187, within(1e-3));
    Curve infected = line(figures.infected(), "old").curve();
    assertThat(IntStream.rangeClosed(60, 140).mapToDouble(infected::at).sum())
        .isCloseTo(169_587, within(1.0));
    assertThat(line(figures.reproduction(), "old").curve().at(0)).isCloseTo(1.11679, within(1e-4));
    assertThat(line(figures.reproduction(), "old").curve().at(140))
        .isCloseTo(WALLONIA.completed().get(1).outcomes().finalReproduction(), within(1e-12));
    assertThat(figures.infected().layers(Span.class)).extracting(Span::from).containsExactly(117.0);
    assertThat(figures.intensiveCare()).isEmpty();
  }

  @Test
  void intensiveCareIsDrawnAgainstTheBeds() {
    Scenario wards = Runs.WALLONIA.toBuilder()
        .eachGroup(group -> group.withIcuRisk(0.01))
        .icu(Optional.of(new IntensiveCare(1500, 10)))
        .build();
    Comparison comparison = Runs.compare(wards, "old");
    Figure figure =
        new ComparisonFigures(comparison, Palette.EMPTY).intensiveCare().orElseThrow();
    assertThat(figure.layers(ReferenceLine.class)).contains(ReferenceLine.atY("1,500 beds", 1500));
    assertThat(IntStream.rangeClosed(60, 140)
            .mapToDouble(line(figure, "old").curve()::at)
            .max())
        .isEqualTo(comparison.completed().get(0).outcomes().peakIcu());
  }

  @Test
  void theDosesOfARunFromALaterDayStartOnThatDay() {
    Comparison later = Comparison.run(
        RunSetup.of(Runs.WALLONIA)
            .startingAt(WALLONIA.completed().get(0).course().state(90)),
        List.of(Runs.candidate("old", today -> Runs.inTurn(today, true))),
        1,
        Monitor.NONE,
        run -> {});
    assertThat(new StrategyPanels(later).doses().figures().get(0).x().range().map(Range::low))
        .contains(90.0);
  }

  @Test
  void stackedDosesAddUpAndEachPanelHasItsOwnEradication() {
    assertThat(new StrategyPanels(WALLONIA).doses().note())
        .endsWith("\u201Cidle\u201D gives no doses.");
    Figure doses = new StrategyPanels(WALLONIA).doses().figures().get(0);
    List<Figure> panels =
        new StrategyPanels(WALLONIA).byAge(Compartment.INFECTED).figures();
    Curve total = doses.layers(Stack.class).get(0).tops().get(5);
    assertThat(IntStream.rangeClosed(0, 140).mapToDouble(total::at).sum())
        .isCloseTo(3_145_887, within(1.0));
    assertThat(panels.get(0).layers(Span.class)).isEmpty();
    assertThat(panels.get(1).layers(Span.class)).extracting(Span::from).containsExactly(117.0);
  }

  @Test
  void aGroupHasOneColourInEveryFigure() {
    StrategyPanels panels = new StrategyPanels(WALLONIA);
    assertThat(line(panels.byAge(Compartment.DECEASED).figures().get(0), "85+")
            .pen()
            .colour())
        .isEqualTo(panels
            .doses()
            .figures()
            .get(0)
            .layers(Stack.class)
            .get(0)
            .parts()
            .get(5)
            .colour());
  }

  @Test
  void manyAgesAreAddedUpInDecades() {
    List<Group> groups = IntStream.range(0, 85)
        .mapToObj(age -> Group.of("" + age, 1e4, 0.1, 0.2, 0.001, 1))
        .toList();
    double[][] contacts = new double[85][85];
    Arrays.stream(contacts).forEach(row -> Arrays.fill(row, 0.03));
    Scenario scenario = Scenario.builder(
            "Single years", 10, groups, ContactMatrix.of(contacts), Vaccination.of(0, 1e4))
        .build();
    Panels panels =
        new StrategyPanels(Runs.compare(scenario, "old", "young")).byAge(Compartment.SUSCEPTIBLE);
    assertThat(panels.keys())
        .extracting(LegendEntry::label)
        .hasSize(9)
        .startsWith("0-9", "10-19")
        .endsWith("80-84");
    assertThat(line(panels.figures().get(0), "10-19").curve().at(0)).isEqualTo(99_990);
    assertThat(line(panels.figures().get(0), "80-84").pen().colour())
        .isEqualTo(Palette.group(scenario, 82));
    Calibration fit = new Calibration(
        scenario,
        0,
        groups.stream()
            .map(group -> new SeriesFit(group.name(), List.of(1.0), List.of(0.5)))
            .toList(),
        List.of(),
        List.of(),
        List.of());
    assertThat(new CalibrationFigures(fit).byAge().figures())
        .extracting(figure -> line(figure, "Fitted").curve().at(0))
        .containsExactly(5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 2.5);
    List<Group> reversed = new ArrayList<>(groups);
    Collections.reverse(reversed);
    assertThat(GroupBand.of(scenario.toBuilder().groups(reversed).build()))
        .extracting(GroupBand::label)
        .hasSize(9)
        .startsWith("0-9")
        .endsWith("80-84");
  }

  @Test
  void theCsvHasDatesWhereTheScenarioHas() {
    Scenario dated = Runs.WALLONIA.toBuilder()
        .startDate(Optional.of(LocalDate.of(2021, 1, 1)))
        .build();
    List<String> lines = FigureCsv.of(
            new ComparisonFigures(Runs.compare(dated, "idle"), Palette.EMPTY).deaths())
        .lines()
        .toList();
    assertThat(lines.get(0)).endsWith(",date");
    assertThat(lines.get(lines.size() - 1)).contains(",Day,140,").endsWith(",2021-05-21");
  }

  @Test
  void laterDeathsAndThoseBeforeAddUpToAll() {
    List<Double> values = new ComparisonFigures(WALLONIA, Palette.EMPTY)
        .laterDeaths().figures().stream()
            .map(figure -> figure.layers(Bars.class).get(0).bars().get(0).value())
            .toList();
    assertThat(values.get(0)).isCloseTo(15_497.293, within(1e-3));
    assertThat(values.get(1)).isPositive();
    assertThat(values.get(2)).isEqualTo(values.get(0) + values.get(1));
  }

  @Test
  void boundsThatHeldWereWithdrawnOrWereExceededAreKeptApart() {
    Trajectory course = WALLONIA.completed().get(1).course();
    // Exactly the deaths until eradication on day 61: too few for those that follow it.
    Candidate mixed = Runs.candidate(
        "mixed",
        today -> Runs.inTurn(today, true)
            .withDeathBound(
                switch (today.state().day()) {
                  case 60 -> 1;
                  case 61 -> course.deaths(61, 117) + 1e-7;
                  default -> 2000;
                }));
    Comparison comparison =
        Comparison.run(RunSetup.of(Runs.WALLONIA), List.of(mixed), 1, Monitor.NONE, run -> {});
    Panels panels = new StrategyPanels(comparison).bounds();
    Figure figure = panels.figures().get(0);
    assertThat(line(figure, "Bound exceeded").curve().pieces())
        .containsExactly(Curve.daily(60, 60, day -> 1));
    assertThat(line(figure, "Bound withdrawn").curve().pieces())
        .containsExactly(Curve.daily(61, 61, day -> course.deaths(61, 117) + 1e-7));
    assertThat(line(figure, "Bound that held").curve().pieces())
        .containsExactly(Curve.daily(62, 116, day -> 2000));
    assertThat(figure.layers(Stack.class).get(0).parts().get(0).curve().at(60))
        .isCloseTo(913.187, within(1e-3));
    assertThat(panels.note()).contains("after vaccination had ended", "by at most 0.");
    assertThat(new StrategyPanels(WALLONIA).bounds().figures()).isEmpty();
  }

  @Test
  void eachPointOfAFrontierKnowsItsStrategy() {
    List<Run.Completed> runs = Runs.compare(Runs.WALLONIA, "young", "old").completed();
    Frontier frontier =
        new Frontier(Runs.WALLONIA, List.of(new Frontier.Point(40, runs.get(0))), runs.get(1));
    assertThat(FrontierFigure.of(frontier)
            .figures()
            .get(0)
            .layers(Points.class)
            .get(0)
            .points())
        .containsExactly(new Points.Point(
            40,
            runs.get(0).outcomes().allDeaths(),
            "Eradication within 40 days",
            Optional.of("young")));
    assertThat(FrontierFigure.of(frontier).figures().get(0).y().title()).isEqualTo("All deaths");
    Panels none = FrontierFigure.of(new Frontier(Runs.WALLONIA, List.of(), runs.get(1)));
    assertThat(none.figures()).isEmpty();
    assertThat(none.note()).startsWith("No plan was found");
  }

  @Test
  void aFitIsDrawnOverItsData() {
    CalibrationFigures figures = new CalibrationFigures(new Calibration(
        Runs.WALLONIA,
        10,
        List.of(
            new SeriesFit("0-64", List.of(1.0, 0.0), List.of(0.5, 0.75)),
            new SeriesFit("65+", List.of(30.0, 50.0), List.of(35.0, 45.0))),
        List.of(),
        List.of(),
        List.of()));
    assertThat(figures.total().layers(Stack.class).get(0).parts().get(0).curve())
        .isEqualTo(Curve.of(new double[] {10, 11}, new double[] {31, 50}));
    assertThat(line(figures.total(), "Fitted").curve().at(11)).isEqualTo(45.75);
    assertThat(figures.byAge().figures().stream()
            .map(figure -> figure.y().range().orElseThrow().high()))
        .containsExactly(1.06, 53.0);
  }

  @Test
  void theCsvHasEveryKindOfMarkUnroundedAndNoFormula() {
    Curve curve = Curve.of(new double[] {1, 2}, new double[] {1234.56789, Double.NaN});
    Figure lines = Figure.of(
        "Lines",
        Axis.days("Day"),
        Axis.amount("People"),
        List.of(
            Line.of("=1+1", Pen.solid(Colour.INK), curve),
            new Band("band", Colour.INK, Curve.daily(1, 1, day -> -1), Curve.daily(1, 1, day -> 2)),
            new Stack("Age", List.of(new Stack.Part("@a", Colour.INK, curve)), true),
            new Points(
                "dots",
                Colour.INK,
                List.of(Points.Point.of(3, 4, "x").withTarget("optimal:within=3"))),
            new Span("shade", "", 5, 6),
            ReferenceLine.atY("beds", 7)));
    Figure bars = Figure.ofBars(
        "Bars",
        Axis.amount("Deaths"),
        List.of(Bars.Bar.of("+a", Colour.INK, 8, "8").withInterval(7, 9)));
    Figure map = Figure.of(
        "Map",
        Axis.categories("X", List.of("a")),
        Axis.categories("Y", List.of("b")),
        List.of(new HeatMap(
            List.of(new HeatMap.Cell(0, 0, Colour.INK, 0.5, "half")),
            List.of(),
            Optional.empty())));
    assertThat(FigureCsv.of(new Panels("All", "", List.of(lines, bars, map)))).isEqualTo("""
        panel,series,xAxis,x,yAxis,y,value,low,high,note
        Lines,'=1+1,Day,1,People,1234.56789,,,,
        Lines,band,Day,1,People,,,-1,2,
        Lines,'@a,Day,1,People,1234.56789,,,,
        Lines,dots,Day,3,People,4,,,,optimal:within=3
        Lines,shade,Day,5,People,,,5,6,
        Lines,beds,Day,,People,7,,,,
        Bars,'+a,Deaths,8,,'+a,,7,9,8
        Map,,X,a,Y,b,0.5,,,half
        """);
  }

  @Test
  void valuesCheckThemselves() {
    assertThatThrownBy(() -> Curve.of(new double[] {2, 1}, new double[2]))
        .hasMessageContaining("rise");
    assertThatThrownBy(() ->
            new Band("", Colour.INK, Curve.daily(0, 1, day -> 0), Curve.daily(0, 2, day -> 0)))
        .hasMessageContaining("same positions");
    assertThatThrownBy(() -> new Range(1, 1)).hasMessageContaining("range");
    assertThatThrownBy(() -> Axis.categories("Names", List.of()).withLog(true))
        .hasMessageContaining("log scale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "14225.58|14,226",
        "851.115|851.1",
        "1.11679|1.12",
        "0.03125|0.0313",
        "12|12",
        "-0.0|0",
        "0.00001234|1.2e-05"
      })
  void numbersHaveAboutFourDigits(double value, String text) {
    assertThat(Labels.number(value)).isEqualTo(text);
  }
}
