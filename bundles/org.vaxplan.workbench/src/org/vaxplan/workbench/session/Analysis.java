package org.vaxplan.workbench.session;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vaxplan.strategy.run.Monitor;

/**
 * Work that is done on request, such as an ensemble, and its latest outcome.
 *
 * @param <Q> everything that the result depends on
 * @param <T> the result
 */
public final class Analysis<Q, T> {
  private record Answer<Q, T>(Q question, T result) {}

  private final Jobs jobs;
  private final String title;
  private final Signal changed = new Signal();
  private Optional<Answer<Q, T>> answer = Optional.empty();
  private Optional<Q> asked = Optional.empty();
  private Optional<Jobs.Task> task = Optional.empty();
  private String failure = "";
  private Duration took = Duration.ZERO;

  /** Forgets its outcome when another scenario is opened. */
  public Analysis(Session session, String title) {
    this.jobs = session.jobs();
    this.title = title;
    session.document().opened().listen(this::forget);
  }

  /** Fires when it starts, ends or is forgotten. */
  public Signal changed() {
    return changed;
  }

  /** Starts the work, in place of any that is under way. The last result stays until there is a new one. */
  public void start(Q question, BiFunction<Q, Monitor, T> work) {
    task.ifPresent(Jobs.Task::discard);
    asked = Optional.of(question);
    failure = "";
    task = Optional.of(jobs.start(
        new Jobs.Request<T>(
            title,
            monitor -> work.apply(question, monitor),
            result -> {
              answer = Optional.of(new Answer<>(question, result));
              end(task.orElseThrow().elapsed());
            },
            message -> {
              failure = message;
              end(Duration.ZERO);
            },
            () -> end(ChronoUnit.FOREVER.getDuration())),
        Results.TYPING_PAUSE));
    changed.fire();
  }

  /** Whether the question is new, and the last answer came quickly enough to start without being asked. */
  public boolean canFollow(Q question, Duration quick) {
    return !asked.equals(Optional.of(question))
        && task.map(Jobs.Task::elapsed).orElse(took).compareTo(quick) < 0;
  }

  /** The work under way. */
  public Optional<Jobs.Task> task() {
    return task;
  }

  /** The latest result. */
  public Optional<T> result() {
    return answer.map(Answer::result);
  }

  /** Whether there is a result, and it is for this question. */
  public boolean answers(Q question) {
    return answer.filter(last -> Objects.equals(last.question(), question)).isPresent();
  }

  /** Why the latest attempt failed; empty if it did not. */
  public String failure() {
    return failure;
  }

  private void forget() {
    task.ifPresent(Jobs.Task::discard);
    answer = Optional.empty();
    asked = Optional.empty();
    failure = "";
    end(Duration.ZERO);
  }

  private void end(Duration duration) {
    took = duration;
    task = Optional.empty();
    changed.fire();
  }
}
