package org.vaxplan.app.compare;

import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.StrategyChoice;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.ComparisonOutput;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Monitor;

/**
 * Strategies to run side by side on one scenario.
 *
 * @param scenario the epidemic and the supply
 * @param candidates the strategies with their options, in the order of the table
 * @param baseline the strategy that gains are measured against, if not the usual one
 */
public record CompareRequest(
    Scenario scenario, List<Candidate> candidates, Optional<String> baseline) {
  /** Checks that the baseline is run. */
  public CompareRequest {
    candidates = List.copyOf(candidates);
    List<String> labels = candidates.stream().map(Candidate::label).toList();
    baseline.ifPresent(strategy -> StrategyChoice.check("baseline", strategy, labels));
  }

  /**
   * Runs them. A strategy that fails has a row that says so, and the others go on.
   *
   * @throws org.vaxplan.model.InvalidInputException if a strategy's options are at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public ComparisonOutput run(RunLimits limits, Monitor monitor) {
    Comparison comparison =
        Comparison.run(limits.setup(scenario), candidates, limits.threads(), monitor, run -> {});
    return new ComparisonOutput(
        comparison,
        baseline.isPresent() ? comparison.find(baseline.get()) : comparison.defaultBaseline());
  }
}
