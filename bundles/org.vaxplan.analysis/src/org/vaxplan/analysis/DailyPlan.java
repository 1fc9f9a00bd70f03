package org.vaxplan.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.model.State;
import org.vaxplan.strategy.run.Run;

/**
 * What to do today: a strategy run from an observed state to the scenario's end.
 *
 * @param run that run; its first day is today
 */
public record DailyPlan(Run.Completed run) {
  /** A dose this close to a whole number is that number. */
  private static final double ROUNDING = 1e-6;

  /** Today's state. */
  public State state() {
    return run.course().state(run.course().firstDay());
  }

  /** R_eff today. */
  public double reproduction() {
    return run.course().epidemic().reproduction(state());
  }

  /**
   * The most deaths from today on if the model is right and the strategy is followed: its own
   * guarantee or, where it has none, the forecast's deaths plus all that can follow the last day.
   */
  public OptionalDouble deathBound() {
    OptionalDouble own = run.bounds().held(state().day());
    return own.isPresent() ? own : run.course().deathBound(state().day());
  }

  /** The run's warnings, less the withdrawal of a bound that {@link #deathBound} replaces. */
  public List<String> warnings() {
    boolean replaced = deathBound().isPresent() && run.bounds().brokenDays().isEmpty();
    return run.warnings().stream()
        .filter(text -> !replaced || !run.bounds().warning().equals(Optional.of(text)))
        .toList();
  }

  /**
   * Today's doses in whole numbers, within the capacity and the eligible people. Each is rounded
   * down, and the doses that this frees go to the groups that lost most.
   */
  public long[] wholeDoses() {
    State state = state();
    double[] exact = IntStream.range(0, state.size())
        .mapToDouble(k -> run.course().doses(state.day(), k))
        .toArray();
    double[] eligible = run.course().epidemic().eligible(state);
    long[] doses = Arrays.stream(exact).mapToLong(DailyPlan::floor).toArray();
    long spare = floor(Arrays.stream(exact).sum()) - Arrays.stream(doses).sum();
    List<Integer> queue = IntStream.range(0, doses.length)
        .filter(k -> exact[k] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> doses[k] - exact[k]))
        .toList();
    while (spare > 0) {
      long before = spare;
      for (int k : queue) {
        if (spare > 0 && doses[k] < floor(eligible[k])) {
          doses[k]++;
          spare--;
        }
      }
      if (spare == before) {
        break;
      }
    }
    return doses;
  }

  private static long floor(double doses) {
    return (long) Math.floor(doses + ROUNDING);
  }
}
