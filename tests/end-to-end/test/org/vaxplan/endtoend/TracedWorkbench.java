package org.vaxplan.endtoend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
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

    int number(String key) {
      return Integer.parseInt(get(key));
    }
  }

  private static final Duration LISTING_PAUSE = Duration.ofMillis(100);

  private final Screen screen;
  private final Process process;
  private final List<Line> lines = new CopyOnWriteArrayList<>();
  private int seen;

  TracedWorkbench(Screen screen, ProcessBuilder command) throws IOException {
    this.screen = screen;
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

  /** What can be read or clicked now, of a kind: button, field, label, row or tab. */
  List<Line> controls(String kind) {
    int from = lines.size();
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException ended) {
      throw new UncheckedIOException(output(), ended);
    }
    Screen.await(
        () -> lines.stream().skip(from).anyMatch(line -> line.text().equals("Listed")),
        this::output);
    return lines.stream()
        .skip(from)
        .filter(line -> line.text().startsWith("Control\tkind=" + kind))
        .toList();
  }

  /** Waits for a control whose text starts with these words; of several, that of the newest window. */
  Line find(String kind, String words) {
    List<Line> found = new ArrayList<>();
    Screen.await(
        () -> {
          LockSupport.parkNanos(LISTING_PAUSE.toNanos());
          return found.addAll(controls(kind).stream()
              .filter(line -> line.get("text").startsWith(words))
              .toList());
        },
        () -> "No " + kind + " reads " + words + " among "
            + controls("").stream().map(line -> line.get("text")).toList() + "\n" + output());
    return found.get(found.size() - 1);
  }

  void click(String kind, String words) {
    Line control = find(kind, words);
    screen.click(control.number("x"), control.number("y"));
  }

  /** Clicks the field after a label, and types over its text. */
  void fill(String label, String text) {
    click("field", label);
    screen.press("ctrl+a");
    screen.type(text);
  }

  /** Ends it as a power cut would. */
  void crash() {
    process.toHandle().destroyForcibly();
    awaitExit();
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
        .filter(line -> !line.text().matches("Control.*|Listed|Jobs.*"))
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
