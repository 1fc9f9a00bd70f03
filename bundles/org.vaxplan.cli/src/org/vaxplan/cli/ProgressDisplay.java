package org.vaxplan.cli;

import java.time.Duration;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.ProgressEstimate;

/** Shows progress on a clock of its own, so that work which reports seldom is still seen to be alive. */
abstract class ProgressDisplay implements Monitor, AutoCloseable {
  private static final long TICK_MILLIS = 250;

  private final ProgressEstimate estimate = new ProgressEstimate();
  private final Thread clock = new Thread(this::tick, "Vaxplan progress");
  private long started;
  private volatile double done;
  private boolean closed;

  final void start() {
    started = System.nanoTime();
    update();
    clock.setDaemon(true);
    clock.start();
  }

  /** Shows the estimate, or not yet. */
  abstract void show(ProgressEstimate current);

  /** Removes what should not outlast the work. */
  void wipe() {}

  @Override
  public final void progress(double share) {
    boolean further = (int) (100 * share) != (int) (100 * done);
    done = share;
    if (further) {
      update();
    }
  }

  @Override
  public final synchronized void close() {
    closed = true;
    clock.interrupt();
    wipe();
  }

  private synchronized void update() {
    if (!closed) {
      estimate.update(Duration.ofNanos(System.nanoTime() - started), done);
      show(estimate);
    }
  }

  private void tick() {
    try {
      while (true) {
        Thread.sleep(TICK_MILLIS);
        update();
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }
}
