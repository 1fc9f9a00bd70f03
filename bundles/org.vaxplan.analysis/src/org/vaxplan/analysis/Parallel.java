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
  /** A task that has reported less is taken to be this far. */
  private static final double LEAST_SHARE = 0.01;

  private final long origin = System.nanoTime();
  private final Monitor monitor;
  private final double[] done;
  private final boolean uneven;
  private final long[] began;
  private final long[] ended;
  private volatile boolean stopped;

  private Parallel(Monitor monitor, int tasks, boolean uneven) {
    this.uneven = uneven;
    this.began = new long[tasks];
    this.ended = new long[tasks];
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
    return run(items, threads, new Parallel(monitor, items.size(), false), task);
  }

  /**
   * As {@link #map}, for tasks of very different lengths, such as a rule and a planner. Each counts
   * towards the progress by the time that it is on course to take, so the share reported can fall.
   */
  public static <A, B> List<B> mapUneven(
      List<A> items, int threads, Monitor monitor, BiFunction<A, Monitor, B> task) {
    return run(items, threads, new Parallel(monitor, items.size(), true), task);
  }

  private static <A, B> List<B> run(
      List<A> items, int threads, Parallel whole, BiFunction<A, Monitor, B> task) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<B> finishing = new ExecutorCompletionService<>(pool);
      List<Future<B>> futures = new ArrayList<>();
      for (A item : items) {
        int index = futures.size();
        futures.add(finishing.submit(() -> {
          B result = task.apply(item, whole.part(index));
          whole.end(index);
          return result;
        }));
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

  private synchronized Monitor part(int index) {
    began[index] = now();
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
    monitor.progress(uneven ? shareOfTime() : Arrays.stream(done).sum() / done.length);
  }

  private synchronized void end(int index) {
    ended[index] = now();
    if (uneven) {
      report(index, 1);
    }
  }

  /** A task that has not begun is taken to be as long as the others are on average. */
  private double shareOfTime() {
    long now = now();
    double finished = 0;
    double whole = 0;
    int begun = 0;
    for (int i = 0; i < done.length; i++) {
      if (began[i] > 0) {
        double spent = 1 + (ended[i] > 0 ? ended[i] : now) - began[i];
        double length = spent / Math.max(LEAST_SHARE, done[i]);
        finished += length * done[i];
        whole += length;
        begun++;
      }
    }
    return finished / whole * begun / done.length;
  }

  /** Nanoseconds, above 0. */
  private long now() {
    return System.nanoTime() - origin + 1;
  }
}
