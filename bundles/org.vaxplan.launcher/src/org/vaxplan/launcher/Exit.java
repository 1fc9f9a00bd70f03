package org.vaxplan.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Ends the process. A plugin's call to {@code System.exit} is held up here until the command is
 * over, so that it loses no other run's results and does not choose the exit status.
 */
final class Exit implements Runnable {
  private static final long LONGEST_SAVE_MILLIS = 10_000;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Thread main = Thread.currentThread();
  private final List<Path> temporary = new CopyOnWriteArrayList<>();

  Exit() {
    Runtime.getRuntime().addShutdownHook(new Thread(this, "Vaxplan exit"));
  }

  void deleteAtEnd(Path folder) {
    temporary.add(folder);
  }

  void with(int code) {
    status.complete(code);
    System.exit(code);
  }

  /** The shutdown hook. It also runs after a signal, which it must not hold up. */
  @Override
  public void run() {
    boolean held = isAnotherThreadExiting();
    if (held) {
      status.join();
    }
    awaitEquinoxHook();
    for (Path folder : temporary) {
      Folders.delete(folder);
    }
    if (held) {
      Runtime.getRuntime().halt(status.join());
    }
  }

  /** Equinox saves its state in a hook of its own, which must not find its folder gone. */
  private static void awaitEquinoxHook() {
    try {
      for (Thread starter : threadsIn("java.lang.ApplicationShutdownHooks", "runHooks")) {
        // It starts all the hooks, and only then waits for them.
        while (starter.getState() != Thread.State.WAITING) {
          Thread.sleep(1);
        }
      }
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("Equinox Shutdown Hook")) {
          thread.join(LONGEST_SAVE_MILLIS);
        }
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isAnotherThreadExiting() {
    List<Thread> exiting = threadsIn("java.lang.Runtime", "exit");
    exiting.remove(main);
    return !exiting.isEmpty();
  }

  private static List<Thread> threadsIn(String type, String method) {
    List<Thread> found = new ArrayList<>();
    for (Map.Entry<Thread, StackTraceElement[]> thread :
        Thread.getAllStackTraces().entrySet()) {
      for (StackTraceElement frame : thread.getValue()) {
        if (frame.getClassName().equals(type) && frame.getMethodName().equals(method)) {
          found.add(thread.getKey());
          break;
        }
      }
    }
    return found;
  }
}
