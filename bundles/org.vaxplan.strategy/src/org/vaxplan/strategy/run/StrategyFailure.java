package org.vaxplan.strategy.run;

import java.util.Arrays;
import org.vaxplan.model.text.Message;

/** A strategy's own fault: it fails that strategy's run and no other. */
public final class StrategyFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message advice;

  /** The message continues "it ...", as in {@code returned no decision}. */
  StrategyFailure(String message) {
    this(message, Message.EMPTY);
  }

  /** The same, with what the user can do about it. */
  StrategyFailure(String message, Message advice) {
    super(message);
    this.advice = advice;
  }

  /** Describes what a strategy threw by its deepest cause, and where that came from. */
  StrategyFailure(Throwable thrown) {
    super("threw " + describe(thrown), thrown);
    advice = thrown instanceof OutOfMemoryError
        ? Message.of("Allow more memory with VAXPLAN_OPTS=-Xmx4g.")
        : Message.EMPTY;
  }

  Message advice() {
    return advice;
  }

  private static String describe(Throwable thrown) {
    Throwable root = thrown;
    for (int depth = 0; depth < 10; depth++) {
      Throwable cause = root.getCause();
      if (cause != null) {
        root = cause;
      }
    }
    String message = root.getMessage();
    String origin = Arrays.stream(root.getStackTrace())
        .filter(frame -> !frame
            .getClassName()
            .matches("(java|jdk|sun|org\\.eclipse|org\\.vaxplan\\.(model|strategy))\\..*"))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .orElse("");
    return root.getClass().getSimpleName() + (message == null ? "" : ": " + message) + origin;
  }
}
