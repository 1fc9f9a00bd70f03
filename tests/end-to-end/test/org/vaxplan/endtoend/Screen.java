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
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 180));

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

  /** Presses a key if a window with this title has the keyboard, and gives it a moment to answer. */
  void pressIn(String title, String key) {
    if (windows(title).contains(xdotool("getwindowfocus").strip())) {
      xdotool("key", key, "sleep", "0.4");
    }
  }

  void type(String text) {
    xdotool("type", "--delay", "0", text);
  }

  void click() {
    xdotool("click", "1");
  }

  /** Presses the button and moves a little at once, since a slow start is taken for a click. */
  void grab(int x, int y) {
    xdotool(
        "mousemove",
        Integer.toString(x),
        Integer.toString(y),
        "mousedown",
        "1",
        "mousemove_relative",
        "0",
        "12",
        "mousemove_relative",
        "0",
        "12");
  }

  void move(int x, int y) {
    xdotool("mousemove", Integer.toString(x), Integer.toString(y));
  }

  void release() {
    xdotool("mouseup", "1");
  }

  /** The ids of the windows whose title matches a regular expression; none if a window goes during the search. */
  List<String> windows(String title) {
    return xdotool("search", "--onlyvisible", "--name", title).lines().toList();
  }

  /** Waits for a window and gives it the keyboard, as a window manager would. */
  void focus(String title) {
    await(
        () -> windows(title).stream()
            .limit(1)
            .anyMatch(id -> xdotool("windowfocus", id, "getwindowfocus").strip().equals(id)),
        () -> "No window is titled " + title);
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
