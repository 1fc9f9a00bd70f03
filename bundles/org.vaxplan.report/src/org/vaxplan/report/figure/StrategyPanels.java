package org.vaxplan.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.run.Bounds;
import org.vaxplan.strategy.run.Run;

/**
 * The figures that give each strategy of a comparison a panel of its own, on shared axes.
 *
 * @param comparison the runs; a failed one has no panel
 */
public record StrategyPanels(Comparison comparison) {
  private static final String AGE = "Age";
  private static final Colour FOLLOWED = new Colour(0x0072B2);
  private static final Colour WITHDRAWN = new Colour(0xD55E00);

  /** The compartments that the scenario can fill: V only with an imperfect or leaky vaccine. */
  public List<Compartment> compartments() {
    boolean imperfect = scenario().groups().stream().anyMatch(group -> group.efficacy() < 1)
        || scenario().vaccination().protection() == Protection.LEAKY;
    return Arrays.stream(Compartment.values())
        .filter(compartment -> imperfect || compartment != Compartment.VACCINATED)
        .toList();
  }

  /** A compartment's name in figures. */
  public static String title(Compartment compartment) {
    return switch (compartment) {
      case SUSCEPTIBLE -> "Susceptible";
      case VACCINATED -> "Vaccinated, still at risk";
      case INFECTED -> "Infected";
      case RECOVERED -> "Recovered or immunised";
      case DECEASED -> "Deceased";
    };
  }

  /** One compartment by age: a line for each group, or a stack where lines would be too many. */
  public Panels byAge(Compartment compartment) {
    return new Panels(
        title(compartment) + ", by age",
        stackNote(),
        comparison.completed().stream()
            .map(run -> state(run, compartment, run.strategy(), "People"))
            .toList());
  }

  /** Every compartment by age for one run, each on an axis of its own. */
  public Panels states(Run.Completed run) {
    return new Panels(
        "States by age under " + run.strategy(),
        stackNote(),
        compartments().stream()
            .map(compartment -> state(
                run,
                compartment,
                title(compartment),
                "People (" + compartment.name().charAt(0) + ")"))
            .toList());
  }

  /** Each day's doses, stacked by age, over the days on which any strategy gives some. */
  public Panels doses() {
    Axis days = Courses.campaign(scenario(), comparison.completed());
    return new Panels(
        "Doses by age",
        "Who is vaccinated on each day.",
        comparison.completed().stream().map(run -> doses(run, days)).toList());
  }

  /** For each strategy that gave one, its daily bound against the deaths that followed. */
  public Panels bounds() {
    List<Run.Completed> runs =
        comparison.completed().stream().filter(run -> !run.bounds().isEmpty()).toList();
    Axis days = Courses.campaign(scenario(), runs);
    List<Figure> figures = runs.stream().map(run -> bound(run, days)).toList();
    boolean withdrawn = figures.stream()
        .flatMap(figure -> figure.layers(Line.class).stream())
        .anyMatch(line -> line.pen().equals(Pen.dotted(WITHDRAWN)));
    return new Panels(
        "The bound on deaths, and what followed",
        runs.isEmpty()
            ? "None of these strategies gave a bound on the deaths to come."
            : "Each day the strategy states the most deaths still to come, if it can."
                + (withdrawn
                    ? " A withdrawn bound counted on doses that the stop at eradication withheld."
                    : ""),
        figures);
  }

  private Figure state(Run.Completed run, Compartment compartment, String title, String unit) {
    List<Stack.Part> parts = parts(k -> Courses.daily(run, state -> state.get(compartment, k)));
    List<Layer> layers = new ArrayList<>(Courses.eradication(run));
    layers.addAll(Courses.firstDoses(scenario()));
    if (isStacked()) {
      layers.add(new Stack(AGE, parts, false));
    } else {
      parts.forEach(
          part -> layers.add(Line.of(part.label(), Pen.solid(part.colour()), part.curve())));
    }
    return Figure.of(title, Axis.days(scenario()), Axis.amount(unit), layers);
  }

  private Figure doses(Run.Completed run, Axis days) {
    Trajectory course = run.course();
    List<Layer> layers = new ArrayList<>(Courses.eradication(run));
    layers.add(new Stack(
        AGE,
        parts(k -> Curve.daily(course.firstDay(), course.lastDay(), day -> course.doses(day, k))),
        true));
    return Figure.of(
        run.strategy() + (run.outcomes().doses() > 0 ? "" : " (no doses)"),
        days,
        Axis.amount("Doses a day"),
        layers);
  }

  private Figure bound(Run.Completed run, Axis days) {
    Trajectory course = run.course();
    Bounds bounds = run.bounds();
    BitSet broken = bounds.brokenDays();
    int last = course.lastDay();
    int first =
        Math.min(last, Math.max(course.firstDay(), scenario().vaccination().startDay()));
    Function<IntPredicate, Curve> claims = on -> Curve.daily(
        first, last, day -> on.test(day) ? bounds.claimed(day).orElse(Double.NaN) : Double.NaN);
    List<Layer> layers = new ArrayList<>(Courses.eradication(run));
    layers.add(Line.of(
        "Deaths that followed",
        Pen.solid(FOLLOWED),
        Curve.daily(first, last, day -> course.deaths(day, last))));
    Stream.of(
            Line.of(
                "Bound that held",
                Pen.dashed(Colour.INK),
                claims.apply(day -> bounds.held(day).isPresent())),
            Line.of(
                "Bound withdrawn",
                Pen.dotted(WITHDRAWN),
                claims.apply(day -> bounds.held(day).isEmpty() && !broken.get(day))),
            Line.of("Bound exceeded", Pen.solid(WITHDRAWN), claims.apply(broken::get)))
        .filter(line -> line.curve().hasValues())
        .forEach(line -> layers.add(line.withPoints()));
    return Figure.of(run.strategy(), days, Axis.amount("Deaths still to come"), layers);
  }

  private List<Stack.Part> parts(IntFunction<Curve> values) {
    return IntStream.range(0, scenario().size())
        .mapToObj(k -> new Stack.Part(
            scenario().groups().get(k).name(), Palette.group(scenario(), k), values.apply(k)))
        .toList();
  }

  private boolean isStacked() {
    return scenario().size() > Stack.MOST_KEYS;
  }

  private String stackNote() {
    return isStacked() ? "The groups are stacked, so the upper edge is the total." : "";
  }

  private Scenario scenario() {
    return comparison.scenario();
  }
}
