package org.vaxplan.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A seeded random walk over the real window, by mouse and keys. It keeps its own account of what
 * each open scenario must hold, and fails if the window differs, stops answering or reports a fault.
 */
final class WorkbenchWalk implements AutoCloseable {
  private static final String MAIN_WINDOW = " - Vaxplan";
  private static final List<String> TOWNS = List.of("Ash", "Birch", "Cedar");
  private static final int FIRST_CAPACITY = 5000;
  private static final String TOWN = """
      {"format": 1, "name": "%s", "days": 60, "contacts": [[8, 1], [3, 2]],
       "groups": [
        {"name": "0-64", "population": 80000, "transmission": 0.03, "recoveryRate": 0.2, "deathRate": 0.0001, "infected": 50},
        {"name": "65+", "population": 20000, "transmission": 0.03, "recoveryRate": 0.2, "deathRate": 0.01, "infected": 5}],
       "vaccination": {"startDay": 5, "dailyCapacity": %d}}""";

  /** The keys that show a view or change the layout. */
  private static final List<String> VIEW_KEYS = List.of(
      "ctrl+t",
      "ctrl+k",
      "ctrl+g",
      "ctrl+shift+g",
      "ctrl+shift+v",
      "ctrl+shift+r",
      "ctrl+shift+o",
      "ctrl+1",
      "ctrl+2",
      "ctrl+3",
      "ctrl+4",
      "ctrl+5",
      "ctrl+6",
      "ctrl+7",
      "ctrl+8",
      "ctrl+9",
      "ctrl+0",
      "ctrl+b",
      "ctrl+u",
      "ctrl+shift+m",
      "ctrl+f",
      "ctrl+m",
      "F11",
      "F6",
      "F7",
      "F8");

  /** What the window must hold for one open scenario. Its doses a day stand for all edits. */
  private final class Open {
    private final String town;
    private final Deque<Integer> past = new ArrayDeque<>();
    private final Deque<Integer> future = new ArrayDeque<>();
    private int capacity;

    Open(String town) {
      this.town = town;
      capacity = stored.get(town);
    }

    boolean isDirty() {
      return capacity != stored.get(town);
    }

    void travel(Deque<Integer> from, Deque<Integer> to) {
      if (!from.isEmpty()) {
        to.push(capacity);
        capacity = from.pop();
      }
    }

    @Override
    public String toString() {
      return (isDirty() ? "*" : "") + town + " (" + town + ".json) " + capacity
          + (this == active ? " active" : "");
    }
  }

  private final Product product;
  private final Screen screen;
  private final Random random;
  private final ProcessBuilder command;
  private final Map<String, Integer> stored = new HashMap<>();
  private final List<Open> open = new ArrayList<>();
  private final List<String> steps = new ArrayList<>();
  private final TracedWorkbench workbench;
  private Open active;

  /** Starts the window on the first of three small scenarios. */
  WorkbenchWalk(Product product, Screen screen, long seed) throws IOException {
    this.product = product;
    this.screen = screen;
    random = new Random(seed);
    for (String town : TOWNS) {
      Files.writeString(
          product.user().resolve(town + ".json"), TOWN.formatted(town, FIRST_CAPACITY));
      stored.put(town, FIRST_CAPACITY);
    }
    Path home = product.user().resolve("walk-" + seed);
    Files.writeString(
        Files.createDirectories(home.resolve("workbench")).resolve("settings.properties"),
        "strategies=+none\\n+oldest-first\\n+optimal\n");
    command = product.command("workbench", TOWNS.get(0) + ".json");
    command.environment().put("VAXPLAN_HOME", home.toString());
    workbench = new TracedWorkbench(screen, command);
    active = new Open(TOWNS.get(0));
    open.add(active);
    screen.focus(MAIN_WINDOW);
    check();
  }

  /** Takes so many random steps. */
  void walk(int count) {
    List<Runnable> actions = List.of(
        () -> open(any(TOWNS)),
        () -> close(any(List.of("Save", "Don't Save", "Cancel"))),
        this::edit,
        this::edit,
        this::edit,
        () -> press("ctrl+z", () -> active.travel(active.past, active.future)),
        () -> press("ctrl+y", () -> active.travel(active.future, active.past)),
        () -> press("ctrl+s", () -> stored.put(active.town, active.capacity)),
        () -> press("ctrl+F6", () -> active = open.get((open.indexOf(active) + 1) % open.size())),
        () -> press(any(List.of("F5", "shift+F5", "ctrl+p")), () -> {}),
        () -> press(any(VIEW_KEYS), () -> {}),
        () -> press(any(VIEW_KEYS), () -> {}),
        () -> press(any(VIEW_KEYS), () -> {}),
        this::moveView);
    for (int step = 0; step < count; step++) {
      try {
        any(actions).run();
      } catch (IllegalStateException stuck) {
        throw new AssertionError(
            "After " + String.join("; ", steps) + "\n" + workbench.mainThread(), stuck);
      }
    }
  }

