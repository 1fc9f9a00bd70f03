package org.vaxplan.solver;

import java.util.function.DoubleConsumer;

/** Counts a search's checks for cancellation, which come at a steady pace within each of its stages, as its progress. */
final class SearchProgress implements Runnable {
  private final Runnable checkCancelled;
  private final DoubleConsumer listener;
  private double from;
  private double until;
  private int expected = 1;
  private int checks;

  SearchProgress(Runnable checkCancelled, DoubleConsumer listener) {
    this.checkCancelled = checkCancelled;
    this.listener = listener;
  }

  /** Begins a stage that ends at a share of the whole search, after about so many checks. */
  synchronized void begin(double share, int count) {
    from = until;
    until = Math.max(until, share);
    expected = Math.max(1, count);
    checks = 0;
  }

  @Override
  public void run() {
    checkCancelled.run();
    listener.accept(advance());
  }

  private synchronized double advance() {
    checks++;
    return from + (until - from) * Math.min(1, (double) checks / expected);
  }
}
