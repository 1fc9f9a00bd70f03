package org.vaxplan.strategy.run;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;

/**
 * Runs a strategy's code on a thread of its own, so that the caller outlives a crash or an endless
 * loop in it. One instance supervises one piece of work.
 */
final class Supervisor {
  /** How long a strategy may give no sign of life. */
  static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(30);

  /** One call may last this many times the patience, however alive it seems. */
  private static final int CALL_LIMIT = 20;

  private static final long POLL_MILLIS = 50;

  /** Daemons: Java cannot stop a thread that ignores interrupts, but it must not block the exit. */
  private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
    Thread thread = new Thread(work, "Vaxplan strategy");
    thread.setDaemon(true);
    return thread;
  });

  private final Duration patience;
  private final Monitor monitor;
  private final Watchdog heartbeats = new Watchdog();
  private final Watchdog answers = new Watchdog();
  private volatile Optional<Thread> worker = Optional.empty();
  private volatile boolean abandoned;
  private boolean reportsItself;
  private double done;

  Supervisor(Duration patience, Monitor monitor) {
    this.patience = patience;
    this.monitor = monitor;
  }

  /** Called by the work: a sign of life, and its chance to stop. */
  void heartbeat() {
    heartbeats.reset();
    if (abandoned || monitor.isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Called by a strategy that knows how far its run is. From then on the days are not counted. */
  synchronized void progress(double share) {
    reportsItself = true;
    advance(share);
  }

  /** Called with the share of the days that are over. */
  synchronized void daysDone(double share) {
    if (!reportsItself) {
      advance(share);
    }
  }

  private void advance(double share) {
    if (share > done && !abandoned) {
      done = Math.min(1, share);
      monitor.progress(done);
    }
  }

  /** Called by the work each time the strategy has answered. */
  void answered() {
    answers.reset();
    heartbeat();
  }

  /**
   * Waits for the work's result.
   *
   * @throws StrategyFailure if it throws anything but bad input, or takes too long
   * @throws CancellationException if the monitor cancels
   */
  <T> T call(Callable<T> work) {
    Future<T> result = THREADS.submit(() -> {
      worker = Optional.of(Thread.currentThread());
      return work.call();
    });
    // Counting polls and not the clock means that a suspended process does not time out on waking.
    long allowed = Math.max(1, patience.toMillis() / POLL_MILLIS);
    long silent = 0;
    long unanswered = 0;
    try {
      while (silent < allowed && unanswered < CALL_LIMIT * allowed) {
        try {
          return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillWorking) {
          silent = heartbeats.poll();
          unanswered = answers.poll();
        }
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        if (silent > 0 && worker.filter(Supervisor::isExiting).isPresent()) {
          throw new StrategyFailure("called System.exit");
        }
      }
      throw new StrategyFailure(
          "did not return within "
              + Numbers.significant(Math.max(silent, unanswered) * POLL_MILLIS / 1000.0, 2)
              + " s",
          Message.of("If it is only slow, raise ", Setting.of("timeLimit"), "."));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      throw translate(Objects.requireNonNullElse(failed.getCause(), failed));
    } finally {
      abandoned = true;
      result.cancel(true);
    }
  }

  /** The launcher holds an exit up until the command has ended, so its caller waits there. */
  private static boolean isExiting(Thread thread) {
    return thread.getState() != Thread.State.RUNNABLE
        && Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                && frame.getMethodName().equals("exit"));
  }

  private RuntimeException translate(Throwable thrown) {
    if (monitor.isCancelled()) {
      return new CancellationException();
    }
    if (thrown instanceof InvalidInputException || thrown instanceof StrategyFailure) {
      return (RuntimeException) thrown;
    }
    return new StrategyFailure(thrown);
  }
}
