package org.vaxplan.store.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/**
 * A figure that sums a run up. The constants are the same in every scenario, and each of a scenario's outcomes
 * adds its own. Two measures are equal if their keys are.
 */
public final class Measure {
  /** From the start of vaccination. */
  public static final Measure DEATHS =
      always("deaths", "Deaths", Outcomes::deaths).meaning("From the first doses to the last day.");

  /** From day 0. */
  public static final Measure TOTAL_DEATHS =
      always("totalDeaths", "Deaths from day 0", Outcomes::totalDeaths);

  /** New infections. */
  public static final Measure INFECTIONS = always("infections", "Infections", Outcomes::infections)
      .meaning("From the first doses to the last day.");

  /** The infected, summed over the days. */
  public static final Measure INFECTED_DAYS = always(
          "infectedDays", "Infected-days", Outcomes::infectedDays)
      .meaning("The people infected on each day, added up.");

  /** Doses delivered. */
  public static final Measure DOSES = always("doses", "Doses", Outcomes::doses);

  /** Days from the start of vaccination; absent if never. */
  public static final Measure ERADICATION_DAYS = optional(
          "eradicationDays",
          "Days to end",
          outcomes -> outcomes.eradicationDays().stream().asDoubleStream().findFirst())
      .meaning("From the first doses until no group has one person infected.");

  /** The guarantee on the first day; absent if there is none. */
  public static final Measure DEATH_BOUND = new Measure(
          "deathBound", "Bound", Run.Completed::deathBound)
      .meaning("The most deaths from the first doses on, as the strategy guaranteed on that day.");

  /** Absent without intensive care in the scenario. */
  public static final Measure PEAK_ICU = optional("peakIcu", "Peak ICU", Outcomes::peakIcu)
      .meaning("The most patients in intensive care on one day.")
      .noun("ICU patients at the peak")
      .needing(scenario -> scenario.icu().isPresent());

  /** Bed-days beyond the beds; absent without intensive care in the scenario. */
  public static final Measure ICU_OVERFLOW = optional(
          "icuOverflow", "ICU overflow", Outcomes::icuOverflow)
      .noun("ICU bed-days too many")
      .needing(scenario -> scenario.icu().isPresent());

  /** The most infected on one day. */
  public static final Measure PEAK_INFECTED =
      always("peakInfected", "Peak infected", Outcomes::peakInfected).noun("infected at the peak");

  /** Absent unless every group has a life expectancy. */
  public static final Measure YEARS_OF_LIFE_LOST = optional(
          "yearsOfLifeLost", "Life-years lost", Outcomes::yearsOfLifeLost)
      .meaning("Deaths, weighted by life expectancy.")
      .needing(Scenario::hasLifeExpectancy);

  /** On the last day. */
  public static final Measure FINAL_REFF = always(
          "finalReff", "Final R_eff", Outcomes::finalReproduction)
      .meaning("New cases per case on the last day; above 1, the epidemic can return.");

  /** After the last day. */
  public static final Measure LATER_DEATHS = always(
          "laterDeaths", "Later deaths", Outcomes::laterDeaths)
      .meaning("After the last day, when no more doses are given.");

  /** From day 0, with the later ones. */
  public static final Measure ALL_DEATHS = always("allDeaths", "All deaths", Outcomes::allDeaths)
      .meaning("From the scenario's start, with the later ones.")
      .noun("deaths in all");

  /** 1 if the run misses its own deadline and 0 if it meets it; absent if it has none. */
  public static final Measure MISSED_DEADLINE = new Measure(
      "missedDeadline",
      "Missed deadline",
      run -> run.deadline().stream()
          .mapToDouble(days -> run.missesDeadline() ? 1 : 0)
          .findFirst());

  /** Before the start of vaccination. */
  public static final Measure EARLIER_DEATHS = always(
          "earlierDeaths", "Earlier deaths", outcomes -> outcomes.totalDeaths() - outcomes.deaths())
      .meaning("Before the first doses, so that no strategy can change them.")
      .needing(scenario -> scenario.vaccination().startDay() > 0);

  /** The most people who wait too long for a later dose on one day. */
  public static final Measure OVERDUE = new Measure(
          "overdue", "Overdue", run -> OptionalDouble.of(run.course().overdue()))
      .meaning("The most people who, on one day, have waited too long for a later dose.")
      .noun("people overdue")
      .needing(scenario -> scenario.vaccination().vaccines().stream()
          .flatMap(vaccine -> vaccine.doses().stream())
          .anyMatch(dose -> dose.withinDays().isPresent()));

