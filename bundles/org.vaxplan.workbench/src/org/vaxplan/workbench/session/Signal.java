package org.vaxplan.workbench.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells listeners that something has changed. */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Adds a listener, and returns what removes it. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Calls the listeners in the order in which they were added. */
  public void fire() {
    listeners.forEach(Runnable::run);
  }
}
