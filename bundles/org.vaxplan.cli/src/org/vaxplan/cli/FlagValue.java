package org.vaxplan.cli;

import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.model.InvalidInputException;

/** Makes values of what was typed after a flag. */
final class FlagValue {
  private FlagValue() {}

  /** The value of a flag that was given; a fault names the flag. */
  static <A, B> Optional<B> value(String flag, Optional<A> typed, Function<A, B> make) {
    try {
      return typed.map(make);
    } catch (InvalidInputException invalid) {
      throw invalid.in(flag);
    }
  }
}
