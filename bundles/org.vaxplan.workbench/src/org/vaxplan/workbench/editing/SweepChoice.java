package org.vaxplan.workbench.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.vaxplan.analysis.ensemble.SweepAxis;
import org.vaxplan.analysis.ensemble.VariedParameter;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.DoseChoice;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccine;

/**
 * Something that a sweep can vary, with a range around a scenario's own value to start from.
 *
 * @param varied the parameter
 */
public record SweepChoice(VariedParameter varied) {
  /** The first choice for the rows. */
  public static final SweepChoice R0 = of(Parameter.R0, false, DoseChoice.ALL);

  /** The first choice for the columns. */
  public static final SweepChoice DAILY_CAPACITY =
      of(Parameter.DAILY_CAPACITY, false, DoseChoice.ALL);

  /** The numbers on an axis at first. */
  public static final int STEPS = 5;

  /** These differ between groups or days, so they are multiplied and not set. */
  private static final Set<Parameter> FACTORS = Set.of(
      Parameter.TRANSMISSION,
      Parameter.RECOVERY_RATE,
      Parameter.DEATH_RATE,
      Parameter.INFECTED,
      Parameter.EXPOSED,
      Parameter.IMMUNE,
      Parameter.DELIVERIES,
      Parameter.COST,
      Parameter.BUDGET,
      Parameter.RISK,
      Parameter.DELAY_DAYS,
      Parameter.STAY_DAYS,
      Parameter.BEDS,
      Parameter.CASE_COST,
      Parameter.QALYS,
      Parameter.QALY_VALUE);

  /** These change how the model is worked out or how a plan is rounded, and are nothing to study. */
  private static final Set<Parameter> LEFT_OUT = Set.of(
      Parameter.BATCH,
      Parameter.STEPS_PER_DAY,
      Parameter.LATENT_STAGES,
      Parameter.INFECTIOUS_STAGES,
      Parameter.DEATH_DELAY_STAGES,
      Parameter.DELAY_STAGES);

  /** What the scenario has to vary: for all vaccines together, and then for each of several. */
  public static List<SweepChoice> offered(Scenario scenario) {
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    Stream<DoseChoice> each = vaccines.stream()
        .filter(vaccine -> vaccines.size() > 1)
        .map(vaccine -> new DoseChoice(Optional.of(vaccine.name()), OptionalInt.empty()));
    return Stream.concat(Stream.of(DoseChoice.ALL), each)
        .flatMap(doses -> Stream.of(Parameter.values())
            .filter(parameter -> !LEFT_OUT.contains(parameter))
            .filter(parameter -> parameter.isOfVaccines() || doses.equals(DoseChoice.ALL))
            .map(parameter -> of(parameter, FACTORS.contains(parameter), doses)))
        .filter(choice -> choice.appliesTo(scenario))
        .toList();
  }

  /** Its name in the list. */
  public String title() {
    String name = switch (varied.parameter()) {
      case DAILY_CAPACITY -> FieldNames.label("dailyCapacity");
      case START_DAY -> "First doses on day";
      case STOCK -> FieldNames.label("stock");
      default ->
        new VariedParameter(varied.parameter(), false, varied.groups(), varied.doses()).heading();
    };
    return name + (varied.isFactor() ? " \u00d7" : "");
  }

  /** The first and the last number to offer, as text. */
  public List<String> range(Scenario scenario) {
    return suggested(scenario).stream().map(NumberStyle::grouped).toList();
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
      throw new InvalidInputException(title(), invalid.problem());
    }
  }

  private static SweepChoice of(Parameter parameter, boolean isFactor, DoseChoice doses) {
    return new SweepChoice(new VariedParameter(parameter, isFactor, List.of(), doses));
  }

  private boolean appliesTo(Scenario scenario) {
    Uncertainty.Input probe = new Uncertainty.Input(
        varied.parameter(),
        varied.isFactor(),
        Distribution.fixed(1),
        List.of(),
        false,
        varied.doses());
    try {
      scenario.toBuilder()
          .uncertainty(Uncertainty.NONE.withInputs(List.of(probe)))
          .build();
    } catch (InvalidInputException nothingToVary) {
      return false;
    }
    return varied.parameter() != Parameter.IMMUNE
        || scenario.groups().stream().anyMatch(group -> group.immune() > 0);
  }

  private List<Double> suggested(Scenario scenario) {
    if (varied.isFactor()) {
      boolean drivesR0 = varied.parameter() == Parameter.TRANSMISSION
          || varied.parameter() == Parameter.RECOVERY_RATE;
      return drivesR0 ? List.of(0.9, 1.05) : List.of(0.5, 1.5);
    }
    double people = scenario.groups().stream().mapToDouble(Group::population).sum();
    return switch (varied.parameter()) {
      case R0 -> around(Epidemic.of(scenario).basicReproduction(), 0.1);
      case DAILY_CAPACITY -> around(scenario.vaccination().dailyCapacity(), 0.6);
      case START_DAY -> startDays(scenario);
      case STOCK -> around(people / 2, 0.8);
      case LATENT_DAYS -> List.of(1.0, 9.0);
      case DEATH_DELAY_DAYS, DAYS_TO_PROTECTION -> List.of(7.0, 35.0);
      case AFTER_DAYS -> List.of(21.0, 105.0);
      case IMMUNITY_DAYS, PROTECTION_DAYS -> List.of(180.0, 900.0);
      case IMPORTED_PER_DAY -> List.of(0.0, 100.0);
      case TRANSMISSION_EFFICACY -> List.of(0.0, 0.8);
      case WITHIN_DAYS -> List.of(28.0, 112.0);
      case DAILY_REACH -> List.of(0.01, 0.05);
      case WASTAGE, AMPLITUDE -> List.of(0.0, 0.2);
      case FAIR_SHARE -> List.of(0.0, 1.0);
      case PEAK_DAY -> List.of(0.0, 280.0);
      case DISCOUNT_RATE -> List.of(0.0, 0.06);
      default -> List.of(0.6, 1.0);
    };
  }

  private double read(String text) {
    boolean counts = !varied.isFactor()
        && varied
            .parameter()
            .declaration()
            .filter(key -> SheetColumn.of(key).kind() == SheetColumn.Kind.COUNT)
            .isPresent();
    return counts ? NumberStyle.count(text) : NumberStyle.number(text);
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
