package org.vaxplan.workbench.session;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.report.figure.Palette;
import org.vaxplan.strategy.run.StrategySpec;

/** The strategies that the user has put in the comparison, in order. */
public final class StrategySelection {
  /**
   * One strategy with its options.
   *
   * @param spec as it would be typed on the command line
   * @param included whether it is run and shown
   */
  public record Entry(StrategySpec spec, boolean included) {}

  private final Signal changed = new Signal();
  private final List<Entry> entries = new ArrayList<>();
  private final ScenarioDocument history;
  private Palette palette = Palette.EMPTY;

  /** A removal becomes a step in the document's history. */
  StrategySelection(List<Entry> first, ScenarioDocument history) {
    this.history = history;
    changed.listen(() -> palette =
        palette.with(entries.stream().map(entry -> entry.spec().text()).toList()));
    reset(first);
  }

  /** Fires after any change. */
  public Signal changed() {
    return changed;
  }

  /** All entries; two may be equal while the user is setting the options of one. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** The strategies to run, each once, as typed. */
  public List<String> included() {
    return entries.stream()
        .filter(Entry::included)
        .map(entry -> entry.spec().text())
        .distinct()
        .toList();
  }

  /**
   * The same as {@link #included}, for work that needs at least one.
   *
   * @throws InvalidInputException if there is none
   */
  public List<String> required() {
    if (included().isEmpty()) {
      throw new InvalidInputException(
          "", "no strategy is ticked. Tick or add some under Strategies.");
    }
    return included();
  }

  /** The colours; a strategy keeps its own while others come and go. */
  public Palette palette() {
    return palette;
  }

  /** Replaces all entries. */
  public void reset(List<Entry> values) {
    entries.clear();
    entries.addAll(values);
    changed.fire();
  }

  /** Adds an entry at the end. */
  public void add(StrategySpec spec) {
    entries.add(new Entry(spec, true));
    changed.fire();
  }

  /** Makes sure that the strategy is compared, without listing it twice. */
  public void include(StrategySpec spec) {
    int index = entries.stream().map(Entry::spec).toList().indexOf(spec);
    if (index < 0) {
      add(spec);
    } else {
      set(index, new Entry(spec, true));
    }
  }

  /** Replaces an entry, which keeps its colour. */
  public void set(int index, Entry entry) {
    Entry old = entries.set(index, entry);
    if (!old.equals(entry)) {
      palette = palette.renamed(old.spec().text(), entry.spec().text());
      changed.fire();
    }
  }

  /** Removes an entry; Undo puts it back with its options. */
  public void remove(int index) {
    Entry entry = entries.remove(index);
    changed.fire();
    history.record(
        () -> {
          entries.add(Math.min(index, entries.size()), entry);
          changed.fire();
        },
        () -> {
          entries.remove(entry);
          changed.fire();
        });
  }
}
