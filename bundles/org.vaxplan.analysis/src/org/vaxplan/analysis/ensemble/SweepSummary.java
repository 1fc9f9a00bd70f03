package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * What a sweep's cells show.
 *
 * @param sweep what was varied
 * @param shard the part of it that is summed up
 * @param ranking what strategies are ranked by
 * @param optimisers the strategies that count as optimisers; all others are rules
 * @param cells the shard's, row by row
 * @param remarks the runs' warnings and errors
 */
public record SweepSummary(
    Sweep sweep,
    Shard shard,
    Ranking ranking,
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

    private static Optional<Best> of(Trial trial, Ranking ranking, Predicate<String> among) {
      List<Trial.Result> best = trial.best(ranking, among);
      return best.stream()
          .map(result -> result.figure(ranking.key()).orElseThrow())
          .min(ranking.order())
          .map(figure -> new Best(best.stream().map(Trial.Result::strategy).toList(), figure));
    }
  }

  /**
   * One point of the grid.
   *
   * @param trial its numbers and every strategy's result
   * @param ranking what strategies are ranked by
   * @param rule the best rule, if any completed
   * @param optimiser the best optimiser, if any completed
   */
  public record Cell(Trial trial, Ranking ranking, Optional<Best> rule, Optional<Best> optimiser) {
    /** The gain from optimising: by how much the best optimiser beats the best rule. */
    public OptionalDouble gain() {
      return rule.isPresent() && optimiser.isPresent()
          ? OptionalDouble.of(ranking.gain(optimiser.get().figure(), rule.get().figure()))
          : OptionalDouble.empty();
    }

    /** The gain as a percentage of the best rule's objective, where that has one. */
    public OptionalDouble gainPercent() {
      return gain().stream()
          .map(any -> ranking.percent(
              optimiser.orElseThrow().figure(), rule.orElseThrow().figure()))
          .filter(Double::isFinite)
          .findFirst();
    }
  }

  /** Sums up a shard's trials, which are in order. */
  public static SweepSummary of(
      Sweep sweep, Shard shard, Ranking ranking, List<String> optimisers, List<Trial> trials) {
    WarningTally remarks = new WarningTally();
    trials.forEach(remarks::add);
    List<Cell> cells = trials.stream()
        .map(trial -> new Cell(
            trial,
            ranking,
            Best.of(trial, ranking, strategy -> !optimisers.contains(strategy)),
            Best.of(trial, ranking, optimisers::contains)))
        .toList();
    return new SweepSummary(
        sweep, shard, ranking, List.copyOf(optimisers), cells, remarks.remarks());
  }

  /** The cell at a row and a column, which must lie in the shard. */
  public Cell cell(int row, int column) {
    return cells.get(row * sweep.columns() + column - shard.start(sweep));
  }
}
