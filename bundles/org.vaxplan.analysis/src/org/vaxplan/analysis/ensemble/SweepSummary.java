package org.vaxplan.analysis.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * What a sweep's cells show.
 *
 * @param sweep what was varied
 * @param shard the part of it that is summed up
 * @param objective the key of the measure that strategies are ranked by; lower is better
 * @param optimisers the strategies that count as optimisers; all others are rules
 * @param cells the shard's, row by row
 * @param remarks the runs' warnings and errors
 */
public record SweepSummary(
    Sweep sweep,
    Shard shard,
    String objective,
    List<String> optimisers,
    List<SweepSummary.Cell> cells,
    List<RecurringWarning> remarks) {

  /**
   * The best of some strategies in one cell.
   *
   * @param strategies all that tie for it, in the order given
   * @param figure their objective
   */
  public record Best(List<String> strategies, double figure) {
    /** Their names, with {@code =} between those that tie. */
    public String label() {
      return String.join(" = ", strategies);
    }

    private static Optional<Best> of(Trial trial, String objective, Predicate<String> among) {
      List<Trial.Result> best = trial.best(objective, among);
      return best.stream()
          .map(result -> result.figure(objective).orElseThrow())
          .min(Comparator.naturalOrder())
          .map(lowest -> new Best(best.stream().map(Trial.Result::strategy).toList(), lowest));
    }
  }

  /**
   * One point of the grid.
   *
   * @param trial its numbers and every strategy's result
   * @param rule the best rule, if any completed
   * @param optimiser the best optimiser, if any completed
   */
  public record Cell(Trial trial, Optional<Best> rule, Optional<Best> optimiser) {
    /** The gain from optimising: the best rule's objective less the best optimiser's. */
    public OptionalDouble gain() {
      return rule.isPresent() && optimiser.isPresent()
          ? OptionalDouble.of(rule.get().figure() - optimiser.get().figure())
          : OptionalDouble.empty();
    }

    /** The gain as a percentage of the best rule's objective, unless that is 0. */
    public OptionalDouble gainPercent() {
      return gain().isPresent() && rule.orElseThrow().figure() > 0
          ? OptionalDouble.of(100 * gain().getAsDouble() / rule.orElseThrow().figure())
          : OptionalDouble.empty();
    }
  }

  /** Sums up a shard's trials, which are in order. */
  public static SweepSummary of(
      Sweep sweep, Shard shard, String objective, List<String> optimisers, List<Trial> trials) {
    WarningTally remarks = new WarningTally();
    trials.forEach(remarks::add);
    List<Cell> cells = trials.stream()
        .map(trial -> new Cell(
            trial,
            Best.of(trial, objective, strategy -> !optimisers.contains(strategy)),
            Best.of(trial, objective, optimisers::contains)))
        .toList();
    return new SweepSummary(
        sweep, shard, objective, List.copyOf(optimisers), cells, remarks.remarks());
  }

  /** The cell at a row and a column, which must lie in the shard. */
  public Cell cell(int row, int column) {
    return cells.get(row * sweep.columns() + column - shard.start(sweep));
  }
}