  /** Of the doses and the outcomes' cases; absent without economics, as are the next two. */
  public static final Measure COST = optional("cost", "Cost", Outcomes::cost)
      .meaning("Of the doses and of the care for the cases.")
      .needing(Measure::hasEconomics);

  /** To deaths and cases. */
  public static final Measure QALYS_LOST = optional("qalysLost", "QALYs lost", Outcomes::qalysLost)
      .meaning("The years in full health that deaths and illness take.")
      .noun("QALYs lost")
      .needing(Measure::hasEconomics);

  /** Against no vaccination. */
  public static final Measure NET_BENEFIT = optional(
          "netBenefit", "Net benefit", Outcomes::netBenefit)
      .meaning("The worth of the QALYs saved, less the cost added, against no vaccination.")
      .needing(Measure::hasEconomics);

  /** The lowest ratio of a region's share of the doses to its share of the people. */
  public static final Measure LEAST_SHARE = new Measure(
          "leastShare", "Least share", run -> OptionalDouble.of(run.course().leastShare()))
      .meaning("The doses per person of the region that gets fewest, as a share of the nation's.")
      .needing(scenario -> scenario.regionCount() > 1);

  /** Those of release 1.0. Their columns keep their places in every CSV, and later ones follow the rest. */
  public static final List<Measure> FIRST = List.of(
      DEATHS,
      TOTAL_DEATHS,
      INFECTIONS,
      INFECTED_DAYS,
      DOSES,
      ERADICATION_DAYS,
      DEATH_BOUND,
      PEAK_ICU,
      ICU_OVERFLOW,
      PEAK_INFECTED,
      YEARS_OF_LIFE_LOST,
      FINAL_REFF);

  /** Those of release 1.1. */
  public static final List<Measure> ADDED = List.of(LATER_DEATHS, ALL_DEATHS, MISSED_DEADLINE);

  private final String key;
  private final String title;
  private final String noun;
  private final String meaning;
  private final Predicate<Scenario> applies;
  private final Function<Run.Completed, OptionalDouble> value;

  private Measure(String key, String title, Function<Run.Completed, OptionalDouble> value) {
    this(key, title, title.toLowerCase(Locale.ROOT), "", scenario -> true, value);
  }

  private Measure(
      String key,
      String title,
      String noun,
      String meaning,
      Predicate<Scenario> applies,
      Function<Run.Completed, OptionalDouble> value) {
    this.key = key;
    this.title = title;
    this.noun = noun;
    this.meaning = meaning;
    this.applies = applies;
    this.value = value;
  }

  /** Those that every file has a column for: the {@link #FIRST} and the {@link #ADDED}. */
  public static Measure[] values() {
    return Stream.concat(FIRST.stream(), ADDED.stream()).toArray(Measure[]::new);
  }

  /** The {@link #values}, and then the {@link #further} ones. */
  public static List<Measure> all(Scenario scenario) {
    return Stream.concat(Stream.of(values()), further(scenario).stream()).toList();
  }

  /** Those that a file has a column for only if the scenario uses them. */
  public static List<Measure> further(Scenario scenario) {
    List<Measure> measures = new ArrayList<>(List.of(OVERDUE));
    for (HealthOutcome outcome : scenario.outcomes()) {
      measures.addAll(List.of(total(outcome.name()), peak(outcome.name())));
      outcome.beds().ifPresent(beds -> measures.add(overflow(outcome.name())));
    }
    measures.addAll(List.of(COST, QALYS_LOST, NET_BENEFIT, LEAST_SHARE));
    return measures.stream().filter(measure -> measure.appliesTo(scenario)).toList();
  }

  /** An outcome's cases in all. */
  public static Measure total(String outcome) {
    return ofOutcome(
            "total",
            capitalised(outcome),
            outcome,
            (outcomes, o) -> OptionalDouble.of(outcomes.total(o)))
        .noun(outcome);
  }

  /** The most people in care with an outcome on one day. */
  public static Measure peak(String outcome) {
    return ofOutcome(
            "peak",
            "Peak " + outcome,
            outcome,
            (outcomes, o) -> OptionalDouble.of(outcomes.peak(o)))
        .meaning("The most in care on one day.")
        .noun(outcome + " in care at the peak");
  }

  /** An outcome's bed-days beyond its beds. */
  public static Measure overflow(String outcome) {
    return ofOutcome("overflow", capitalised(outcome) + " overflow", outcome, Outcomes::overflow)
        .noun("bed-days too many for " + outcome);
  }

