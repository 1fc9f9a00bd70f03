package org.vaxplan.model.keys;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One key of a scenario file. A {@link KeySet} declares it.
 *
 * @param <O> the object that has it
 * @param <V> its value
 * @param name its spelling in files
 * @param type what it holds
 * @param isRequired whether a file must have it
 * @param fallback what holds if a file leaves it out
 * @param getter its value in an object, if it has one there
 * @param label its name for readers
 * @param help a sentence or two on what it means
 */
public record Key<O, V>(
    String name,
    Type<V> type,
    boolean isRequired,
    Optional<V> fallback,
    Function<O, Optional<V>> getter,
    String label,
    String help) {

  /** Its value in an object, if it has one there. */
  public Optional<V> get(O owner) {
    return getter.apply(owner);
  }

  /** Its value as a file has it; empty where it has none, or only its default. */
  public Optional<Object> written(O owner) {
    Optional<V> value = get(owner);
    return value.equals(fallback) ? Optional.empty() : value.map(type.write());
  }

  /** Refuses a value that is out of its range. */
  public void check(V value) {
    type.check().accept(name, value);
  }

  Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>(Type.map("title", label, "description", help));
    schema.putAll(type.schema());
    if (!schema.containsKey("items") && !schema.containsKey("properties")) {
      fallback
          .filter(value -> !schema.containsKey("$ref"))
          .ifPresent(value -> schema.put("default", type.write().apply(value)));
    }
    return schema;
  }
}
