package org.vaxplan.model.keys;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.vaxplan.model.InvalidInputException;

/**
 * The values of an object's keys, which can be changed together before the object is made and checked.
 *
 * @param <O> the object
 */
public final class Values<O> {
  private final KeySet<O> keys;
  private final Map<Key<O, ?>, Optional<?>> values = new IdentityHashMap<>();

  Values(KeySet<O> keys) {
    this.keys = keys;
  }

  /** Sets a key. */
  public <V> Values<O> set(Key<O, V> key, V value) {
    return put(key, Optional.of(value));
  }

  /** Sets a key, or leaves it to its default. */
  public <V> Values<O> put(Key<O, V> key, Optional<V> value) {
    values.put(key, value);
    return this;
  }

  /** The value of a key that holds one number, whole or not; NaN if it has none. */
  public double numberOf(Key<O, ?> key) {
    return find(key)
        .map(value -> value instanceof Number number ? number.doubleValue() : Double.NaN)
        .orElse(Double.NaN);
  }

  /** Sets a key that holds one number. A whole number is rounded. */
  public Values<O> setNumber(Key<O, ?> key, double number) {
    if (!key.type().isNumber()) {
      throw new IllegalArgumentException(key.name() + " is not one number");
    }
    values.put(
        key, key.type().isWhole() ? Optional.of((int) Math.round(number)) : Optional.of(number));
    return this;
  }

  /**
   * The object.
   *
   * @throws InvalidInputException if a value is missing or out of range, or they do not fit together
   */
  public O make() {
    return keys.make(this);
  }

  /** The key's value, or else its default. */
  @SuppressWarnings("unchecked") // put and setNumber pair a key with its own type.
  <V> Optional<V> find(Key<O, V> key) {
    Optional<V> value = (Optional<V>) values.getOrDefault(key, Optional.empty());
    return value.isPresent() ? value : key.fallback();
  }

  <V> V get(Key<O, V> key) {
    return find(key)
        .orElseThrow(() -> new InvalidInputException(
            key.name(), "it is missing. Add \"" + key.name() + "\" with its value."));
  }

  OptionalDouble number(Key<O, Double> key) {
    return find(key).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  OptionalInt whole(Key<O, Integer> key) {
    return find(key).map(OptionalInt::of).orElse(OptionalInt.empty());
  }
}
