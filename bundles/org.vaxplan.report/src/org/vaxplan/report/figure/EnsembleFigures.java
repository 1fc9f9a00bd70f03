package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.CostEffectiveness;
import org.vaxplan.analysis.ensemble.DailySeries;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.analysis.ensemble.Sensitivity;
import org.vaxplan.model.Economics;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.ensemble.EnsembleOutput;
import org.vaxplan.store.ensemble.Measures;
import org.vaxplan.store.results.Measure;

/**
 * The figures of an ensemble.
 *
 * @param output what its draws show
 * @param palette the strategies' pens; those that it does not know are added
 */
public record EnsembleFigures(EnsembleOutput output, Palette palette) {
  private static final int MOST_INPUTS = 6;
  private static final String WHISKERS =
      "A bar is the median; its whisker holds the middle 95% of the draws.";

  /** Gives each strategy a pen of its own. */
  public EnsembleFigures {
    palette = palette.with(output.experiment().strategies());
  }

  /** The infected, the deaths and any outcomes: each day's median, in a band. */
  public Panels bands() {
    return bands(
        "The epidemic under each strategy",
        standings(),
        DailySeries.of(output.experiment().scenario()).stream()
            .filter(series -> !series.equals(DailySeries.DOSES))
            .toList());
  }

  /** The deaths with a panel for each strategy, on shared axes, so that no band hides another. */
  public Panels deathsApart() {
    Panels together =
        bands("Deaths, one strategy at a time", standings(), List.of(DailySeries.DECEASED));
    return new Panels(
        together.title(),
        together.note(),
        standings().stream()
            .filter(standing -> !standing.bands().isEmpty())
            .map(standing ->
                band(DailySeries.DECEASED, List.of(standing)).withTitle(standing.strategy()))
            .toList());
  }

  /** The daily doses in the same way as {@link #bands}. */
  public Panels doses() {
    return bands("The campaigns", standings(), List.of(DailySeries.DOSES));
  }

  /**
   * The same without the strategies that give no doses, whose epidemic dwarfs the others; no panels
   * if that leaves all or none.
   */
  public Panels closeUp() {
    List<Standing> vaccinating = standings().stream()
        .filter(standing -> standing.figure(Measure.DOSES.key()).high() > 0)
        .toList();
    String title = "A closer look at the strategies that vaccinate";
    return vaccinating.isEmpty() || vaccinating.size() == standings().size()
        ? new Panels(title, "All strategies vaccinate, or none does.", List.of())
        : bands(title, vaccinating, List.of(DailySeries.INFECTED, DailySeries.DECEASED));
  }

  /** How often each strategy is best. */
  public Figure wins() {
    return Figure.ofBars(
            "How often each strategy is best",
            Axis.percent("Share of the draws").withRange(new Range(0, 100)),
            standings().stream()
                .map(standing ->
                    bar(standing, 100 * standing.winShare(), Measures.share(standing.winShare())))
                .toList())
        .withNote(
            "Best: " + Measures.best(output.objective()) + " in a draw. A tie is split evenly.");
  }

  /** Each strategy's objective, with its interval. */
  public Figure figures() {
    Measure objective = output.objective();
    List<Bars.Bar> bars = new ArrayList<>();
    for (Standing standing : standings()) {
      Quantiles spread = standing.figure(objective.key());
      String text = spread.count() == 0 ? "failed" : Measures.text(objective, spread.median());
      bars.add(bar(standing, spread.median(), text).withInterval(spread.low(), spread.high()));
    }
    return Figure.ofBars(objective.title() + " by strategy", Axis.amount(objective.title()), bars)
        .withNote(WHISKERS);
  }

  /** The paired gains over the baseline, of the strategies that vaccinate, if there are any. */
  public Optional<Figure> gains() {
    List<Bars.Bar> bars = new ArrayList<>();
    for (Standing standing : rivals()) {
      Quantiles percent = standing.gain().orElseThrow().percent();
      bars.add(bar(standing, percent.median(), Measures.signedPercent(percent.median()))
          .withInterval(percent.low(), percent.high()));
    }
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(Figure.ofBars(
                "Gain against " + output.summary().baseline() + " in the same draw",
                Axis.percent("Share of its " + noun() + " averted"),
                bars)
            .withNote(WHISKERS));
  }

