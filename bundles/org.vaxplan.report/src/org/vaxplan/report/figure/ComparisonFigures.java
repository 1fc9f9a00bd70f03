package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.analysis.EconomicEvaluation;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.results.Measure;
import org.vaxplan.store.results.ValueForMoney;
import org.vaxplan.strategy.run.Run;

/**
 * The figures that lay a comparison's strategies over each other. Call them off the UI thread.
 *
 * @param comparison the runs; a failed one has no curve
 * @param palette their pens; strategies that it does not know are added
 */
public record ComparisonFigures(Comparison comparison, Palette palette) {
  private static final String DOT = "A dot marks the day of eradication.";

  /** Gives each strategy a pen of its own. */
  public ComparisonFigures {
    palette = palette.with(comparison.runs().stream().map(Run::strategy).toList());
  }

  /** Infected, deaths, the scenario's outcomes and intensive care, and R_eff. */
  public Panels overview() {
    List<Figure> figures = new ArrayList<>(List.of(infected(), deaths()));
    IntStream.range(0, comparison.scenario().outcomes().size())
        .forEach(o -> figures.add(outcome(o)));
    intensiveCare().ifPresent(figures::add);
    figures.add(reproduction());
    return new Panels("The epidemic under each strategy", dotNote().strip(), figures);
  }

  /** Infected and deaths from the start of vaccination, where strategies begin to differ. */
  public Panels closeUp() {
    Scenario scenario = comparison.scenario();
    int start = scenario.vaccination().startDay();
    Axis days = RunMarks.campaign(scenario, comparison.completed());
    Figure infected = infected();
    Figure deaths = overlay(
        "Deaths",
        "",
        Axis.amount("Deaths since " + Labels.day(scenario, start)),
        run -> RunMarks.daily(
            run,
            state -> state.day() < start
                ? Double.NaN
                : run.course().deaths(Math.max(start, run.course().firstDay()), state.day())),
        List.of());
    return new Panels(
        "A closer look at the campaigns",
        dotNote().strip(),
        List.of(infected.withAxes(days, infected.y()), deaths.withAxes(days, deaths.y())));
  }

  /** The people infected on each day. */
  public Figure infected() {
    return overlay(
        "Infected",
        "People who are infectious on each day.",
        Axis.amount("People"),
        run -> RunMarks.daily(run, state -> state.total(Compartment.INFECTED)),
        List.of());
  }

  /** The deaths from day 0 to each day. */
  public Figure deaths() {
    return overlay(
        "Deaths",
        "All deaths so far, those before the first doses included.",
        Axis.amount("Deaths since " + Labels.day(comparison.scenario(), 0)),
        run -> RunMarks.daily(run, state -> state.total(Compartment.DECEASED)),
        List.of());
  }

  /** Patients against beds, if the scenario follows intensive care. */
  public Optional<Figure> intensiveCare() {
    return comparison
        .scenario()
        .icu()
        .map(icu -> overlay(
            "Intensive care",
            "Patients who need a bed on each day.",
            Axis.amount("Patients"),
            run -> RunMarks.daily(run, State::intensiveCare),
            List.of(ReferenceLine.atY(
                Labels.number(icu.beds()) + (icu.beds() == 1 ? " bed" : " beds"), icu.beds()))));
  }

  /** One of the scenario's outcomes: those in care against the beds if it has beds, and else its new cases. */
  public Figure outcome(int index) {
    HealthOutcome outcome = comparison.scenario().outcomes().get(index);
    String title = Measure.total(outcome.name()).title();
    if (outcome.beds().isPresent()) {
      double beds = outcome.beds().getAsDouble();
      return overlay(
          title,
          "People who need a bed on each day.",
          Axis.amount("In care, " + outcome.name()),
          run -> RunMarks.daily(run, state -> state.inCare(index)),
          List.of(ReferenceLine.atY(Labels.number(beds) + (beds == 1 ? " bed" : " beds"), beds)));
    }
    return overlay(
        title,
        "New cases on each day.",
        Axis.amount(title + " a day"),
        run -> Curve.daily(
            run.course().firstDay(),
            run.course().lastDay() - 1,
            day -> IntStream.range(0, comparison.scenario().size())
                .mapToDouble(k -> run.course().newCases(day, index, k))
                .sum()),
        List.of());
  }

