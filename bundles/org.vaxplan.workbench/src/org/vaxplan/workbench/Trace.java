package org.vaxplan.workbench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.vaxplan.store.results.Measure;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.workbench.results.ComparisonChart;
import org.vaxplan.workbench.session.Results;
import org.vaxplan.workbench.session.Session;
import org.vaxplan.workbench.session.Workspace;
import org.vaxplan.workbench.widgets.FigurePane;
import org.vaxplan.workbench.widgets.Updates;

/**
 * With {@code -Dvaxplan.trace=true}, writes a line to standard error each time that new results have
 * been painted, and each time that a job starts or ends. For each line on standard input it lists the
 * {@link ControlPlaces} and the open scenarios; the line {@code paint} first repeats what was painted last. The benchmark and the tests of the built product wait for these lines.
 */
final class Trace {
  private static final long PROBE_MILLIS = 20;
  private static final int DRAG_TICKS = 3000;

  private final Display display;
  private final Workspace workspace;

  /** The milliseconds that each probe since the last line waited for the display's thread. */
  private final List<Long> waits = new ArrayList<>();

  /** Of those, the milliseconds in which that thread had a core. Other programs do not lengthen these. */
  private final List<Long> busy = new ArrayList<>();

  private List<Run> painted = List.of();

  Trace(Display display, Workspace workspace) {
    this.display = display;
    this.workspace = workspace;
    display.addFilter(SWT.Paint, event -> {
      for (Control above = event.widget instanceof Control control ? control : null;
          above != null;
          above = above.getParent()) {
        if (above instanceof FigurePane pane
            && pane.subject() instanceof ComparisonChart.Subject subject) {
          painting(subject.runs());
        }
      }
    });
    workspace
        .jobs()
        .changed()
        .listen(
            () -> System.err.println("Jobs\tactive=" + workspace.jobs().active().size()));
    display.addFilter(SWT.DragDetect, event -> tick(DRAG_TICKS));
    Executor sessionThread = Updates.on(display);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long displayThread = display.getThread().getId();
    ScheduledExecutorService probe = Executors.newSingleThreadScheduledExecutor();
    probe.scheduleWithFixedDelay(
        () -> {
          long sent = System.nanoTime();
          long used = threads.getThreadCpuTime(displayThread);
          sessionThread.execute(() -> {
            waits.add((System.nanoTime() - sent) / 1_000_000);
            busy.add((threads.getThreadCpuTime(displayThread) - used) / 1_000_000);
          });
        },
        PROBE_MILLIS,
        PROBE_MILLIS,
        TimeUnit.MILLISECONDS);
    display.disposeExec(probe::shutdownNow);
    Thread questions = new Thread(() -> new BufferedReader(
            new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> sessionThread.execute(() -> {
          if (line.equals("paint")) {
            write(painted);
          }
          ControlPlaces.of(display).forEach(System.err::println);
          workspace.sessions().stream().map(this::describe).forEach(System.err::println);
          System.err.println("Listed");
        })));
    questions.setDaemon(true);
    questions.start();
  }

  static boolean isOn() {
    return Boolean.getBoolean("vaxplan.trace");
  }

  private String describe(Session session) {
    return String.join(
        "\t",
        "Control",
        "kind=scenario",
        "text=" + session.title(),
        "active=" + (session == workspace.active()),
        "dailyCapacity="
            + Math.round(session.document().scenario().vaccination().dailyCapacity()),
        "keyboard="
            + (display.getFocusControl() != null && display.getFocusControl().isVisible()));
  }

  /** While a tab is dragged, GTK runs one piece of queued work for each event, so a resting mouse would starve the questions. */
  private void tick(int left) {
    if (left > 0) {
      display.timerExec(2, () -> tick(left - 1));
    }
  }

  private void painting(List<Run> runs) {
    if (!runs.equals(painted)) {
      painted = runs;
      // All that is painted in one frame comes before anything that is queued during it.
      display.asyncExec(() -> write(runs));
    }
  }

  private void write(List<Run> runs) {
    Results results = workspace.active().results();
    boolean all = !results.isRunning()
        && results.waiting().isEmpty()
        && runs.equals(results.comparison().runs());

    System.err.println(String.join(
        "\t",
        "Painted",
        "all=" + all,
        "strategies=" + runs.stream().map(Run::strategy).collect(Collectors.joining(" ")),
        "deaths=" + runs.stream().map(Measure.ALL_DEATHS::text).collect(Collectors.joining(" ")),
        "waits=" + waits.stream().map(String::valueOf).collect(Collectors.joining(" ")),
        "busy=" + busy.stream().map(String::valueOf).collect(Collectors.joining(" ")),
        "resources=" + display.getDeviceData().objects.length,
        "controls=" + Arrays.stream(display.getShells()).mapToInt(Trace::count).sum()));
    waits.clear();
    busy.clear();
  }

  private static int count(Control control) {
    return 1
        + (control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).mapToInt(Trace::count).sum()
            : 0);
  }
}
