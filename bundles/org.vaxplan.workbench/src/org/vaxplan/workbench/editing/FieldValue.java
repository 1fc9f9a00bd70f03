package org.vaxplan.workbench.editing;

import java.util.Optional;
import java.util.function.Function;
import org.vaxplan.model.InvalidInputException;

/** Reads a field's text so that a fault names the field. */
public final class FieldValue {
  private FieldValue() {}

  /**
   * The value.
   *
   * @throws InvalidInputException if the reader does
   */
  public static <T> T read(String label, String text, Function<String, T> reader) {
    try {
      return reader.apply(text.strip());
    } catch (InvalidInputException invalid) {
      throw new InvalidInputException(label, invalid.problem());
    }
  }

  /** The same for a field that may be left empty. */
  public static <T> Optional<T> optional(String label, String text, Function<String, T> reader) {
    return Optional.of(text)
        .filter(typed -> !typed.isBlank())
        .map(typed -> read(label, typed, reader));
  }
}
