package org.vaxplan.endtoend;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A private X server, so that no key pressed here can reach a real desktop. Needs Xvfb and xdotool. */
final class Screen implements AutoCloseable {
  /** Only a test that is failing waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final int POLL_MILLIS = 5;

  private final Process server;
  private final String display;

  Screen() throws IOException {
    server = new ProcessBuilder(
            "Xvfb",
            "-displayfd",
            "1",
            "-screen",
            "0",
            "1280x720x24",
            "-nolisten",
            "tcp",
            "-noreset")
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
    BufferedReader number = server.inputReader();
    display = ":" + Objects.requireNonNull(number.readLine(), "Xvfb did not start");
  }

  /** Waits for a condition; the message says what was there instead. */
  static void await(BooleanSupplier condition, Supplier<String> message) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Waited in vain. " + message.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
  }

  /** The same command, shown here. */
  ProcessBuilder show(ProcessBuilder command) {
    command.environment().put("DISPLAY", display);
    command.environment().put("GDK_BACKEND", "x11");
    return command;
  }

  void press(String... keys) {
    xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray(String[]::new));
  }

  void type(String text) {
    xdotool("type", "--delay", "0", text);
  }

  void click(int x, int y) {
    xdotool("mousemove", Integer.toString(x), Integer.toString(y), "click", "1");
  }

  /** Moves in steps with pauses, as a hand does; a jump would not start a drag. */
  void drag(int x, int y, int toX, int toY) {
    xdotool("mousemove", Integer.toString(x), Integer.toString(y), "mousedown", "1");
    int steps = 10;
    for (int step = 1; step <= steps; step++) {
      xdotool(
          "sleep",
          "0.2",
          "mousemove",
          Integer.toString(x + (toX - x) * step / steps),
          Integer.toString(y + (toY - y) * step / steps));
    }
    xdotool("sleep", "0.5", "mouseup", "1");
  }

  /** The ids of the windows, menus included, whose title matches a regular expression. */
  List<String> windows(String title) {
    return xdotool("search", "--onlyvisible", "--name", title).lines().toList();
  }

  /** Waits for a window and gives it the keyboard, as a window manager would. */
  void focus(String title) {
    await(() -> !windows(title).isEmpty(), () -> "No window is titled " + title);
    xdotool("windowfocus", "--sync", windows(title).get(0));
  }

  @Override
  public void close() {
    server.destroy();
  }

  private String xdotool(String... arguments) {
    ProcessBuilder command =
        show(new ProcessBuilder("xdotool")).redirectError(ProcessBuilder.Redirect.DISCARD);
    command.command().addAll(List.of(arguments));
    try (InputStream out = command.start().getInputStream()) {
      return new String(out.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
