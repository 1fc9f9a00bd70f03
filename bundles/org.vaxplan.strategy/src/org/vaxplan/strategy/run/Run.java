package org.vaxplan.strategy.run;

import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;

/** What came of trying one strategy. */
public sealed interface Run {
  /** The strategy with its options, as typed. */
  String strategy();

  /** Wall-clock time. */
  double seconds();

  /**
   * A run that reached the last day.
   *
   * @param strategy the strategy with its options, as typed
   * @param course every day's state and delivered doses
   * @param outcomes the course in a few numbers
   * @param bounds the guarantees that the strategy gave
   * @param warnings whole sentences for the user
   * @param seconds wall-clock time
   */
  record Completed(
      String strategy,
      Trajectory course,
      Outcomes outcomes,
      Bounds bounds,
      List<String> warnings,
      double seconds)
      implements Run {
    /** The guarantee on the first day of vaccination, unless there was none or it was withdrawn. */
    public OptionalDouble deathBound() {
      return bounds.first();
    }
  }

  /**
   * A run that the strategy's own fault ended.
   *
   * @param strategy the strategy with its options, as typed
   * @param error a sentence with the strategy's id, the day and the fault
   * @param seconds wall-clock time
   */
  record Failed(String strategy, String error, double seconds) implements Run {}
}
