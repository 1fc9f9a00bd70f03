package org.vaxplan.model.text;

import java.util.Comparator;
import java.util.List;

/**
 * How much it costs the user to overlook a warning, the most first. It is given as a part of {@link
 * Message#of}; a warning without one is a {@link #DOUBT}.
 */
public enum Harm {
  /** The figures or the advice are probably wrong, as after an implausible fit. */
  WRONG,

  /** A limit or a promise is broken, such as the beds, a deadline or a second dose's last day. */
  BROKEN_LIMIT,

  /** The result rests on something that the user should check. */
  DOUBT,

  /** A remark on how a file was read. */
  FILE;

  /** The warnings in the order in which they are shown everywhere, each once. */
  public static List<Message> ordered(List<Message> warnings) {
    return warnings.stream()
        .distinct()
        .sorted(Comparator.comparing(Message::harm))
        .toList();
  }
}
