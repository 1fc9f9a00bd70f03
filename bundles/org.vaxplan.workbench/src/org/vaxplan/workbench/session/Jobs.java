package org.vaxplan.workbench.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.ProgressEstimate;
import org.vaxplan.strategy.run.StrategyFailure;
import org.vaxplan.workbench.editing.FieldNames;

/** Long work, as Eclipse jobs whose outcome is handed back on the session's thread. */
public final class Jobs {
  private final Executor sessionThread;
  private final Signal changed = new Signal();
  private final List<Task> active = new ArrayList<>();
  private final List<Job> writing = new ArrayList<>();

  /** Two at least, so that one slow strategy never holds up all the others. */
  private final JobGroup oneCoreEach =
      new JobGroup("Strategies", Math.max(2, Parallel.allCores()), 0);

  /**
   * @param sessionThread runs code later on the session's thread
   */
  public Jobs(Executor sessionThread) {
    this.sessionThread = sessionThread;
  }

  /**
   * What to do, and whom to tell. Exactly one of the three listeners is called.
   *
   * @param title a few words for the status line
   * @param work runs on another thread
   * @param done takes the result
   * @param failed takes a message for the user
   * @param cancelled told when the user stops it
   */
  public record Request<T>(
      String title,
      Function<Monitor, T> work,
      Consumer<T> done,
      Consumer<String> failed,
      Runnable cancelled) {}

  /** Fires when a task starts or ends. */
  public Signal changed() {
    return changed;
  }

  /** The tasks that are waiting or running. */
  public List<Task> active() {
    return List.copyOf(active);
  }

  /** Starts work after a pause, in which it costs nothing to cancel. */
  public <T> Task start(Request<T> request, Duration pause) {
    return schedule(request, pause, false);
  }

  /** The same for work that keeps one core busy: it waits until there is a core for it. */
  public <T> Task queue(Request<T> request, Duration pause) {
    return schedule(request, pause, true);
  }

  /** Starts work that writes files, which {@link #close} lets finish. */
  public <T> void write(Request<T> request) {
    writing.removeIf(job -> job.getState() == Job.NONE);
    writing.add(start(request, Duration.ZERO).job);
  }

  /** Waits for the files that are being written, and stops all other work. */
  void close() {
    try {
      for (Job job : writing) {
        job.join();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    cancelAll();
  }

  /** Stops all tasks. */
  public void cancelAll() {
    active().forEach(Task::cancel);
  }

  /**
   * A fault in the words that the user is shown. Unless the user's input is to blame, its stack trace
   * goes to standard error, for whoever must mend the program.
   */
  public static String describe(Throwable fault) {
    if (fault instanceof InvalidInputException invalid) {
      return FieldNames.in(invalid.message());
    }
    fault.printStackTrace();
    if (fault instanceof OutOfMemoryError) {
      return "There is not enough memory for this. Start with VAXPLAN_OPTS=-Xmx8g to allow more.";
    }
    if (fault instanceof StrategyFailure) {
      return "It " + fault.getMessage() + ".";
    }
    return fault instanceof IllegalStateException
        ? Objects.toString(fault.getMessage(), fault.toString())
        : fault.toString();
  }

  private <T> Task schedule(Request<T> request, Duration pause, boolean queued) {
    Task task = new Task(request);
    if (queued) {
      task.job.setJobGroup(oneCoreEach);
    }
    active.add(task);
    task.job.schedule(pause.toMillis());
    changed.fire();
    return task;
  }

  /** One piece of work under way. */
  public final class Task implements Monitor {
    private final Request<?> request;
    private final Job job;
    private final ProgressEstimate estimate = new ProgressEstimate();
    private volatile double done;
    private volatile boolean stopped;
    private volatile OptionalLong started = OptionalLong.empty();

    private Task(Request<?> request) {
      this.request = request;
      this.job = new Job(request.title()) {
        @Override
        protected IStatus run(@Nullable IProgressMonitor unused) {
          started = OptionalLong.of(System.nanoTime());
          Runnable report = attempt(request);
          sessionThread.execute(() -> end(report));
          return Status.OK_STATUS;
        }
      };
    }

    /** A few words on what it does. */
    public String title() {
      return request.title();
    }

    /** The share that is done, from 0 to 1. */
    public double done() {
      return done;
    }

    /** How far it has come and how long it will take. Ask a few times a second, on the session's thread. */
    public ProgressEstimate estimate() {
      estimate.update(elapsed(), done);
      return estimate;
    }

    /** How long it has been working, its wait left out. */
    public Duration elapsed() {
      long now = System.nanoTime();
      return Duration.ofNanos(now - started.orElse(now));
    }

    /** Stops it at the user's wish. */
    public void cancel() {
      end(request.cancelled());
    }

    /** Stops it and tells no listener, because its result is no longer wanted. */
    public void discard() {
      end(() -> {});
    }

    @Override
    public void progress(double share) {
      done = share;
    }

    @Override
    public boolean isCancelled() {
      return stopped;
    }

    private <T> Runnable attempt(Request<T> typed) {
      try {
        T result = typed.work().apply(this);
        return () -> typed.done().accept(result);
      } catch (CancellationException stop) {
        return typed.cancelled();
      } catch (RuntimeException | Error fault) {
        String message = describe(fault);
        return () -> typed.failed().accept(message);
      }
    }

    private void end(Runnable report) {
      if (active.remove(this)) {
        stopped = true;
        job.cancel();
        report.run();
        changed.fire();
      }
    }
  }
}
