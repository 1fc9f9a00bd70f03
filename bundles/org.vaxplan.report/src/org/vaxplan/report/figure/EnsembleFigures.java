package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.ensemble.Ensemble;
import org.vaxplan.analysis.ensemble.EnsembleSummary.Standing;
import org.vaxplan.analysis.ensemble.Quantiles;
import org.vaxplan.analysis.ensemble.Sensitivity;
import org.vaxplan.analysis.ensemble.Series;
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

  /** The infected, the deaths and any intensive care: each day's median, in a band. */
  public Panels bands() {
    return bands(
        "The epidemic under each strategy",
        standings(),
        Series.of(output.experiment().scenario()).stream()
            .filter(series -> series != Series.DOSES)
            .toList());
  }

  /** The deaths with a panel for each strategy, on shared axes, so that no band hides another. */
  public Panels deathsApart() {
    Panels together =
        bands("Deaths, one strategy at a time", standings(), List.of(Series.DECEASED));
    return new Panels(
        together.title(),
        together.note(),
        standings().stream()
            .filter(standing -> !standing.bands().isEmpty())
            .map(
                standing -> band(Series.DECEASED, List.of(standing)).withTitle(standing.strategy()))
            .toList());
  }

  /** The daily doses in the same way as {@link #bands}. */
  public Panels doses() {
    return bands("The campaigns", standings(), List.of(Series.DOSES));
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
        : bands(title, vaccinating, List.of(Series.INFECTED, Series.DECEASED));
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
        .withNote("Best: the fewest " + noun() + " in a draw. A tie is split evenly.");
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
            "Gain of " + rival.strategy() + " in %",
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

  private Panels bands(String title, List<Standing> shown, List<Series> series) {
    if (shown.stream().allMatch(standing -> standing.bands().isEmpty())) {
      return new Panels(title, "No run with daily curves completed.", List.of());
    }
    Ensemble ensemble = output.experiment();
    return new Panels(
        title,
        "A line is each day's median, and its band holds the middle 95% of "
            + (ensemble.withCurves() < ensemble.size() ? "the first " : "")
            + Numbers.count(ensemble.withCurves(), "draw") + ".",
        series.stream().map(one -> band(one, shown)).toList());
  }

  private Figure band(Series series, List<Standing> shown) {
    Scenario scenario = output.experiment().scenario();
    List<Layer> layers = new ArrayList<>(RunMarks.firstDoses(scenario));
    if (series == Series.INTENSIVE_CARE) {
      double beds = scenario.icu().orElseThrow().beds();
      layers.add(ReferenceLine.atY(Labels.number(beds) + (beds == 1 ? " bed" : " beds"), beds));
    }
    // No doses are given on the last day, where the run ends.
    int last = scenario.days() - (series == Series.DOSES ? 1 : 0);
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
    return switch (series) {
      case INFECTED -> Figure.of("Infected", days, Axis.amount("People"), layers);
      case DECEASED ->
        Figure.of("Deaths", days, Axis.amount("Deaths since " + Labels.day(scenario, 0)), layers);
      case DOSES -> Figure.of("Doses", days, Axis.amount("Doses a day"), layers);
      case INTENSIVE_CARE -> Figure.of("Intensive care", days, Axis.amount("Patients"), layers);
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
