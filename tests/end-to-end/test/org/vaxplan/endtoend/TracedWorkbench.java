package org.vaxplan.endtoend;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running workbench, followed through the lines that {@code -Dvaxplan.trace=true} makes it write. */
final class TracedWorkbench implements AutoCloseable {
  /**
   * One line of the trace.
   *
   * @param nanos when it arrived, by {@link System#nanoTime}
   */
  record Line(String text, long nanos) {
    String get(String key) {
      return Stream.of(text.split("\t"))
          .filter(field -> field.startsWith(key + "="))
          .findFirst()
          .orElseThrow()
          .substring(key.length() + 1);
    }
  }

  private final Process process;
  private final List<Line> lines = new CopyOnWriteArrayList<>();
  private int seen;

  TracedWorkbench(Screen screen, ProcessBuilder command) throws IOException {
    command.environment().merge("VAXPLAN_OPTS", " -Dvaxplan.trace=true", String::concat);
    process = screen.show(command).redirectErrorStream(true).start();
    Thread reader = new Thread(() -> process
        .inputReader()
        .lines()
        .forEach(text -> lines.add(new Line(text, System.nanoTime()))));
    reader.setDaemon(true);
    reader.start();
  }

  /** Waits for charts that have not been waited for yet, and whose line has all these words. */
  Line awaitPainted(String... words) {
    while (true) {
      Screen.await(() -> lines.size() > seen || !process.isAlive(), this::output);
      if (lines.size() == seen) {
        throw new IllegalStateException("The workbench has ended. " + output());
      }
      Line line = lines.get(seen++);
      if (line.text().startsWith("Painted") && Stream.of(words).allMatch(line.text()::contains)) {
        return line;
      }
    }
  }

  void awaitIdle() {
    Screen.await(
        () -> starting("Jobs")
            .reduce((earlier, later) -> later)
            .filter(line -> line.get("active").equals("0"))
            .isPresent(),
        this::output);
  }

  /** All lines so far that start with a word. */
  Stream<Line> starting(String word) {
    return lines.stream().filter(line -> line.text().startsWith(word));
  }

  /** Waits for the end, and returns the exit status. */
  int awaitExit() {
    Screen.await(() -> !process.isAlive(), this::output);
    return process.exitValue();
  }

  String output() {
    return lines.stream()
        .map(line -> line.text().replaceAll("waits=[\\d ]*", ""))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    // Unlike Process.destroy, this leaves the stream for the reader to finish.
    process.toHandle().destroy();
    awaitExit();
  }
}
