package org.vaxplan.analysis.calibration;

import java.util.concurrent.CancellationException;
import org.vaxplan.strategy.run.Monitor;

/** Follows work that has several parts with one monitor. */
public final class Subtasks {
  private Subtasks() {}

  /** A monitor for the part that takes the whole work from one share to another. */
  public static Monitor part(Monitor whole, double from, double to) {
    return new Monitor() {
      @Override
      public void progress(double done) {
        whole.progress(from + done * (to - from));
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  /** Throws a {@link CancellationException} if the work should end. */
  public static void checkCancelled(Monitor monitor) {
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
  }
}
