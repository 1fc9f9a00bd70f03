package org.vaxplan.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Measures the built workbench from outside, by key presses; releng/benchmark-workbench runs it. */
final class WorkbenchBenchmark {
  private static final String ALL = "all=true";
  private static final int STARTS = 5;
  private static final int EDITS = 10;
  private static final int SLOW_EDITS = 9;
  private static final String VACCINES = "wallonia-two-vaccines";

  private final Screen screen;
  private final String launcher;
  private final Path home;
  private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

  private WorkbenchBenchmark(Screen screen, String launcher, Path home) {
    this.screen = screen;
    this.launcher = launcher;
    this.home = home;
  }

  /**
   * Takes the launch script, an empty folder for the user's settings, a large scenario, and another
   * release's launch script. The last two may be empty.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Screen screen = new Screen()) {
      WorkbenchBenchmark own =
          new WorkbenchBenchmark(screen, arguments[0], Path.of(arguments[1], "own"));
      List<WorkbenchBenchmark> products = new ArrayList<>(List.of(own));
      if (!arguments[3].isEmpty()) {
        products.add(new WorkbenchBenchmark(screen, arguments[3], Path.of(arguments[1], "other")));
      }
      // In turns, so that a change in the machine's load falls on both.
      for (int round = 0; round <= STARTS; round++) {
        for (WorkbenchBenchmark product : products) {
          product.startAndEdit(round);
        }
      }
      for (WorkbenchBenchmark product : products) {
        System.out.println(product.launcher);
        product.seconds.forEach((what, values) -> report(what, values, "s"));
      }
      System.out.println(own.launcher);
      own.editsWithSlowPlanner();
      if (!arguments[2].isEmpty()) {
        own.responsiveness(arguments[2]);
      }
    }
  }

  /** Round 0 is the very first start, which has no caches yet. */
  private void startAndEdit(int round) throws IOException {
    long began = System.nanoTime();
    try (TracedWorkbench workbench = open("wallonia")) {
      TracedWorkbench.Line first = workbench.awaitPainted(ALL);
      double processor = workbench.processorSeconds();
      if (round == 0) {
        record("The very first start, to all results on screen", seconds(began, first));
        return;
      }
      record("Later starts, to all results on screen", seconds(began, first));
      record("Their processor time", processor);
      screen.focus(" - Vaxplan");
      TracedWorkbench.Line last = first;
      for (int i = 0; i < EDITS; i++) {
        screen.press("ctrl+l", "ctrl+a");
        long typed = System.nanoTime();
        // Between 30,000 and 79,000 doses a day, in a scrambled order.
        screen.type(Integer.toString(30_000 + 1000 * ((round * EDITS + i) * 17 % 50)));
        last = workbench.awaitPainted(ALL);
        record(
            "An edit of the capacity, from its first key to all charts painted",
            seconds(typed, last));
      }
      record("An edit's processor time", (workbench.processorSeconds() - processor) / EDITS);
      if (round == STARTS) {
        for (String count : List.of("resources", "controls")) {
          System.out.printf(
              "SWT %s of %s: %s at the start, %s after %d edits%n",
              count, launcher, first.get(count), last.get(count), EDITS);
        }
      }
    }
  }

  private void record(String what, double value) {
    seconds.computeIfAbsent(what, first -> new ArrayList<>()).add(value);
  }

  /** The rules should follow an edit at once and mpc when it is ready, with the window free all along. */
  private void editsWithSlowPlanner() throws IOException {
    try (TracedWorkbench workbench = open(VACCINES)) {
      long from = workbench.awaitPainted(ALL).nanos();
      screen.focus(" - Vaxplan");
      List<Double> rules = new ArrayList<>();
      List<Double> all = new ArrayList<>();
      for (int i = 0; i < SLOW_EDITS; i++) {
        screen.press("ctrl+l", "ctrl+a");
        long began = System.nanoTime();
        screen.type(Integer.toString(15_000 + 1000 * i));
        TracedWorkbench.Line first = workbench.awaitPainted("none oldest-first");
        rules.add(seconds(began, first));
        all.add(seconds(began, first.text().contains(ALL) ? first : workbench.awaitPainted(ALL)));
      }
      report("An edit on " + VACCINES + ", to the rules' charts", rules, "s");
      report("The same edit, to the charts with mpc", all, "s");
      reportWaits("meanwhile", workbench, from);
    }
  }

  /** Runs the scenario again and again, going to another tab each second, and collects the probes' waits. */
  private void responsiveness(String scenario) throws IOException, InterruptedException {
    try (TracedWorkbench workbench = open(scenario)) {
      long from = workbench.awaitPainted("oldest-first").nanos();
      screen.focus(" - Vaxplan");
      for (int round = 0; round < 3; round++) {
        for (String tab : List.of(
            "ctrl+2",
            "ctrl+3",
            "ctrl+shift+m",
            "ctrl+shift+r",
            "ctrl+g",
            "ctrl+shift+g",
            "ctrl+1")) {
          screen.press("F5", tab);
          Thread.sleep(1000);
        }
      }
      workbench.flushWaits();
      reportWaits("while " + Path.of(scenario).getFileName() + " runs", workbench, from);
    }
  }

  private static void reportWaits(String when, TracedWorkbench workbench, long from) {
    report("The window's wait to answer " + when, probes(workbench, from, "waits"), "ms");
    report("Of that, the processor time of its own thread", probes(workbench, from, "busy"), "ms");
  }

  private static List<Double> probes(TracedWorkbench workbench, long from, String key) {
    return workbench
        .starting("Painted")
        .filter(line -> line.nanos() > from)
        .flatMap(line -> Stream.of(line.get(key).split(" ")))
        .filter(wait -> !wait.isEmpty())
        .map(Double::valueOf)
        .toList();
  }

  /** An earlier round's edits are deleted first, or the window would bring them back. */
  private TracedWorkbench open(String scenario) throws IOException {
    Path unsaved = Files.createDirectories(home.resolve("workbench/unsaved"));
    try (Stream<Path> files = Files.walk(unsaved)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    ProcessBuilder command = new ProcessBuilder(launcher, "workbench", scenario);
    command.environment().put("VAXPLAN_HOME", home.toString());
    return new TracedWorkbench(screen, command);
  }

  private static double seconds(long began, TracedWorkbench.Line line) {
    return (line.nanos() - began) / 1e9;
  }

  private static void report(String what, List<Double> values, String unit) {
    List<Double> sorted = values.stream().sorted().toList();
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "%s: median %.2f, 95th percentile %.2f, most %.2f %s (n = %d)%n",
        what,
        sorted.get(count / 2),
        sorted.get((int) Math.ceil(0.95 * count) - 1),
        sorted.get(count - 1),
        unit,
        count);
  }
}
