package org.vaxplan.strategy.run;

/** Follows long work and can cancel it. Its methods may be called from any thread. */
public interface Monitor {
  /** Shows nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Reports the share of the work that is done, from 0 to 1. */
  default void progress(double done) {}

  /** Whether the work should end, by throwing {@link java.util.concurrent.CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
