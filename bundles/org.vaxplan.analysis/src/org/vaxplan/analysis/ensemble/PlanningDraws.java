package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;

/** Draws of a scenario's uncertainty for a planner. No ensemble draws the same inputs, whatever its seed; both choose among the same draws of a fit. */
public final class PlanningDraws {
  private PlanningDraws() {}

  /** A centred Latin hypercube (the middle of each stratum) of so many variants, less those that cannot be run. */
  public static List<Scenario> of(Scenario nominal, int count) {
    List<VariedParameter> parameters = new ArrayList<>();
    List<Distribution> distributions = new ArrayList<>();
    for (Uncertainty.Input input : nominal.uncertainty().inputs()) {
      for (List<String> groups : input.drawnFor(nominal)) {
        parameters.add(
            new VariedParameter(input.parameter(), input.isFactor(), groups, input.doses()));
        distributions.add(input.distribution());
      }
    }
    List<Scenario> variants = new ArrayList<>();
    for (int draw = 0; draw < count; draw++) {
      List<Double> numbers = new ArrayList<>();
      for (int i = 0; i < parameters.size(); i++) {
        int stratum = strata(parameters.get(i).name(), count).of(draw);
        numbers.add(distributions.get(i).quantile((stratum + 0.5) / count));
      }
      int index = draw;
      valid(() -> new Variant(strata("fit", count).fitDraw(nominal, index), parameters, numbers))
          .ifPresent(variants::add);
    }
    return variants;
  }

  private static LatinHypercube strata(String name, int count) {
    return new LatinHypercube(Seeds.derive(0, "planning " + name), count);
  }

  private static Optional<Scenario> valid(Supplier<Variant> making) {
    try {
      Scenario variant = making.get().scenario();
      Epidemic.of(variant).withoutVaccination();
      return Optional.of(variant);
    } catch (InvalidInputException invalid) {
      return Optional.empty();
    }
  }
}