  /** Each draw's cost and health against the baseline, if the scenario has economics and there is a rival. */
  public Optional<Figure> plane() {
    return output
        .summary()
        .costEffectiveness()
        .filter(any -> standings().size() > 1)
        .map(this::plane);
  }

  /** How often each strategy is the best value for money, by the worth of a QALY; likewise. */
  public Optional<Figure> acceptability() {
    return output
        .summary()
        .costEffectiveness()
        .filter(any -> standings().size() > 1)
        .map(this::acceptability);
  }

  private Figure plane(CostEffectiveness draws) {
    List<Layer> layers = new ArrayList<>(List.of(ReferenceLine.atY("", 0)));
    DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
    gains.accept(0);
    double dearest = 0;
    for (int s = 0; s < standings().size(); s++) {
      String strategy = standings().get(s).strategy();
      List<Points.Point> points = new ArrayList<>();
      for (CostEffectiveness.Difference one : draws.differences().get(s)) {
        points.add(Points.Point.of(
            one.qalysGained(), one.extraCost(), strategy + ", draw " + (one.draw() + 1)));
        gains.accept(one.qalysGained());
        dearest = Math.max(dearest, Math.abs(one.extraCost()));
      }
      if (standings().get(s).gain().isPresent()) {
        layers.add(new Points(strategy, palette.colour(strategy), points));
      }
    }
    // The line ends where it would leave the dots behind.
    double value = economics().qalyValue();
    double reach = value > 0 ? 1.2 * dearest / value : Double.POSITIVE_INFINITY;
    double[] ends = {Math.max(gains.getMin(), -reach), Math.min(gains.getMax(), reach)};
    layers.add(Line.of(
        Labels.number(value) + " " + economics().currency() + " for a QALY",
        Pen.dashed(Colour.MUTED),
        Curve.of(ends, new double[] {value * ends[0], value * ends[1]})));
    return Figure.of(
            "Cost and health against " + output.summary().baseline(),
            Axis.amount("Quality-adjusted life-years (QALYs) gained"),
            Axis.amount(("Extra cost " + currency()).strip()),
            layers)
        .withNote(
            "The cost-effectiveness plane. A dot is one draw. Below or to the right of the dashed line, the health gained is worth its cost.");
  }

  private Figure acceptability(CostEffectiveness draws) {
    double[] values = draws.values().stream().mapToDouble(Double::doubleValue).toArray();
    List<Layer> layers = new ArrayList<>(
        List.of(ReferenceLine.atX("the scenario's value", economics().qalyValue())));
    for (int s = 0; s < standings().size(); s++) {
      String strategy = standings().get(s).strategy();
      double[] percent = draws.acceptability().get(s).stream()
          .mapToDouble(share -> 100 * share)
          .toArray();
      layers.add(Line.of(strategy, palette.pen(strategy), Curve.of(values, percent)));
    }
    return Figure.of(
            "How often each strategy is the best value for money",
            Axis.amount(("Worth of a QALY " + currency()).strip()),
            Axis.percent("Share of the draws").withRange(new Range(0, 100)),
            layers)
        .withNote(
            "The acceptability curve: the share of the draws in which a strategy has the highest net benefit. Planners planned for the scenario's value.");
  }

  private Economics economics() {
    return output.experiment().scenario().economics().orElseThrow();
  }

  private String currency() {
    return economics().currency().isEmpty() ? "" : "(" + economics().currency() + ")";
  }

  /** The inputs behind the leading strategy's objective, and behind the likeliest gain. */
  public Panels influences() {
    Standing leader = output.summary().leader();
    List<Figure> figures = new ArrayList<>();
    tornado(output.objective().title() + " with " + leader.strategy(), leader, leader.influences())
        .ifPresent(figures::add);
    output
        .summary()
        .challenger()
        .flatMap(rival -> tornado(
            "Gain of " + rival.strategy()
                + (rival.gain().orElseThrow().percent().count() > 0 ? " in %" : ""),
            rival,
            rival.gain().orElseThrow().influences()))
        .ifPresent(figures::add);
    return new Panels(
        "The inputs that matter most",
        figures.isEmpty()
            ? "Nothing varies, or the draws are too few to tell."
            : "Above 0, the result rises with the input; at 1 or -1, it follows it closely. A grey bar could be chance.",
        figures);
  }

