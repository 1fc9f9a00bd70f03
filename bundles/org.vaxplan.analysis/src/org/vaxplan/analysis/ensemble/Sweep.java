package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * One or two parameters over a grid. Each cell is a comparison in which the strategies know the
 * cell's values; the scenario's uncertainty plays no part. Cells are indexed row by row.
 *
 * @param scenario what is varied
 * @param strategies with their options, as typed
 * @param axes the rows and, if there is a second, the columns
 */
public record Sweep(Scenario scenario, List<String> strategies, List<SweepAxis> axes)
    implements Experiment {
  /** The strategies when the user names none: the rules that need no options, and an optimiser. */
  public static final List<String> DEFAULT_STRATEGIES =
      List.of("oldest-first", "proportional", "most-contacts-first", "optimal");

  /** The ids of the strategies that optimise; all others count as rules. */
  static final Set<String> OPTIMISERS = Set.of("mpc", "optimal", "phases");

  /** Checks that the axes suit the scenario and each other. */
  public Sweep {
    strategies = StrategyLabels.checked(strategies);
    axes = List.copyOf(axes);
    if (axes.isEmpty() || axes.size() > 2) {
      throw new InvalidInputException(
          "", "a sweep cannot vary " + axes.size() + " parameters. Give one or two.");
    }
    List<Uncertainty.Input> inputs = new ArrayList<>();
    for (SweepAxis axis : axes) {
      Uncertainty.Input input = axis.varied().fixedAt(axis.numbers().get(0));
      inputs.add(input);
      misfit(scenario, List.of(input)).ifPresent(problem -> {
        throw new InvalidInputException(axis.varied().name(), problem);
      });
    }
    if (misfit(scenario, inputs).isPresent()) {
      throw new InvalidInputException(
          "", "both axes set the same thing. Vary two parameters, or different groups.");
    }
  }

  /** Those of its strategies that count as optimisers unless the user says otherwise. */
  public List<String> defaultOptimisers() {
    return strategies.stream()
        .filter(strategy -> OPTIMISERS.contains(StrategySpec.parse(strategy).id()))
        .toList();
  }

  /** The number of rows. */
  public int rows() {
    return axes.get(0).numbers().size();
  }

  /** The number of columns; 1 where one parameter is varied. */
  public int columns() {
    return axes.size() == 1 ? 1 : axes.get(1).numbers().size();
  }

  @Override
  public int size() {
    return rows() * columns();
  }

  @Override
  public String noun() {
    return "cell";
  }

  @Override
  public List<VariedParameter> parameters() {
    return axes.stream().map(SweepAxis::varied).toList();
  }

  @Override
  public List<Double> numbers(int index) {
    double row = axes.get(0).numbers().get(index / columns());
    return axes.size() == 1
        ? List.of(row)
        : List.of(row, axes.get(1).numbers().get(index % columns()));
  }

  @Override
  public RunSetup setting(int index, Scenario variant) {
    return RunSetup.of(variant);
  }

  @Override
  public int withCurves() {
    return 0;
  }

  /** The rules on what can be drawn together are those on what can be varied together. */
  private static Optional<String> misfit(Scenario scenario, List<Uncertainty.Input> inputs) {
    try {
      scenario.toBuilder().uncertainty(Uncertainty.NONE.withInputs(inputs)).build();
      return Optional.empty();
    } catch (InvalidInputException invalid) {
      return Optional.of(invalid.problem());
    }
  }
}
