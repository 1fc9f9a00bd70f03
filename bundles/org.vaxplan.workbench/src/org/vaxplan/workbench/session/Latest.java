package org.vaxplan.workbench.session;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Background work of which only the latest request matters, such as a preview. */
public final class Latest {
  private final Jobs jobs;
  private Optional<Jobs.Task> task = Optional.empty();

  /** Nothing is under way at first. */
  public Latest(Jobs jobs) {
    this.jobs = jobs;
  }

  /** Starts work after a pause for further typing, and drops any that was asked for before. */
  public <T> void start(String title, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
    discard();
    task = Optional.of(jobs.start(
        new Jobs.Request<T>(
            title, monitor -> work.get(), done, failed, () -> failed.accept("It was stopped.")),
        Results.TYPING_PAUSE));
  }

  /** Drops the work under way; no listener hears of it. */
  public void discard() {
    task.ifPresent(Jobs.Task::discard);
  }
}
