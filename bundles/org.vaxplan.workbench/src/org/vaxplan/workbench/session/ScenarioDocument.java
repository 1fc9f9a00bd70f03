package org.vaxplan.workbench.session;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.scenario.ScenarioFiles;

/** The scenario being edited, with its file and its history. It is valid at all times. */
public final class ScenarioDocument {
  private static final int MOST_STEPS = 200;

  /** A field whose text could not be taken. */
  private record Refusal(UnaryOperator<Scenario> edit, String problem) {}

  /** An entry of the history: the scenario to go back or forward to, and what else to do then. */
  private record Step(Scenario scenario, Runnable undo, Runnable redo) {}

  private final Signal changed = new Signal();

  private final Signal finishing = new Signal();
  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private final Map<String, Refusal> refusals = new LinkedHashMap<>();
  private Scenario scenario;
  private Optional<Scenario> saved;
  private Optional<Path> file;

  /** When the file had last been written, as of its reading or writing here; 0 if there was none. */
  private long fileTime;

  /** The field whose keystrokes are being gathered into one step; empty if none. */
  private String typing = "";

  private Scenario beforeTyping;

  /** A document without edits. */
  public ScenarioDocument(Scenario scenario, Optional<Path> file) {
    this.scenario = scenario;
    this.beforeTyping = scenario;
    this.saved = Optional.of(scenario);
    this.file = file.map(Path::toAbsolutePath);
    this.fileTime = currentFileTime();
  }

  /** A document that differs from its file, or is stored nowhere yet. */
  public static ScenarioDocument unsaved(Scenario scenario, Optional<Path> file) {
    ScenarioDocument document = new ScenarioDocument(scenario, file);
    document.saved = Optional.empty();
    return document;
  }

  /**
   * Checks what only a simulation shows, so that whatever is saved can be opened again.
   *
   * @throws InvalidInputException if a day's step is not valid
   */
  public static Scenario checked(Scenario scenario) {
    Epidemic.of(scenario).withoutVaccination();
    return scenario;
  }

  /** Fires after any change of the scenario, its file or its faults. */
  public Signal changed() {
    return changed;
  }

  /** Fires when editors must hand over the text that they still hold. */
  public Signal finishing() {
    return finishing;
  }

  /** Takes in all text that is still being typed, as before saving. */
  public void finishEditing() {
    finishing.fire();
    endTyping();
  }

  /** The scenario as edited. */
  public Scenario scenario() {
    return scenario;
  }

  /** Where it is saved. */
  public Optional<Path> file() {
    return file;
  }

  /** Whether closing would lose something. */
  public boolean isDirty() {
    return !saved.equals(Optional.of(scenario));
  }

  /** Whether something else has written the file since it was read or saved here. */
  public boolean isChangedOnDisk() {
    long now = currentFileTime();
    return now != 0 && now != fileTime;
  }

  /** Takes what another program has written to the file, as a step that can be undone. */
  public void reload(Scenario stored) {
    saved = Optional.of(stored);
    fileTime = currentFileTime();
    edit(old -> stored);
  }

  /**
   * Writes the file atomically.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public void saveAs(Path target) {
    ScenarioFiles.write(target, scenario);
    file = Optional.of(target.toAbsolutePath());
    fileTime = currentFileTime();
    saved = Optional.of(scenario);
    typing = "";
    changed.fire();
  }

  /**
   * Makes one step that can be undone.
   *
   * @throws InvalidInputException if the result is not valid; nothing changes then
   */
  public void edit(UnaryOperator<Scenario> edit) {
    Scenario edited = checked(edit.apply(scenario));
    typing = "";
    step(edited);
    retryRefusals();
    changed.fire();
  }

  /**
   * Takes a field's text after a keystroke. Keystrokes in one field make one step. Text that is
   * refused leaves the value from before the typing, and shows in {@link #faults}.
   */
  public void type(String field, UnaryOperator<Scenario> edit) {
    if (!field.equals(typing)) {
      typing = field;
      beforeTyping = scenario;
    } else if (!scenario.equals(beforeTyping)) {
      scenario = past.pop().scenario();
    }
    try {
      step(checked(edit.apply(scenario)));
      refusals.remove(field);
    } catch (InvalidInputException invalid) {
      refusals.put(field, new Refusal(edit, invalid.problem()));
    }
    changed.fire();
  }

  /** Takes back the keystrokes of a field, and any text of it that was refused. */
  public void dropTyping(String field) {
    if (field.equals(typing) && !scenario.equals(beforeTyping)) {
      scenario = past.pop().scenario();
    }
    typing = "";
    refusals.remove(field);
    changed.fire();
  }

  /** Ends the step that keystrokes were gathered into. */
  public void endTyping() {
    if (!typing.isEmpty()) {
      typing = "";
      retryRefusals();
      changed.fire();
    }
  }

  /** Whether the field holds the user's own text, which must not be replaced by the scenario's. */
  public boolean holdsTypedText(String field) {
    return field.equals(typing) || refusals.containsKey(field);
  }

  /** What is wrong with the text of each field that was refused. */
  public Map<String, String> faults() {
    Map<String, String> faults = new LinkedHashMap<>();
    refusals.forEach((field, refusal) -> faults.put(field, refusal.problem()));
    return faults;
  }

  /** While a field's text is refused, a sentence that says what the results are for. */
  public Optional<String> refusal() {
    return refusals.keySet().stream()
        .findFirst()
        .map(
            field -> "\u201c" + field
                + "\u201d is not valid, so these results are for its earlier value. Mend it, or press Esc in it.");
  }

  /** Whether there is a step, or refused text, to take back. */
  public boolean canUndo() {
    return !past.isEmpty() || !refusals.isEmpty();
  }

  /** Whether a step has been taken back. */
  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Takes back refused text if there is any, or else the last step. */
  public void undo() {
    if (refusals.isEmpty() && !past.isEmpty()) {
      travel(past, future).undo().run();
    }
    settle();
  }

  /** Makes the step again that was last taken back. */
  public void redo() {
    if (canRedo()) {
      travel(future, past).redo().run();
    }
    settle();
  }

  /** Adds a step that is no edit of the scenario, such as removing a strategy. It has been made already. */
  void record(Runnable undo, Runnable redo) {
    typing = "";
    push(new Step(scenario, undo, redo));
    changed.fire();
  }

  private long currentFileTime() {
    return file.map(path -> path.toFile().lastModified()).orElse(0L);
  }

  private Step travel(Deque<Step> from, Deque<Step> to) {
    Step step = from.pop();
    to.push(new Step(scenario, step.undo(), step.redo()));
    scenario = step.scenario();
    return step;
  }

  private void step(Scenario edited) {
    if (!edited.equals(scenario)) {
      push(new Step(scenario, () -> {}, () -> {}));
      scenario = edited;
    }
  }

  private void push(Step step) {
    past.push(step);
    if (past.size() > MOST_STEPS) {
      past.removeLast();
    }
    future.clear();
  }

  /** A start day after the last day, say, becomes valid once the last day has been raised. */
  private void retryRefusals() {
    new LinkedHashMap<>(refusals).forEach((field, refusal) -> {
      try {
        step(checked(refusal.edit().apply(scenario)));
        refusals.remove(field);
      } catch (InvalidInputException invalid) {
        refusals.put(field, new Refusal(refusal.edit(), invalid.problem()));
      }
    });
  }

  private void settle() {
    typing = "";
    refusals.clear();
    changed.fire();
  }
}
