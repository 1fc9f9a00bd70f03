package org.vaxplan.strategy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.vaxplan.model.Trajectory;

/** Decides the doses of one run. Its methods are called one at a time, in order of days. */
@FunctionalInterface
public interface Controller {
  /**
   * Chooses one day's doses. It is called on each day from the start of vaccination until
   * the stop or the scenario's end; the first call can be for a later day than the start.
   */
  Decision decide(Today today);

  /** Called after the last day; returns warnings about the run as a whole. */
  default List<String> finish(Trajectory course) {
    return List.of();
  }

  /** The days from the start of vaccination within which it aims to eradicate. A run that misses them is marked. */
  default OptionalInt deadline() {
    return OptionalInt.empty();
  }

  /** Called after the last day; returns the plan as phases, if it has that form. */
  default Optional<Announcement> announcement(Trajectory course) {
    return Optional.empty();
  }
}
