package org.vaxplan.endtoend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures the built workbench from outside, by key presses; releng/benchmark-workbench runs it. */
final class WorkbenchBenchmark {
  private static final String ALL = "all=true";
  private static final int STARTS = 5;
  private static final int EDITS = 50;
  private static final int SLOW_EDITS = 9;
  private static final String VACCINES = "wallonia-two-vaccines";

  private final Screen screen;
  private final String launcher;
  private final String home;

  private WorkbenchBenchmark(Screen screen, String launcher, String home) {
    this.screen = screen;
    this.launcher = launcher;
    this.home = home;
  }

  /** Takes the launch script, an empty folder for the user's settings and, optionally, a large scenario. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Screen screen = new Screen()) {
      WorkbenchBenchmark benchmark = new WorkbenchBenchmark(screen, arguments[0], arguments[1]);
      benchmark.starts();
      benchmark.edits();
      benchmark.editsWithSlowPlanner();
      if (arguments.length > 2) {
        benchmark.responsiveness(arguments[2]);
      }
    }
  }

  private void starts() throws IOException {
    List<Double> later = new ArrayList<>();
    for (int i = 0; i <= STARTS; i++) {
      long began = System.nanoTime();
      try (TracedWorkbench workbench = open("wallonia")) {
        double all = seconds(began, workbench.awaitPainted(ALL));
        double first = seconds(began, workbench.starting("Painted").findFirst().orElseThrow());
        if (i == 0) {
          System.out.printf(
              Locale.ROOT,
              "First start ever: first results on screen after %.2f s, all after %.2f s%n",
              first,
              all);
        } else {
          later.add(all);
        }
      }
    }
    report("Later starts, to all results on screen", later, "s");
  }

  private void edits() throws IOException {
    try (TracedWorkbench workbench = open("wallonia")) {
      TracedWorkbench.Line before = workbench.awaitPainted(ALL);
      screen.focus(" - Vaxplan");
      List<Double> delays = new ArrayList<>();
      List<TracedWorkbench.Line> painted = new ArrayList<>();
      for (int i = 0; i < EDITS; i++) {
        screen.press("ctrl+l", "ctrl+a");
        long began = System.nanoTime();
        // From 30,000 to 79,000 doses a day, in a scrambled order.
        screen.type(Integer.toString(30_000 + 1000 * (i * 17 % EDITS)));
        painted.add(workbench.awaitPainted(ALL));
        delays.add(seconds(began, painted.get(i)));
      }
      report("An edit of the capacity, from its first key to all charts painted", delays, "s");
      for (String count : List.of("resources", "controls")) {
        System.out.printf(
            "SWT %s: %s at the start, %s after 1 rerun, %s after %d%n",
            count,
            before.get(count),
            painted.get(0).get(count),
            painted.get(EDITS - 1).get(count),
            EDITS);
      }
    }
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
      report("The window's wait to answer meanwhile", waits(workbench, from), "ms");
    }
  }

  /** Runs the scenario again and again, going to another tab each second, and collects the probes' waits. */
  private void responsiveness(String scenario) throws IOException, InterruptedException {
    try (TracedWorkbench workbench = open(scenario)) {
      long from = workbench.awaitPainted(ALL).nanos();
      screen.focus(" - Vaxplan");
      for (int round = 0; round < 3; round++) {
        for (String tab :
            List.of("ctrl+2", "ctrl+3", "ctrl+4", "ctrl+g", "ctrl+shift+g", "ctrl+1")) {
          screen.press("F5", tab);
          Thread.sleep(1000);
        }
      }
      workbench.awaitIdle();
      long painted = workbench.starting("Painted").count();
      screen.press("F5");
      Screen.await(() -> workbench.starting("Painted").count() > painted, workbench::output);
      report(
          "The window's wait to answer while " + Path.of(scenario).getFileName() + " runs",
          waits(workbench, from),
          "ms");
    }
  }

  private static List<Double> waits(TracedWorkbench workbench, long from) {
    return workbench
        .starting("Painted")
        .filter(line -> line.nanos() > from)
        .flatMap(line -> Stream.of(line.get("waits").split(" ")))
        .filter(wait -> !wait.isEmpty())
        .map(Double::valueOf)
        .toList();
  }

  private TracedWorkbench open(String scenario) throws IOException {
    ProcessBuilder command = new ProcessBuilder(launcher, "workbench", scenario);
    command.environment().put("VAXPLAN_HOME", home);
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
