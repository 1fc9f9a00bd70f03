package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;

/** Collects what a reader has to tell the user. Not thread-safe. */
public final class Remarks {
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Adds something that was assumed or done. */
  public void note(String text) {
    notes.add(text);
  }

  /** Adds something that is probably wrong. */
  public void warn(String text) {
    warnings.add(text);
  }

  /** The notes so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
