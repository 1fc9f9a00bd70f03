package org.vaxplan.model.keys;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The keys of one kind of object, in the order in which files have them, and the way to make the object.
 *
 * @param <O> the object
 */
public final class KeySet<O> {
  private final List<Key<O, ?>> keys = new ArrayList<>();
  private final Function<Values<O>, O> constructor;

  /** Starts with no keys; the class that holds it declares them while it is initialised. */
  KeySet(Function<Values<O>, O> constructor) {
    this.constructor = constructor;
  }

  /** The keys. */
  public List<Key<O, ?>> keys() {
    return List.copyOf(keys);
  }

  /** Whether a key is one of these. */
  public boolean has(Key<?, ?> key) {
    return keys.stream().anyMatch(own -> own == key);
  }

  /** No values yet. */
  public Values<O> blank() {
    return new Values<>(this);
  }

  /** An object's values, to be changed. */
  public Values<O> of(O owner) {
    Values<O> values = blank();
    keys.forEach(key -> copy(key, owner, values));
    return values;
  }

  /** A copy of an object with one key changed. */
  public <V> O with(O owner, Key<O, V> key, V value) {
    return of(owner).set(key, value).make();
  }

  /** Reads an object; an unknown key is a fault. */
  public O read(Source source) {
    source.withKeys(keys.stream().map(Key::name).toArray(String[]::new));
    return source.make(() -> {
      Values<O> values = blank();
      keys.forEach(key -> read(key, source, values));
      return values.make();
    });
  }

  /** An object as numbers, text, truth values, lists and maps; a key at its default is left out. */
  public Map<String, Object> write(O owner) {
    Map<String, Object> written = new LinkedHashMap<>();
    keys.forEach(key -> key.written(owner).ifPresent(value -> written.put(key.name(), value)));
    return written;
  }

  /** The JSON Schema of the object, in the form that {@link #write} gives. */
  public Map<String, Object> schema() {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key.name(), key.schema()));
    List<String> required = keys.stream().filter(Key::isRequired).map(Key::name).toList();
    return Type.map(
        "type",
        "object",
        "required",
        required,
        "additionalProperties",
        false,
        "properties",
        properties);
  }

  O make(Values<O> values) {
    return constructor.apply(values);
  }

  <V> Key<O, V> required(
      String name, Type<V> type, Function<O, V> getter, String label, String help) {
    return add(new Key<>(name, type, true, Optional.empty(), always(getter), label, help));
  }

  <V> Key<O, V> defaulted(
      String name, Type<V> type, V fallback, Function<O, V> getter, String label, String help) {
    return add(new Key<>(name, type, false, Optional.of(fallback), always(getter), label, help));
  }

  <V> Key<O, V> optional(
      String name, Type<V> type, Function<O, Optional<V>> getter, String label, String help) {
    return add(new Key<>(name, type, false, Optional.empty(), getter, label, help));
  }

  Key<O, Double> optionalNumber(
      String name,
      Type<Double> type,
      Function<O, OptionalDouble> getter,
      String label,
      String help) {
    return optional(name, type, owner -> boxed(getter.apply(owner)), label, help);
  }

  Key<O, Integer> optionalWhole(
      String name, Type<Integer> type, Function<O, OptionalInt> getter, String label, String help) {
    return optional(name, type, owner -> boxed(getter.apply(owner)), label, help);
  }

  /** The same number in the form that {@link Values#put} takes. */
  public static Optional<Double> boxed(OptionalDouble value) {
    return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
  }

  /** The same whole number in the form that {@link Values#put} takes. */
  public static Optional<Integer> boxed(OptionalInt value) {
    return value.isPresent() ? Optional.of(value.getAsInt()) : Optional.empty();
  }

  private <V> Key<O, V> add(Key<O, V> key) {
    keys.add(key);
    return key;
  }

  private static <O, V> Function<O, Optional<V>> always(Function<O, V> getter) {
    return owner -> Optional.of(getter.apply(owner));
  }

  private static <O, V> void copy(Key<O, V> key, O owner, Values<O> values) {
    values.put(key, key.get(owner));
  }

  private static <O, V> void read(Key<O, V> key, Source source, Values<O> values) {
    values.put(key, source.under(key.name()).map(key.type().read()));
  }
}
