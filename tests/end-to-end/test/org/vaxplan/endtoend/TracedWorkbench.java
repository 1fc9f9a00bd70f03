package org.vaxplan.endtoend;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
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

    boolean is(String key) {
      return Boolean.parseBoolean(get(key));
    }

    int number(String key) {
      return Integer.parseInt(get(key));
    }
  }

  /** Between two looks at the controls, so that looking leaves the window time to work. */
  private static final Duration POLL = Duration.ofMillis(100);

  private static final int DRAG_STEPS = 5;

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

  /** What can be read or clicked now, of a kind: button, canvas, field, item, label, row, scenario or tab. */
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

  /** Has the last charts reported again, with the waits since. */
  void flushWaits() throws IOException {
    process.getOutputStream().write("paint".getBytes(StandardCharsets.UTF_8));
    controls("");
  }

  /** The words of all controls of a kind. */
  List<String> texts(String kind) {
    return controls(kind).stream().map(line -> line.get("text")).toList();
  }

  /** Waits for a control whose text starts with these words; of several, the last with just these words. */
  Line find(String kind, String words) {
    return find(kind, words, line -> true);
  }

  /** Clicks a control once no work is under way and it stays under the pointer, since results change the layout. */
  void click(String kind, String words) {
    Screen.await(
        () -> {
          awaitIdle();
          Line aim = find(kind, words);
          screen.move(aim.number("x"), aim.number("y"));
          return aim.is("pointedAt") && find(kind, words).text().equals(aim.text());
        },
        () -> "The pointer cannot reach " + find(kind, words).text());
    screen.click();
  }

  /** Clicks the field or the canvas after a label, and waits until it has the keyboard. */
  void enter(String kind, String label) {
    click(kind, label);
    find(kind, label, line -> line.is("focused"));
  }

  /** Types over the text of the field after a label. */
  void fill(String label, String text) {
    enter("field", label);
    screen.press("ctrl+a");
    screen.type(text);
  }

  /** Waits for a menu with this item to open, and chooses the item by the arrow keys. */
  void choose(String words) {
    String item = find("item", words).get("text");
    int steps = texts("item").indexOf(item);
    screen.press("Home");
    Collections.nCopies(steps, "Down").forEach(screen::press);
    screen.press("Return");
  }

  /** Drags a tab in steps, and lets the window answer after each. */
  void drag(String tab, int toX, int toY) {
    Line from = find("tab", tab);
    int x = from.number("x");
    int y = from.number("y");
    screen.grab(x, y);
    for (int step = 1; step <= DRAG_STEPS; step++) {
      screen.move(x + (toX - x) * step / DRAG_STEPS, y + (toY - y) * step / DRAG_STEPS);
      find("tab", tab);
    }
    screen.release();
  }

  Line find(String kind, String words, Predicate<Line> wanted) {
    List<Line> found = new ArrayList<>();
    Screen.await(
        () -> {
          LockSupport.parkNanos(POLL.toNanos());
          return found.addAll(controls(kind).stream()
              .filter(line -> line.get("text").startsWith(words) && wanted.test(line))
              .toList());
        },
        () -> "No " + kind + " reads " + words + " among:\n" + String.join("\n", texts("")) + "\n"
            + output());
    return found.stream()
        .reduce((earlier, later) ->
            earlier.get("text").equals(words) && !later.get("text").equals(words) ? earlier : later)
        .orElseThrow();
  }

  /** Where the display's thread is, to explain a freeze. */
  String mainThread() {
    try (InputStream out =
        new ProcessBuilder("jstack", Long.toString(process.pid())).start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> !line.startsWith("\"main\""))
          .limit(40)
          .collect(Collectors.joining("\n"));
    } catch (IOException noTool) {
      return noTool.toString();
    }
  }

  /** Ends it as a power cut would. */
  void crash() {
    process.toHandle().destroyForcibly();
    awaitExit();
  }

  /** The processor time that it has used so far, in seconds. */
  double processorSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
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
        .filter(line -> !line.text().matches("Control.*|Listed|Jobs.*|.*dbus-launch.*|"))
        .map(line -> line.text().replaceAll("(waits|busy)=[\\d ]*", ""))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    // Unlike Process.destroy, this leaves the stream for the reader to finish.
    process.toHandle().destroy();
    awaitExit();
  }
}
