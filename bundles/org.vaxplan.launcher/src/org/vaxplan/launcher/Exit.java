package org.vaxplan.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Ends the process. A plugin's call to {@code System.exit} is held up here until the command is
 * over, so that it loses no other run's results and does not choose the exit status.
 */
final class Exit implements Runnable {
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
    for (Path folder : temporary) {
      Folders.delete(folder);
    }
    if (held) {
      Runtime.getRuntime().halt(status.join());
    }
  }

  private boolean isAnotherThreadExiting() {
    for (Map.Entry<Thread, StackTraceElement[]> thread :
        Thread.getAllStackTraces().entrySet()) {
      for (StackTraceElement frame : thread.getValue()) {
        if (thread.getKey() != main
            && frame.getClassName().equals("java.lang.Runtime")
            && frame.getMethodName().equals("exit")) {
          return true;
        }
      }
    }
    return false;
  }
}
