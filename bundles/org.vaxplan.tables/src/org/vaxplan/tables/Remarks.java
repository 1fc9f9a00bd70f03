package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;

/** Collects what a reader has to tell the user. Not thread-safe. */
public final class Remarks {
  private final List<Message> notes = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();

  /** Adds something that was assumed or done, in the parts that {@link Message#of} takes. */
  public void note(Object... text) {
    notes.add(Message.of(text));
  }

  /** Adds something that is probably wrong. */
  public void warn(Object... text) {
    warnings.add(Message.of(text));
  }

  /** The notes so far. */
  public List<Message> notes() {
    return List.copyOf(notes);
  }

  /** The warnings so far, in the order of harm. */
  public List<Message> warnings() {
    return Harm.ordered(warnings);
  }
}
