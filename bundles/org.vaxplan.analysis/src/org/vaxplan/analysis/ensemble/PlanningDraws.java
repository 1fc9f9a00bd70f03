package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;

/** Draws of a scenario's uncertainty for a planner. No ensemble makes the same ones, whatever its seed. */
public final class PlanningDraws {
  private PlanningDraws() {}

  /** A Latin hypercube of so many variants, less those that cannot be run. */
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
    return IntStream.range(0, count)
        .mapToObj(draw -> IntStream.range(0, parameters.size())
            .mapToObj(i -> distributions
                .get(i)
                .quantile(new LatinHypercube(
                        Seeds.derive(0, "planning " + parameters.get(i).name()), count)
                    .share(draw)))
            .toList())
        .flatMap(numbers -> variant(nominal, parameters, numbers).stream())
        .toList();
  }

  private static Optional<Scenario> variant(
      Scenario nominal, List<VariedParameter> parameters, List<Double> numbers) {
    try {
      Scenario variant = new Variant(nominal, parameters, numbers).scenario();
      Epidemic.of(variant).withoutVaccination();
      return Optional.of(variant);
    } catch (InvalidInputException invalid) {
      return Optional.empty();
    }
  }
}
