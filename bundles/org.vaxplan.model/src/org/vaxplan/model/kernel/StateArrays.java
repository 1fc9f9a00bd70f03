package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.vaxplan.model.State;

/** Turns a {@link State} into the arrays that {@link Dynamics} works on, and back. */
public final class StateArrays {
  /** The arrays behind a state, which the exported class {@link State} does not show. */
  public interface Access {
    /** The state's array in a layout; it must not be changed. */
    double[] values(State state, StateLayout layout);

    /** The array of the state or of some days before it, of which only the doses given may be read. */
    double[] daysAgo(State state, int days);

    /** A state that takes over the arrays. */
    State state(int day, StateLayout layout, double[] x, double[][] earlier);
  }

  private static volatile Optional<Access> access = Optional.empty();

  private StateArrays() {}

  /** Called by {@link State} when that class is loaded. */
  public static void grant(Access value) {
    access = Optional.of(value);
  }

  /** The state in a layout that has its stages and statuses, with nothing counted for the day before. */
  public static double[] of(State state, StateLayout layout) {
    double[] x = access.orElseThrow().values(state, layout).clone();
    Arrays.fill(x, layout.outcomes().first(), layout.outcomes().firstChain(), 0);
    return x;
  }

  /** The state of a day from a copy of states[t], with the dates of the doses in the arrays before it. */
  public static State toState(int day, StateLayout layout, double[][] states, int t) {
    if (access.isEmpty()) {
      // Loads the class, which grants the access.
      State.builder(0, 1);
    }
    double[] x = new double[layout.width()];
    Arrays.setAll(x, cell -> Math.max(0, states[t][cell]));
    double[][] earlier = new double[t][];
    Arrays.setAll(earlier, i -> Arrays.copyOf(states[i], layout.doses().columns()));
    return access.orElseThrow().state(day, layout, x, earlier);
  }

  /** The doses that had been given before a day, which is the state's or an earlier one. */
  public static double[] dosesBefore(int day, State state, DoseIndex index) {
    return Arrays.copyOf(
        access.orElseThrow().daysAgo(state, Math.max(0, state.day() - day)), index.columns());
  }
}
