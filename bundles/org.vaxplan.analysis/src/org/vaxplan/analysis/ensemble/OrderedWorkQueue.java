package org.vaxplan.analysis.ensemble;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.strategy.run.Monitor;

/**
 * Computes numbered items on several threads and hands them on in order. Threads run ahead of a slow
 * item, but only so far, which bounds the memory. Whichever finds the next item ready hands it on,
 * while the others keep computing. One instance serves once.
 *
 * @param <T> the items
 */
final class OrderedWorkQueue<T> {
  /** An item may take this many times as long as the others before a thread has to wait. */
  private static final int LEAD_PER_THREAD = 256;

  private final int start;
  private final int end;
  private final int threads;
  private final Consumer<T> sink;
  private final Map<Integer, T> ready = new HashMap<>();

  /** How far each item under way is. */
  private final Map<Integer, Double> underWay = new HashMap<>();

  private int claimed;
  private int handedOn;
  private int computed;
  private boolean handing;

  /** Guards the sink and {@link #over}: nothing reaches the sink once the caller has moved on. */
  private final Object outlet = new Object();

  private boolean over;

  OrderedWorkQueue(int start, int end, int threads, Consumer<T> sink) {
    this.start = start;
    this.end = end;
    this.threads = threads;
    this.sink = sink;
    this.claimed = start;
    this.handedOn = start;
  }

  /** Returns when all are handed on. The first exception, of the task or the sink, ends the work. */
  void run(Monitor monitor, BiFunction<Integer, Monitor, T> task) {
    try {
      Parallel.map(IntStream.range(0, threads).boxed().toList(), threads, monitor, (id, worker) -> {
        for (int index = claim(); index < end; index = claim()) {
          if (worker.isCancelled()) {
            throw new CancellationException();
          }
          if (finish(index, task.apply(index, part(index, worker, monitor)), monitor)) {
            handOn();
          }
        }
        return id;
      });
    } finally {
      synchronized (outlet) {
        over = true;
      }
    }
  }

  private Monitor part(int index, Monitor worker, Monitor whole) {
    return new Monitor() {
      @Override
      public void progress(double done) {
        synchronized (OrderedWorkQueue.this) {
          underWay.put(index, done);
          report(whole);
        }
      }

      @Override
      public boolean isCancelled() {
        return worker.isCancelled();
      }
    };
  }

  private void report(Monitor monitor) {
    double begun = underWay.values().stream().mapToDouble(Double::doubleValue).sum();
    monitor.progress((computed + begun) / (end - start));
  }

  private synchronized int claim() {
    try {
      while (claimed < end && claimed - handedOn >= LEAD_PER_THREAD * threads) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    return claimed++;
  }

  /** Whether it falls to this thread to hand items on. */
  private synchronized boolean finish(int index, T item, Monitor monitor) {
    ready.put(index, item);
    computed++;
    underWay.remove(index);
    report(monitor);
    boolean free = !handing;
    handing = true;
    return free;
  }

  private void handOn() {
    for (Optional<T> item = next(); item.isPresent(); item = next()) {
      synchronized (outlet) {
        if (!over) {
          sink.accept(item.get());
        }
      }
    }
  }

  private synchronized Optional<T> next() {
    Optional<T> item = Optional.ofNullable(ready.remove(handedOn));
    handing = item.isPresent();
    if (handing) {
      handedOn++;
      notifyAll();
    }
    return item;
  }
}
