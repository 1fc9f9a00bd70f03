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

  private final Signal changed = new Signal();
  private final Signal opened = new Signal();
  private final Signal finishing = new Signal();
  private final Deque<Scenario> past = new ArrayDeque<>();
  private final Deque<Scenario> future = new ArrayDeque<>();
  private final Map<String, Refusal> refusals = new LinkedHashMap<>();
  private Scenario scenario;
  private Optional<Scenario> saved;
  private Optional<Path> file;

  /** The field whose keystrokes are being gathered into one step; empty if none. */
  private String typing = "";

  private Scenario beforeTyping;

  /** A document without edits. */
  public ScenarioDocument(Scenario scenario, Optional<Path> file) {
    this.scenario = scenario;
    this.beforeTyping = scenario;
    this.saved = Optional.of(scenario);
    this.file = file.map(Path::toAbsolutePath);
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

  /** Fires when another scenario takes this one's place, before {@link #changed}. */
  public Signal opened() {
    return opened;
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

  /** Starts afresh on a scenario that is built in or was read from the file. */
  public void open(Scenario value, Optional<Path> source) {
    replace(value, Optional.of(value), source.map(Path::toAbsolutePath));
  }

  /** Starts afresh on a scenario that is stored nowhere yet. */
  public void openUnsaved(Scenario value) {
    replace(value, Optional.empty(), Optional.empty());
  }

  /**
   * Writes the file atomically.
   *
   * @throws InvalidInputException if it cannot be written
   */
  public void saveAs(Path target) {
    ScenarioFiles.write(target, scenario);
    file = Optional.of(target.toAbsolutePath());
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
      scenario = past.pop();
    }
    try {
      step(checked(edit.apply(scenario)));
      refusals.remove(field);
    } catch (InvalidInputException invalid) {
      refusals.put(field, new Refusal(edit, invalid.problem()));
    }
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
      future.push(scenario);
      scenario = past.pop();
    }
    settle();
  }

  /** Makes the step again that was last taken back. */
  public void redo() {
    if (canRedo()) {
      past.push(scenario);
      scenario = future.pop();
    }
    settle();
  }

  private void step(Scenario edited) {
    if (!edited.equals(scenario)) {
      past.push(scenario);
      if (past.size() > MOST_STEPS) {
        past.removeLast();
      }
      future.clear();
      scenario = edited;
    }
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

  private void replace(Scenario value, Optional<Scenario> stored, Optional<Path> source) {
    scenario = value;
    saved = stored;
    file = source;
    past.clear();
    future.clear();
    opened.fire();
    settle();
  }

  private void settle() {
    typing = "";
    refusals.clear();
    changed.fire();
  }
}
