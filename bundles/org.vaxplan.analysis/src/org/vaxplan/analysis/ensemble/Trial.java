package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.vaxplan.model.text.Message;

/**
 * What is kept of one variant's runs.
 *
 * @param index the variant's, from 0
 * @param numbers one for each parameter
 * @param results one for each strategy, in the order given
 */
public record Trial(int index, List<Double> numbers, List<Trial.Result> results) {
  /** Figures closer than this share of their size tie: solvers with one plan differ by 1e-6. */
  private static final double TIE = 1e-4;

  /**
   * What is kept of one run.
   *
   * @param strategy with its options, as typed
   * @param figures by the key of their measure; one that the run does not have is left out
   * @param rankedWarnings whole sentences for the user
   * @param error why the run failed, if it did
   * @param curves a number for each day, not to be changed; empty if the variant keeps none
   */
  public record Result(
      String strategy,
      Map<String, Double> figures,
      List<Message> rankedWarnings,
      Optional<String> error,
      Map<DailySeries, float[]> curves) {
    /** Copies the collections. */
    public Result {
      figures = Map.copyOf(figures);
      rankedWarnings = List.copyOf(rankedWarnings);
      curves = Map.copyOf(curves);
    }

    static Result failed(String strategy, String error) {
      return new Result(strategy, Map.of(), List.of(), Optional.of(error), Map.of());
    }

    /** The warnings as text. */
    public List<String> warnings() {
      return rankedWarnings.stream().map(Message::toString).toList();
    }

    /** The figure with this key, if the run has it. */
    public OptionalDouble figure(String key) {
      Double figure = figures.get(key);
      return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }
  }

  /** Copies the lists. */
  public Trial {
    numbers = List.copyOf(numbers);
    results = List.copyOf(results);
  }

  /** Of the chosen strategies' results, those that tie for the best figure; none if all failed. */
  public List<Result> best(Ranking ranking, Predicate<String> among) {
    String key = ranking.key();
    List<Result> entered = results.stream()
        .filter(result -> among.test(result.strategy()) && result.figure(key).isPresent())
        .toList();
    double best = entered.stream()
        .map(result -> result.figure(key).orElseThrow())
        .min(ranking.order())
        .orElse(0.0);
    return entered.stream()
        .filter(result -> ties(result.figure(key).orElseThrow(), best))
        .toList();
  }

  static boolean ties(double one, double other) {
    return Math.abs(one - other) <= TIE * Math.max(Math.abs(one), Math.abs(other));
  }
}
