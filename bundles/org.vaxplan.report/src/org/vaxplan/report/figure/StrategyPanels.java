package org.vaxplan.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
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

  private static final Colour WITHDRAWN = new Colour(0xE69F00);
  private static final Colour EXCEEDED = new Colour(0xC1272D);

  /** The compartments that the scenario can fill: V only with an imperfect or leaky vaccine. */
  public List<Compartment> compartments() {
    boolean imperfect = scenario().groups().stream().anyMatch(group -> group.efficacy() < 1)
        || !scenario().vaccination().vaccines().isEmpty()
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

  /** One compartment by age, with a line for each {@link GroupBand}. */
  public Panels byAge(Compartment compartment) {
    return new Panels(
        title(compartment) + ", by age",
        GroupBand.note(scenario()).strip(),
        comparison.completed().stream()
            .map(run -> state(run, compartment, run.strategy(), "People"))
            .toList());
  }

  /** Every compartment by age for one run, each on an axis of its own. */
  public Panels states(Run.Completed run) {
    return new Panels(
        "States by age under " + run.strategy(),
        GroupBand.note(scenario()).strip(),
        compartments().stream()
            .map(compartment -> state(
                run,
                compartment,
                title(compartment),
                "People (" + compartment.name().charAt(0) + ")"))
            .toList());
  }

  /** Each day's doses, stacked by age, for each strategy that gives any. */
  public Panels doses() {
    List<Run.Completed> runs = comparison.completed().stream()
        .filter(run -> run.outcomes().doses() > 0)
        .toList();
    String idle = comparison.completed().stream()
        .filter(run -> !runs.contains(run))
        .map(run -> " \u201C" + run.strategy() + "\u201D gives no doses.")
        .collect(Collectors.joining());
    Axis days = RunMarks.campaign(scenario(), runs);
    return new Panels(
        "Doses by age",
        runs.isEmpty()
            ? "None of these strategies gives any doses."
            : "Who is vaccinated on each day." + GroupBand.note(scenario()) + idle,
        runs.stream().map(run -> doses(run, days)).toList());
  }

  /** For each strategy that gave one, its daily bound against the deaths that followed. */
  public Panels bounds() {
    List<Run.Completed> runs =
        comparison.completed().stream().filter(run -> !run.bounds().isEmpty()).toList();
    Axis days = RunMarks.campaign(scenario(), runs);
    return new Panels(
        "The bound on deaths, and what followed",
        runs.isEmpty()
            ? "None of these strategies gave a bound on the deaths to come."
            : "Each day the strategy states the most deaths still to come, if it can."
                + withdrawalNote(runs),
        runs.stream().map(run -> bound(run, days)).toList());
  }

  /** A tight bound can be withdrawn over a sliver of a death, which no reader could see. */
  private static String withdrawalNote(List<Run.Completed> runs) {
    OptionalDouble excess = runs.stream()
        .flatMapToDouble(run -> IntStream.rangeClosed(
                run.course().firstDay(), run.course().lastDay())
            .filter(withdrawn(run.bounds()))
            .mapToDouble(day -> followed(run, day) - run.bounds().claimed(day).orElseThrow()))
        .max();
    if (excess.isEmpty()) {
      return "";
    }
    return " A withdrawn bound counted on doses after vaccination had ended. In the days simulated, "
        + (excess.getAsDouble() > 0
            ? "deaths exceeded such a bound by at most "
                + new BigDecimal(excess.getAsDouble(), new MathContext(2, RoundingMode.UP))
                    .toPlainString()
                + "."
            : "deaths stayed within it all the same.");
  }

  private static IntPredicate withdrawn(Bounds bounds) {
    BitSet broken = bounds.brokenDays();
    return day -> bounds.claimed(day).isPresent() && bounds.held(day).isEmpty() && !broken.get(day);
  }

  private static double followed(Run.Completed run, int day) {
    return run.course().deathsFrom(day);
  }

  private Figure state(Run.Completed run, Compartment compartment, String title, String unit) {
    List<Stack.Part> parts =
        parts(band -> RunMarks.daily(run, state -> band.sum(k -> state.get(compartment, k))));
    List<Layer> layers = new ArrayList<>(RunMarks.eradication(run));
    layers.addAll(RunMarks.firstDoses(scenario()));
    parts.forEach(
        part -> layers.add(Line.of(part.label(), Pen.solid(part.colour()), part.curve())));
    return Figure.of(title, Axis.days(scenario()), Axis.amount(unit), layers);
  }

  private Figure doses(Run.Completed run, Axis days) {
    Trajectory course = run.course();
    List<Layer> layers = new ArrayList<>(RunMarks.eradication(run));
    layers.add(new Stack(
        AGE,
        parts(band -> Curve.daily(
            course.firstDay(), course.lastDay(), day -> band.sum(k -> course.doses(day, k)))),
        true));
    return Figure.of(run.strategy(), days, Axis.amount("Doses a day"), layers);
  }

  private Figure bound(Run.Completed run, Axis days) {
    Trajectory course = run.course();
    Bounds bounds = run.bounds();
    int last = course.lastDay();
    int first =
        Math.min(last, Math.max(course.firstDay(), scenario().vaccination().startDay()));
    Function<IntPredicate, Curve> claims = on -> Curve.daily(
        first, last, day -> on.test(day) ? bounds.claimed(day).orElse(Double.NaN) : Double.NaN);
    List<Layer> layers = new ArrayList<>(RunMarks.eradication(run));
    Curve deaths = Curve.daily(first, last, day -> followed(run, day));
    layers.add(
        new Stack("", List.of(new Stack.Part("Deaths that followed", Colour.AREA, deaths)), false));
    Stream.of(
            Line.of(
                "Bound that held",
                Pen.solid(Colour.INK),
                claims.apply(day -> bounds.held(day).isPresent())),
            Line.of("Bound withdrawn", Pen.dotted(WITHDRAWN), claims.apply(withdrawn(bounds))),
            Line.of("Bound exceeded", Pen.solid(EXCEEDED), claims.apply(bounds.brokenDays()::get)))
        .filter(line -> line.curve().hasValues())
        .forEach(line -> layers.add(line.withPoints()));
    return Figure.of(run.strategy(), days, Axis.amount("Deaths still to come"), layers);
  }

  private List<Stack.Part> parts(Function<GroupBand, Curve> values) {
    return GroupBand.of(scenario()).stream()
        .map(band -> new Stack.Part(band.label(), band.colour(), values.apply(band)))
        .toList();
  }

  private Scenario scenario() {
    return comparison.scenario();
  }
}
