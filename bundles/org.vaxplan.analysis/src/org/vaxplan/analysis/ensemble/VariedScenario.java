package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;

/**
 * A scenario with some numbers set, as one cell of a sweep has them.
 *
 * @param scenario the changed scenario
 * @param warnings what had to be capped or raised to keep it valid
 */
public record VariedScenario(Scenario scenario, List<String> warnings) {
  /** Copies the warnings. */
  public VariedScenario {
    warnings = List.copyOf(warnings);
  }

  /**
   * Applies settings such as {@code dailyCapacity=20000} or {@code afterDays@mRNA:2=42}.
   *
   * @throws InvalidInputException if one is at fault; its text is the place
   */
  public static VariedScenario of(Scenario scenario, List<String> settings) {
    if (settings.isEmpty()) {
      return new VariedScenario(scenario, List.of());
    }
    List<VariedParameter> parameters = new ArrayList<>();
    List<Double> numbers = new ArrayList<>();
    List<Uncertainty.Input> inputs = new ArrayList<>();
    for (String setting : settings) {
      try {
        SweepAxis axis = parse(setting);
        Uncertainty.Input input = axis.varied().fixedAt(axis.numbers().get(0));
        scenario.toBuilder()
            .uncertainty(Uncertainty.NONE.withInputs(List.of(input)))
            .build();
        inputs.add(input);
        checkNoClash(scenario, inputs);
        parameters.add(axis.varied());
        numbers.add(axis.numbers().get(0));
      } catch (InvalidInputException invalid) {
        throw new InvalidInputException(setting, invalid.problem());
      }
    }
    Variant variant = new Variant(scenario, parameters, numbers);
    return new VariedScenario(variant.scenario(), variant.warnings());
  }

  private static SweepAxis parse(String setting) {
    String number = setting.substring(setting.lastIndexOf('=') + 1);
    if (!setting.contains("=") || number.contains(",") || number.contains(":")) {
      throw new InvalidInputException(
          "",
          "this is not a name with one number. Write it as in r0=1.2, with a decimal point and no thousands separator.");
    }
    return SweepAxis.parse(setting);
  }

  private static void checkNoClash(Scenario scenario, List<Uncertainty.Input> inputs) {
    try {
      scenario.toBuilder().uncertainty(Uncertainty.NONE.withInputs(inputs)).build();
    } catch (InvalidInputException clash) {
      throw new InvalidInputException(
          "",
          "an earlier setting changes the same number. Keep one, or give them different groups or vaccines.");
    }
  }
}