  /** The cost-effectiveness plane, against the cheapest strategy, with a line through the efficient ones. */
  public Figure costAndHealth(ValueForMoney value) {
    EconomicEvaluation.Option cheapest = value.rows().get(0).option();
    ToDoubleFunction<EconomicEvaluation.Row> qalys =
        row -> cheapest.qalysLost() - row.option().qalysLost();
    ToDoubleFunction<EconomicEvaluation.Row> cost = row -> row.option().cost() - cheapest.cost();
    List<EconomicEvaluation.Row> efficient = value.rows().stream()
        .filter(row -> row.status() == EconomicEvaluation.Status.EFFICIENT)
        .toList();
    List<Layer> layers = new ArrayList<>();
    if (efficient.size() > 1) {
      layers.add(Line.of(
          "Not dominated",
          Pen.solid(Colour.MUTED),
          Curve.of(
              efficient.stream().mapToDouble(qalys).toArray(),
              efficient.stream().mapToDouble(cost).toArray())));
    }
    for (EconomicEvaluation.Row row : value.rows()) {
      String name = row.option().name();
      layers.add(new Points(
          name,
          palette.colour(name),
          List.of(Points.Point.of(qalys.applyAsDouble(row), cost.applyAsDouble(row), name))));
    }
    return Figure.of(
            "Cost and health",
            Axis.amount("QALYs gained"),
            Axis.amount(
                "Extra cost, " + comparison.scenario().economics().orElseThrow().currency()),
            layers)
        .withNote(
            "Against the cheapest strategy. Further to the right is healthier, and lower is cheaper.");
  }

  /** R_eff on each day: a spectral radius for each, so the slowest figure with many groups. */
  public Figure reproduction() {
    return overlay(
        "Reproduction number (R_eff)",
        "Below 1, the epidemic shrinks.",
        Axis.amount("New cases per case"),
        run -> RunMarks.daily(run, state -> run.course().reproduction(state.day())),
        List.of(ReferenceLine.atY("R_eff = 1", 1)));
  }

  /** A bar for each strategy's value of a measure; a failed run is named and has no bar. */
  public Figure bars(Measure measure) {
    return Figure.ofBars(
        measure.title() + " by strategy",
        Axis.amount(measure.title()),
        comparison.runs().stream()
            .map(run -> Bars.Bar.of(
                run.strategy(),
                palette.colour(run.strategy()),
                measure.of(run).orElse(Double.NaN),
                run instanceof Run.Failed ? "failed" : measure.text(run)))
            .toList());
  }

  /** Each strategy's deaths up to the last day, after it, and in all. */
  public Panels laterDeaths() {
    Scenario scenario = comparison.scenario();
    String last = Labels.day(scenario, scenario.days());
    return new Panels(
        "Deaths up to the last day, and later",
        "A strategy can put deaths off without preventing them. So the epidemic is followed for up to "
            + Numbers.count(scenario.laterDays(), "day") + " after " + last
            + ", with no more doses.",
        List.of(
            deathBars("Up to " + last, Measure.TOTAL_DEATHS),
            deathBars("Later", Measure.LATER_DEATHS),
            deathBars("In all", Measure.ALL_DEATHS)));
  }

  private Figure deathBars(String title, Measure measure) {
    Figure figure = bars(measure);
    return figure.withTitle(title).withAxes(Axis.amount("Deaths"), figure.y());
  }

  private Figure overlay(
      String title,
      String note,
      Axis y,
      Function<Run.Completed, Curve> values,
      List<ReferenceLine> rules) {
    List<Layer> layers = new ArrayList<>(rules);
    layers.addAll(RunMarks.firstDoses(comparison.scenario()));
    for (Run.Completed run : comparison.completed()) {
      Curve curve = values.apply(run);
      Pen pen = palette.pen(run.strategy());
      layers.add(Line.of(run.strategy(), pen, curve));
      run.course()
          .eradicationDay()
          .ifPresent(day -> layers.add(new Points(
              run.strategy(),
              pen.colour(),
              List.of(Points.Point.of(day, curve.at(day), run.strategy() + ": eradication")))));
    }
    firstEradication()
        .ifPresent(day -> layers.add(new Span(
            "After the first eradication", "", day, comparison.scenario().days())));
    return Figure.of(title, Axis.days(comparison.scenario()), y, layers).withNote(note + dotNote());
  }

  private String dotNote() {
    return firstEradication().isPresent() ? " " + DOT : "";
  }

  private OptionalInt firstEradication() {
    return comparison.completed().stream()
        .flatMapToInt(run -> run.course().eradicationDay().stream())
        .min();
  }
}
