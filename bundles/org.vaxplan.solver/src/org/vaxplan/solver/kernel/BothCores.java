package org.vaxplan.solver.kernel;

import java.util.concurrent.ForkJoinTask;

/** Runs two independent pieces of work side by side, or one after the other if no core is free. The results are the same. */
public final class BothCores {
  private BothCores() {}

  /** Returns when both have ended; it throws what either of them throws. */
  public static void run(Runnable one, Runnable other) {
    ForkJoinTask<?> task = ForkJoinTask.adapt(other).fork();
    try {
      one.run();
    } catch (RuntimeException | Error failed) {
      task.cancel(false);
      throw failed;
    }
    task.join();
  }
}
