package org.vaxplan.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.vaxplan.strategy.run.Monitor;

/** Independent tasks on several threads, behind one monitor. */
public final class Parallel {
  private final Monitor monitor;
  private final double[] done;
  private volatile boolean stopped;

  private Parallel(Monitor monitor, int tasks) {
    this.monitor = monitor;
    this.done = new double[tasks];
  }

  /** One thread for each core. */
  public static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** The task's result for each item, in order. The first exception cancels the other tasks. */
  public static <A, B> List<B> map(
      List<A> items, int threads, Monitor monitor, BiFunction<A, Monitor, B> task) {
    Parallel whole = new Parallel(monitor, items.size());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<B> finishing = new ExecutorCompletionService<>(pool);
      List<Future<B>> futures = new ArrayList<>();
      for (A item : items) {
        Monitor part = whole.part(futures.size());
        futures.add(finishing.submit(() -> task.apply(item, part)));
      }
      for (int i = 0; i < items.size(); i++) {
        finishing.take().get();
      }
      List<B> results = new ArrayList<>();
      for (Future<B> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        // Callers advise on an OutOfMemoryError, and must see it as one.
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    } finally {
      whole.stopped = true;
      pool.shutdownNow();
    }
  }

  private Monitor part(int index) {
    return new Monitor() {
      @Override
      public void progress(double share) {
        report(index, share);
      }

      @Override
      public boolean isCancelled() {
        return stopped || monitor.isCancelled();
      }
    };
  }

  private synchronized void report(int index, double share) {
    done[index] = share;
    monitor.progress(Arrays.stream(done).sum() / done.length);
  }
}