  /** The measure that a planner's {@code objective} stands for, if the scenario has it. */
  public static Optional<Measure> ofObjective(String objective, Scenario scenario) {
    Measure measure = switch (objective.toLowerCase(Locale.ROOT)) {
      case "deaths" -> ALL_DEATHS;
      case "infections" -> INFECTIONS;
      case "life-years" -> YEARS_OF_LIFE_LOST;
      case "qalys" -> QALYS_LOST;
      case "net-benefit" -> NET_BENEFIT;
      default ->
        total(scenario.allOutcomes().stream()
            .map(HealthOutcome::name)
            .filter(objective::equalsIgnoreCase)
            .findFirst()
            .orElse(objective));
    };
    return Optional.of(measure).filter(found -> found.appliesTo(scenario));
  }

  /** The name in JSON and CSV; an outcome's is as in {@code total:admissions}. */
  public String key() {
    return key;
  }

  /** The heading of its column. */
  public String title() {
    return title;
  }

  /** The measure as the subject of a sentence, such as {@code deaths in all}. */
  public String noun() {
    return noun;
  }

  /** What it counts, as a sentence; empty where the title says all. */
  public String meaning() {
    return meaning;
  }

  /** The figure, unrounded; a failed run has none. */
  public OptionalDouble of(Run run) {
    return run instanceof Run.Completed completed ? value.apply(completed) : OptionalDouble.empty();
  }

  /** The figure as tables show it. People are whole, and the three parts of all deaths add up to it. */
  public String text(Run run) {
    OptionalDouble figure = of(run);
    if (figure.isEmpty()) {
      return this == ERADICATION_DAYS && run instanceof Run.Completed ? "never" : "-";
    }
    if (this == DEATHS || this == LATER_DEATHS) {
      return Numbers.grouped(
          this == DEATHS
              ? TOTAL_DEATHS.whole(run) - EARLIER_DEATHS.whole(run)
              : ALL_DEATHS.whole(run) - TOTAL_DEATHS.whole(run),
          0);
    }
    double number = figure.getAsDouble();
    return Numbers.grouped(
        this == DEATH_BOUND ? Math.ceil(number) : number,
        this == FINAL_REFF || this == LEAST_SHARE ? 2 : 0);
  }

  /**
   * Whether a table marks its best figure. A bound is a promise and not an outcome. Giving no doses, and
   * letting the epidemic run its course early, would be the best by the others that are left out.
   */
  public boolean isRanked() {
    return !List.of(DEATH_BOUND, DOSES, LATER_DEATHS, FINAL_REFF, OVERDUE, COST, LEAST_SHARE)
        .contains(this);
  }

  /** Whether the highest figure is the best, and not the lowest. */
  public boolean isMoreBetter() {
    return this == NET_BENEFIT || this == LEAST_SHARE;
  }

  /** Orders runs from the best to the worst; those without a figure come last. */
  public Comparator<Run> bestFirst() {
    return Comparator.comparingDouble(run -> of(run).stream()
        .map(figure -> isMoreBetter() ? -figure : figure)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY));
  }

  /** Whether the scenario has what this figure needs. */
  public boolean appliesTo(Scenario scenario) {
    return applies.test(scenario);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure measure && key.equals(measure.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }

  private long whole(Run run) {
    return Math.round(of(run).orElseThrow());
  }

  private Measure meaning(String sentence) {
    return new Measure(key, title, noun, sentence, applies, value);
  }

  private Measure noun(String words) {
    return new Measure(key, title, words, meaning, applies, value);
  }

  private Measure needing(Predicate<Scenario> test) {
    return new Measure(key, title, noun, meaning, test, value);
  }

  private static Measure always(String key, String title, ToDoubleFunction<Outcomes> value) {
    return optional(key, title, outcomes -> OptionalDouble.of(value.applyAsDouble(outcomes)));
  }

  private static Measure optional(
      String key, String title, Function<Outcomes, OptionalDouble> value) {
    return new Measure(key, title, run -> value.apply(run.outcomes()));
  }

  private static Measure ofOutcome(
      String what, String title, String name, BiFunction<Outcomes, Integer, OptionalDouble> value) {
    return optional(
            what + ":" + name,
            title,
            outcomes -> outcomes.names().contains(name)
                ? value.apply(outcomes, outcomes.names().indexOf(name))
                : OptionalDouble.empty())
        .needing(scenario ->
            scenario.allOutcomes().stream().anyMatch(each -> each.name().equals(name)));
  }

  private static String capitalised(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static boolean hasEconomics(Scenario scenario) {
    return scenario.economics().isPresent();
  }
}
