package org.vaxplan.store.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.keys.Source;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/**
 * A JSON value that knows its place, so that every complaint names it.
 *
 * @param place such as {@code groups[2].population}; empty for the whole document
 * @param value what stands there
 */
record Field(String place, JsonElement value) implements Source {
  private static final int MOST_QUOTED = 40;

  @Override
  public Field withKeys(String... known) {
    for (String key : object().keySet()) {
      if (!List.of(known).contains(key)) {
        throw new InvalidInputException(
            child(key), "there is no such key. " + Spelling.hint(key, List.of(known)));
      }
    }
    return this;
  }

  Field get(String key) {
    return find(key)
        .orElseThrow(() -> new InvalidInputException(
            child(key), "it is missing. Add \"" + key + "\" with its value."));
  }

  /** The key's value; null counts as absent. */
  Optional<Field> find(String key) {
    JsonElement found = object().get(key);
    return found == null || found.isJsonNull()
        ? Optional.empty()
        : Optional.of(new Field(child(key), found));
  }

  OptionalDouble optionalNumber(String key) {
    return find(key).stream().mapToDouble(Field::number).findFirst();
  }

  /** The items under a key, or none if it is absent. */
  <T> List<T> optionalList(String key, Function<Field, T> item) {
    return find(key).map(field -> field.list(item)).orElse(List.of());
  }

  @Override
  public double number() {
    if (!(value instanceof JsonPrimitive plain && plain.isNumber())) {
      throw expected("a number, with a decimal point and no quotes");
    }
    // Adding zero turns -0 into 0.
    return value.getAsDouble() + 0.0;
  }

  @Override
  public int wholeNumber() {
    double number = number();
    if (number != Math.rint(number)) {
      throw expected("a whole number");
    }
    if (Math.abs(number) > Integer.MAX_VALUE) {
      throw expected("a number from 0 to " + Numbers.grouped(Scenario.MAX_DAYS, 0));
    }
    return (int) number;
  }

  @Override
  public String text() {
    if (!(value instanceof JsonPrimitive plain && plain.isString())) {
      throw expected("text in quotes");
    }
    return value.getAsString();
  }

  @Override
  public Optional<Source> under(String key) {
    return find(key).map(field -> field);
  }

  @Override
  public boolean isList() {
    return value.isJsonArray();
  }

  @Override
  public List<Source> items() {
    return list(item -> item);
  }

  @Override
  public Uncertainty uncertainty() {
    return UncertaintyJson.read(this);
  }

  @Override
  public boolean truth() {
    if (!(value instanceof JsonPrimitive plain && plain.isBoolean())) {
      throw expected("true or false, without quotes");
    }
    return value.getAsBoolean();
  }

  @Override
  public <T> T oneOf(List<T> choices, Function<T, String> name) {
    String typed = text().strip();
    return choices.stream()
        .filter(choice -> name.apply(choice).equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            place,
            "\"" + typed + "\" is not known. "
                + Spelling.hint(typed, choices.stream().map(name).toList())));
  }

  <T> List<T> list(Function<Field, T> item) {
    if (!(value instanceof JsonArray array)) {
      throw expected("a list in [ ]");
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> item.apply(new Field(place + "[" + i + "]", array.get(i))))
        .toList();
  }

  @Override
  public <T> T make(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (InvalidInputException invalid) {
      throw invalid.place().startsWith(place) ? invalid : invalid.under(place);
    }
  }

  @Override
  public InvalidInputException expected(String what) {
    String found = value.toString();
    return new InvalidInputException(
        place,
        "found " + (found.length() > MOST_QUOTED ? found.substring(0, MOST_QUOTED) + "..." : found)
            + ". Give " + what + ".");
  }

  private JsonObject object() {
    if (!(value instanceof JsonObject object)) {
      throw expected("an object in { }");
    }
    return object;
  }

  private String child(String key) {
    return place.isEmpty() ? key : place + "." + key;
  }
}
