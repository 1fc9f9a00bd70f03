package org.vaxplan.workbench.session;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;

/**
 * Work that is done on request, such as an ensemble, and its latest outcome.
 *
 * @param <Q> everything that the result depends on
 * @param <T> the result
 */
public final class Analysis<Q, T> {
  /** A result with the question that it answers. */
  public record Answer<Q, T>(Q question, T result) {}

  /**
   * How a result is stored.
   *
   * @param noun what the user calls the result, such as "ensemble"
   * @param write saves a result as the command line's folder
   */
  public record Storage<T>(String noun, BiConsumer<T, Path> write) {}

  /** The view that holds the settings of an analysis. */
  public interface Editor<T> {
    /** Whether the result is for the scenario and the settings as they are now. */
    boolean isCurrent();

    /** The result's main numbers, by their labels. */
    Map<String, Double> keyFigures(T result);

    /** Starts the work again: at once if the user has asked, and otherwise only if it is quick. */
    void update(boolean asked);
  }

  private final Session session;
  private final Runnable subscription;
  private final String title;
  private final Latest partial;
  private final Signal changed = new Signal();
  private final Signal reopened = new Signal();
  private Optional<Answer<Q, T>> answer = Optional.empty();
  private Optional<Q> asked = Optional.empty();
  private Optional<Jobs.Task> task = Optional.empty();
  private String failure = "";
  private Duration took = Duration.ZERO;

  private Optional<Storage<T>> storage = Optional.empty();
  private Optional<Editor<T>> editor = Optional.empty();
  private boolean saved;
  private boolean slow;
  private boolean stopped;

  /** Whether a plugin's strategy may have had a part in the result, and whether plugins have changed since. */
  private boolean withPlugins;

  private boolean pluginsChanged;

  Analysis(Session session, String title) {
    this.session = session;
    this.title = title;
    partial = new Latest(session.jobs());
    subscription = session.strategies().changed().listen(() -> {
      pluginsChanged = withPlugins;
      changed.fire();
    });
  }

  /** Fires when it starts or ends, and when its result goes out of date with a plugin. */
  public Signal changed() {
    return changed;
  }

  /** Fires when a result has been read from a folder. */
  public Signal reopened() {
    return reopened;
  }

  /** Starts the work, in place of any that is under way. The last result stays until there is a new one. */
  public void start(Q question, BiFunction<Q, Monitor, T> work) {
    start(question, work, asked -> Optional.empty());
  }

  /** The same for work that has something to show if it is stopped. That is asked for on another thread too. */
  public void start(Q question, BiFunction<Q, Monitor, T> work, Function<Q, Optional<T>> soFar) {
    partial.discard();
    task.ifPresent(Jobs.Task::discard);
    asked = Optional.of(question);
    stopped = false;
    failure = "";
    Catalog catalog = session.strategies().catalog();
    boolean plugins = session.strategies().hasPlugins();
    task = Optional.of(session
        .jobs()
        .start(
            new Jobs.Request<T>(
                title,
                monitor -> work.apply(question, monitor),
                result -> {
                  answer = Optional.of(new Answer<>(question, result));
                  saved = false;
                  slow = task.orElseThrow().elapsed().compareTo(session.quick()) >= 0;
                  withPlugins = plugins;
                  pluginsChanged = plugins && catalog != session.strategies().catalog();
                  end(task.orElseThrow().elapsed());
                },
                message -> {
                  failure = message;
                  end(Duration.ZERO);
                },
                () -> {
                  stopped = true;
                  partial.start(
                      title,
                      () -> soFar.apply(question),
                      part -> part.ifPresent(result -> {
                        answer = Optional.of(new Answer<>(question, result));
                        slow = false;
                        changed.fire();
                      }),
                      message -> {});
                  end(ChronoUnit.FOREVER.getDuration());
                }),
            Results.TYPING_PAUSE));
    changed.fire();
  }

  /** Takes a result that was read from a folder, in place of the last one and of any work under way. */
  public void reopen(Answer<Q, T> stored) {
    task.ifPresent(Jobs.Task::discard);
    partial.discard();
    answer = Optional.of(stored);
    asked = Optional.of(stored.question());
    stopped = false;
    failure = "";
    saved = true;
    withPlugins = false;
    pluginsChanged = false;
    reopened.fire();
    end(ChronoUnit.FOREVER.getDuration());
  }

  /** A few words on what it does. */
  public String title() {
    return title;
  }

  /** Its view; empty while that is closed. */
  public Optional<Editor<T>> editor() {
    return editor;
  }

  /** Tells it that its view has been made, and returns what tells it that this view has closed. */
  public Runnable setEditor(Editor<T> view) {
    editor = Optional.of(view);
    return () -> editor = editor.filter(other -> other != view);
  }

  /** The main numbers of the result; none unless it is known to be up to date. */
  public Map<String, Double> keyFigures() {
    return result()
        .flatMap(result -> editor.filter(Editor::isCurrent).map(view -> view.keyFigures(result)))
        .orElse(Map.of());
  }

  /** Says that results can be saved, and how. */
  public void storeWith(Storage<T> how) {
    storage = Optional.of(how);
  }

  /**
   * Writes the latest result.
   *
   * @throws InvalidInputException if the folder cannot be written, or holds other results
   */
  public void save(Path folder) {
    storage.orElseThrow().write().accept(result().orElseThrow(), folder);
    saved = true;
  }

  /** What the user calls the result, if it could be saved, is not, and took too long to give up unasked. */
  public Optional<String> unsaved() {
    return storage.map(Storage::noun).filter(noun -> answer.isPresent() && !saved && slow);
  }

  /** The question that was last asked. */
  public Optional<Q> question() {
    return asked;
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
    return !pluginsChanged
        && answer.filter(last -> Objects.equals(last.question(), question)).isPresent();
  }

  /** Whether the user stopped the latest attempt. */
  public boolean wasStopped() {
    return stopped;
  }

  /** Why the latest attempt failed; empty if it did not. */
  public String failure() {
    return failure;
  }

  void close() {
    subscription.run();
    partial.discard();
    task.ifPresent(Jobs.Task::discard);
  }

  private void end(Duration duration) {
    took = duration;
    task = Optional.empty();
    changed.fire();
  }
}
