package org.vaxplan.strategy.run;

import java.util.concurrent.atomic.AtomicLong;

/** Counts one thread's polls since another last gave a sign of life. No sign is ever lost. */
final class Watchdog {
  private final AtomicLong silentPolls = new AtomicLong();

  /** Gives a sign of life. */
  void reset() {
    silentPolls.set(-1);
  }

  /** The polls in a row, this one included, before which there was no sign. */
  long poll() {
    return silentPolls.incrementAndGet();
  }
}
