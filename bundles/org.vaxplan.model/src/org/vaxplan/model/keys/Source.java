package org.vaxplan.model.keys;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Uncertainty;

/** A value in a file. Each method refuses a value of another kind, and names its place. */
public interface Source {
  /** Checks that this is an object with no keys but these. */
  Source withKeys(String... known);

  /** The value under a key of this object. */
  Optional<Source> under(String key);

  /** This value as a number. */
  double number();

  /** This value as a whole number. */
  int wholeNumber();

  /** This value as text. */
  String text();

  /** This value as true or false. */
  boolean truth();

  /** The choice whose name stands here, in any letter case. */
  <T> T oneOf(List<T> choices, Function<T, String> name);

  /** Whether this value is a list. */
  boolean isList();

  /** The items of this list. */
  List<Source> items();

  /** This value as a scenario's uncertainty, which has a grammar of its own. */
  Uncertainty uncertainty();

  /** Makes a value that checks itself, and puts this place before the fields that it names. */
  <T> T make(Supplier<T> constructor);

  /** The fault that something else should stand here. */
  InvalidInputException expected(String what);
}