  /** Opens a town's file through the system's dialog. */
  void open(String town) {
    steps.add("open " + town);
    screen.press("ctrl+o");
    screen.focus("^Open a scenario");
    screen.press("ctrl+l");
    screen.type(town + ".json");
    Screen.await(
        () -> {
          // The dialog passes over a Return that comes while it is completing the name.
          screen.pressIn("^Open a scenario", "Return");
          return screen.windows("^Open a scenario").isEmpty();
        },
        this::story);
    screen.focus(MAIN_WINDOW);
    active = open.stream()
        .filter(other -> other.town.equals(town))
        .findFirst()
        .orElseGet(() -> new Open(town));
    if (!open.contains(active)) {
      open.add(active);
    }
    check();
  }

  /** Closes the active scenario unless it is the last, with this answer if it has edits. */
  void close(String answer) {
    if (open.size() == 1) {
      return;
    }
    steps.add("close, " + answer);
    screen.press("ctrl+w");
    boolean asks = active.isDirty();
    if (asks) {
      screen.focus("^Save the scenario");
      workbench.click("button", answer);
      Screen.await(() -> screen.windows("^Save the scenario").isEmpty(), this::story);
      screen.focus(MAIN_WINDOW);
    }
    if (answer.equals("Save")) {
      stored.put(active.town, active.capacity);
    }
    if (!asks || !answer.equals("Cancel")) {
      int index = open.indexOf(active);
      open.remove(index);
      active = open.get(Math.max(0, index - 1));
    }
    check();
  }

  /** Types a new capacity, which is reached by its shortcut alone. */
  void edit() {
    int capacity = active.capacity + 1 + random.nextInt(500);
    steps.add("edit " + capacity);
    screen.press("ctrl+l");
    Screen.await(
        () -> workbench.controls("field").stream()
            .anyMatch(field -> field.is("focused") && field.get("text").equals("Doses a day")),
        this::story);
    screen.press("ctrl+a");
    screen.type(Integer.toString(capacity));
    screen.press("Return");
    active.past.push(active.capacity);
    active.future.clear();
    active.capacity = capacity;
    check();
  }

  /** Ends the window as a power cut would. The files must hold what was saved, and the next start the rest. */
  void crashAndRecover() throws IOException {
    List<String> unsaved = open.stream()
        .filter(Open::isDirty)
        .map(edited -> edited.toString().replace(" active", ""))
        .toList();
    Screen.await(
        () -> open.stream().filter(Open::isDirty).allMatch(this::isAutosaved), this::story);
    workbench.crash();
    stored.forEach((town, capacity) -> assertThat(product.user().resolve(town + ".json"))
        .content()
        .contains("\"dailyCapacity\": " + capacity));
    try (TracedWorkbench again = new TracedWorkbench(screen, command)) {
      screen.focus(MAIN_WINDOW);
      assertThat(again.controls("scenario").stream()
              .map(line -> line.get("text") + " " + line.get("dailyCapacity")))
          .as(story())
          .containsAll(unsaved);
      assertThat(again.output()).doesNotContain("Exception");
    }
  }

  @Override
  public void close() {
    // A frozen window would not heed a request to end.
    workbench.crash();
  }

  private boolean isAutosaved(Open edited) {
    try (Stream<Path> files =
        Files.walk(Path.of(command.environment().get("VAXPLAN_HOME"), "workbench", "unsaved"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).toList()) {
        String text = Files.readString(file);
        if (text.contains(edited.town) && text.contains("\"dailyCapacity\": " + edited.capacity)) {
          return true;
        }
      }
      return false;
    } catch (IOException | UncheckedIOException beingReplaced) {
      return false;
    }
  }

  private void press(String key, Runnable effect) {
    steps.add(key);
    screen.press(key);
    effect.run();
    check();
  }

  /** Drops a view on the tabs of another, or beside it. The form stays, so that its fields remain in sight. */
  private void moveView() {
    List<TracedWorkbench.Line> tabs = workbench.controls("tab").stream()
        .filter(tab -> !tab.get("text").matches("Scenario|.*[.]json[)]"))
        .toList();
    if (tabs.size() > 1) {
      String moved = any(tabs).get("text");
      TracedWorkbench.Line target = any(tabs);
      int y = Math.min(640, target.number("y") + (random.nextBoolean() ? 0 : 90));
      steps.add("drag " + moved + " to " + target.number("x") + ", " + y);
      workbench.drag(moved, target.number("x"), y);
      screen.focus(MAIN_WINDOW);
      check();
    }
  }

  private void check() {
    Screen.await(
        () -> {
          assertThat(workbench.output())
              .as(String.join("; ", steps))
              .doesNotContain("Exception", "Error");
          return shown().equals(open.toString());
        },
        () -> "Expected " + open + " but saw " + shown() + ". " + story());
  }

  private String shown() {
    return workbench.controls("scenario").stream()
        .map(line -> line.get("text") + " " + line.get("dailyCapacity")
            + (line.is("active") ? " active" : "")
            + (line.is("keyboard") ? "" : " without the keyboard"))
        .toList()
        .toString();
  }

  private String story() {
    return workbench.output();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