  private Optional<Figure> tornado(String title, Standing standing, List<Sensitivity> influences) {
    List<Bars.Bar> bars = influences.stream()
        .limit(MOST_INPUTS)
        .map(influence -> Bars.Bar.of(
            influence.varied().title(),
            influence.significant() ? palette.colour(standing.strategy()) : Colour.GRID,
            influence.correlation(),
            Numbers.grouped(influence.correlation(), 2)))
        .toList();
    Axis axis = Axis.amount("Partial rank correlation");
    return bars.isEmpty() ? Optional.empty() : Optional.of(Figure.ofBars(title, axis, bars));
  }

  private Panels bands(String title, List<Standing> shown, List<DailySeries> series) {
    if (shown.stream().allMatch(standing -> standing.bands().isEmpty())) {
      return new Panels(title, "No run with daily curves completed.", List.of());
    }
    Ensemble ensemble = output.experiment();
    int drawn = Math.min(ensemble.withCurves(), output.variants());
    return new Panels(
        title,
        "A line is each day's median, and its band holds the middle 95% of "
            + (drawn < ensemble.size() ? "the first " : "") + Numbers.count(drawn, "draw") + ".",
        series.stream().map(one -> band(one, shown)).toList());
  }

  private Figure band(DailySeries series, List<Standing> shown) {
    Scenario scenario = output.experiment().scenario();
    List<Layer> layers = new ArrayList<>(RunMarks.firstDoses(scenario));
    if (series.kind() == DailySeries.Kind.INTENSIVE_CARE
        || series.kind() == DailySeries.Kind.IN_CARE) {
      String name = series.outcome().isEmpty() ? HealthOutcome.ICU : series.outcome();
      double beds = scenario.allOutcomes().stream()
          .filter(outcome -> outcome.name().equals(name))
          .findFirst()
          .orElseThrow()
          .beds()
          .orElseThrow();
      layers.add(ReferenceLine.atY(Labels.number(beds) + (beds == 1 ? " bed" : " beds"), beds));
    }
    int last = scenario.days() - (series.isFlow() ? 1 : 0);
    for (Standing standing : shown) {
      List<Quantiles> days = standing.band(series);
      if (!days.isEmpty()) {
        Pen pen = palette.pen(standing.strategy());
        layers.add(new Band(
            standing.strategy(),
            pen.colour(),
            Curve.daily(0, last, day -> days.get(day).low()),
            Curve.daily(0, last, day -> days.get(day).high())));
        layers.add(Line.of(
            standing.strategy(), pen, Curve.daily(0, last, day -> days.get(day).median())));
      }
    }
    Axis days = Axis.days(scenario);
    return switch (series.kind()) {
      case INFECTED -> Figure.of("Infected", days, Axis.amount("People"), layers);
      case DECEASED ->
        Figure.of("Deaths", days, Axis.amount("Deaths since " + Labels.day(scenario, 0)), layers);
      case DOSES -> Figure.of("Doses", days, Axis.amount("Doses a day"), layers);
      case INTENSIVE_CARE -> Figure.of("Intensive care", days, Axis.amount("Patients"), layers);
      case CASES ->
        Figure.of("New cases: " + series.outcome(), days, Axis.amount("Cases a day"), layers);
      case IN_CARE ->
        Figure.of("In care: " + series.outcome(), days, Axis.amount("Patients"), layers);
    };
  }

  private List<Standing> rivals() {
    return standings().stream()
        .filter(standing ->
            standing.gain().filter(gain -> gain.percent().count() > 0).isPresent())
        .filter(standing -> standing.figure(Measure.DOSES.key()).high() > 0)
        .toList();
  }

  private Bars.Bar bar(Standing standing, double value, String text) {
    return Bars.Bar.of(standing.strategy(), palette.colour(standing.strategy()), value, text);
  }

  private List<Standing> standings() {
    return output.summary().standings();
  }

  private String noun() {
    return Measures.noun(output.objective());
  }
}
