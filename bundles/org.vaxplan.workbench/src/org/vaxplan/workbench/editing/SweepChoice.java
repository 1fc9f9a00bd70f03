package org.vaxplan.workbench.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Parameter;

/** What a sweep can vary, each with a range around a scenario's own value to start from. */
public enum SweepChoice {
  /** Set directly. */
  R0("R0", Parameter.R0, false, scenario -> around(Epidemic.of(scenario).basicReproduction(), 0.1)),
  /** Set directly. */
  DAILY_CAPACITY(
      "Doses a day",
      Parameter.DAILY_CAPACITY,
      false,
      scenario -> around(scenario.vaccination().dailyCapacity(), 0.6)),
  /** Set directly. */
  START_DAY("First doses on day", Parameter.START_DAY, false, SweepChoice::startDays),
  /** Set directly. */
  STOCK(
      "Doses in all",
      Parameter.STOCK,
      false,
      scenario ->
          around(scenario.groups().stream().mapToDouble(Group::population).sum() / 2, 0.8)),
  /** The same for all groups. */
  EFFICACY("Vaccine efficacy", Parameter.EFFICACY, false, scenario -> List.of(0.6, 1.0)),
  /** The same for all groups. */
  UPTAKE("Vaccine uptake", Parameter.UPTAKE, false, scenario -> List.of(0.6, 1.0)),
  /** A factor on each group's. */
  DEATH_RATE("Death rates \u00d7", Parameter.DEATH_RATE, true, scenario -> List.of(0.5, 1.5)),
  /** A factor on each group's. */
  INFECTED("Infected on day 0 \u00d7", Parameter.INFECTED, true, scenario -> List.of(0.5, 1.5));

  /** The numbers on an axis at first. */
  public static final int STEPS = 5;

  private final String title;
  private final VariedParameter varied;
  private final Function<Scenario, List<Double>> range;

  SweepChoice(
      String title, Parameter parameter, boolean isFactor, Function<Scenario, List<Double>> range) {
    this.title = title;
    this.varied = new VariedParameter(parameter, isFactor, List.of());
    this.range = range;
  }

  /** Its name in the list. */
  public String title() {
    return title;
  }

  /** The first and the last number to offer, as text. */
  public List<String> range(Scenario scenario) {
    return range.apply(scenario).stream().map(NumberStyle::grouped).toList();
  }

  /**
   * The axis for what was typed.
   *
   * @throws InvalidInputException if a number is at fault
   */
  public SweepAxis axis(String from, String to, int steps) {
    try {
      return SweepAxis.evenly(varied, read(from), read(to), steps);
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(title, invalid.problem());
    }
  }

  private double read(String text) {
    return this == DAILY_CAPACITY || this == STOCK || this == START_DAY
        ? NumberStyle.count(text)
        : NumberStyle.number(text);
  }

  /** Round steps, so that the axis reads well. */
  private static List<Double> around(double value, double share) {
    BigDecimal step =
        new BigDecimal((value > 0 ? value : 1) * share * 2 / (STEPS - 1), new MathContext(1));
    BigDecimal middle = BigDecimal.valueOf(value).setScale(step.scale(), RoundingMode.HALF_UP);
    BigDecimal half = step.multiply(BigDecimal.valueOf(STEPS / 2));
    BigDecimal first = middle.subtract(half).max(step);
    return List.of(first.doubleValue(), first.add(half).add(half).doubleValue());
  }

  private static List<Double> startDays(Scenario scenario) {
    int step = Math.max(1, Math.min(10, scenario.days() / (2 * STEPS)));
    int first = Math.max(
        0,
        Math.min(
            scenario.vaccination().startDay() - step * (STEPS / 2),
            scenario.days() - step * STEPS));
    return List.of((double) first, (double) first + step * (STEPS - 1));
  }
}
