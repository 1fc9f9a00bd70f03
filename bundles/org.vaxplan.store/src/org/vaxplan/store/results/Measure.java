package org.vaxplan.store.results;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/** The figures that sum a run up, in the order that files show them. */
public enum Measure {
  /** From the start of vaccination. */
  DEATHS("deaths", "Deaths", 1, run -> OptionalDouble.of(run.outcomes().deaths())),
  /** From day 0. */
  TOTAL_DEATHS(
      "totalDeaths",
      "Deaths from day 0",
      1,
      run -> OptionalDouble.of(run.outcomes().totalDeaths())),
  /** New infections. */
  INFECTIONS(
      "infections", "Infections", 0, run -> OptionalDouble.of(run.outcomes().infections())),
  /** The infected, summed over the days. */
  INFECTED_DAYS(
      "infectedDays",
      "Infected-days",
      0,
      run -> OptionalDouble.of(run.outcomes().infectedDays())),
  /** Doses delivered. */
  DOSES("doses", "Doses", 0, run -> OptionalDouble.of(run.outcomes().doses())),
  /** Days from the start of vaccination; absent if never. */
  ERADICATION_DAYS(
      "eradicationDays",
      "Days to end",
      0,
      run -> run.outcomes().eradicationDays().stream().asDoubleStream().findFirst()),
  /** The guarantee on the first day; absent if there is none. */
  DEATH_BOUND("deathBound", "Bound", 1, Run.Completed::deathBound),
  /** Absent without intensive care in the scenario. */
  PEAK_ICU("peakIcu", "Peak ICU", 0, run -> run.outcomes().peakIcu()),
  /** Bed-days beyond the beds; absent without intensive care in the scenario. */
  ICU_OVERFLOW("icuOverflow", "ICU overflow", 0, run -> run.outcomes().icuOverflow()),
  /** The most infected on one day. */
  PEAK_INFECTED(
      "peakInfected",
      "Peak infected",
      0,
      run -> OptionalDouble.of(run.outcomes().peakInfected())),
  /** Absent unless every group has a life expectancy. */
  YEARS_OF_LIFE_LOST(
      "yearsOfLifeLost", "Life-years lost", 0, run -> run.outcomes().yearsOfLifeLost()),
  /** On the last day. */
  FINAL_REFF(
      "finalReff", "Final R_eff", 2, run -> OptionalDouble.of(run.outcomes().finalReproduction())),
  /** After the last day. */
  LATER_DEATHS(
      "laterDeaths", "Later deaths", 1, run -> OptionalDouble.of(run.outcomes().laterDeaths())),
  /** From day 0, with the later ones: the figure that tables lead with. */
  ALL_DEATHS(
      "allDeaths", "All deaths", 1, run -> OptionalDouble.of(run.outcomes().allDeaths())),
  /** 1 if the run misses its own deadline and 0 if it meets it; absent if it has none. */
  MISSED_DEADLINE(
      "missedDeadline",
      "Missed deadline",
      0,
      run -> run.deadline().stream()
          .mapToDouble(days -> run.missesDeadline() ? 1 : 0)
          .findFirst());

  /** Those of release 1.0. Their columns keep their places in every CSV, and later ones follow the rest. */
  public static final List<Measure> FIRST = List.of(values()).subList(0, LATER_DEATHS.ordinal());

  /** The others. */
  public static final List<Measure> ADDED =
      List.of(values()).subList(FIRST.size(), values().length);

  private final String key;
  private final String title;
  private final int decimals;
  private final Function<Run.Completed, OptionalDouble> value;

  Measure(String key, String title, int decimals, Function<Run.Completed, OptionalDouble> value) {
    this.key = key;
    this.title = title;
    this.decimals = decimals;
    this.value = value;
  }

  /** The name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** The heading of its column. */
  public String title() {
    return title;
  }

  /** The measure as the subject of a sentence, such as {@code deaths in all}. */
  public String noun() {
    return switch (this) {
      case ALL_DEATHS -> "deaths in all";
      case PEAK_ICU -> "ICU patients at the peak";
      case ICU_OVERFLOW -> "ICU bed-days too many";
      case PEAK_INFECTED -> "infected at the peak";
      default -> title.toLowerCase(Locale.ROOT);
    };
  }

  /** What it counts, as a sentence; empty where the title says all. */
  public String meaning() {
    return switch (this) {
      case INFECTED_DAYS -> "The people infected on each day, added up.";
      case PEAK_ICU -> "The most patients in intensive care on one day.";
      case ERADICATION_DAYS -> "From the start of vaccination to eradication.";
      case FINAL_REFF -> "New cases per case on the last day; above 1, the epidemic can return.";
      case DEATH_BOUND -> "The most deaths, as guaranteed on the first day.";
      default -> "";
    };
  }

  /** The figure, unrounded; a failed run has none. */
  public OptionalDouble of(Run run) {
    return run instanceof Run.Completed completed ? value.apply(completed) : OptionalDouble.empty();
  }

  /** The figure as tables show it. */
  public String text(Run run) {
    OptionalDouble figure = of(run);
    if (figure.isPresent()) {
      return Numbers.grouped(figure.getAsDouble(), decimals);
    }
    return this == ERADICATION_DAYS && run instanceof Run.Completed ? "never" : "-";
  }

  /**
   * Whether a table marks its lowest figure as the best. A bound is a promise and not an outcome. Giving no
   * doses, and letting the epidemic run its course early, would be the best by the other three.
   */
  public boolean isRanked() {
    return this != DEATH_BOUND && this != DOSES && this != LATER_DEATHS && this != FINAL_REFF;
  }

  /** Whether the scenario has what this figure needs. */
  public boolean appliesTo(Scenario scenario) {
    return switch (this) {
      case PEAK_ICU, ICU_OVERFLOW -> scenario.icu().isPresent();
      case YEARS_OF_LIFE_LOST -> scenario.hasLifeExpectancy();
      default -> true;
    };
  }
}
