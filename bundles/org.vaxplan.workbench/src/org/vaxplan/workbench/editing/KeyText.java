package org.vaxplan.workbench.editing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.Source;
import org.vaxplan.model.keys.Type;
import org.vaxplan.model.keys.Values;

/** The value of any declared key as the text of a field or a cell, and back. */
final class KeyText implements Source {
  private final String text;

  private KeyText(String text) {
    this.text = text.strip();
  }

  /** Whether one cell can hold it: a number, a word, a date or a list of words. Numbers by group show as their range. */
  static boolean fits(Key<?, ?> key) {
    Map<String, Object> schema = key.type().schema();
    return key.type().equals(Type.WORDS)
        || Stream.of("items", "properties", "$ref").noneMatch(schema::containsKey);
  }

  /** The words to choose from; none if any text may be typed. */
  static List<String> choices(Key<?, ?> key) {
    return key.type().schema().get("enum") instanceof List<?> words
        ? words.stream().map(String::valueOf).toList()
        : List.of();
  }

  static <O, V> String of(Key<O, V> key, O owner) {
    return key.get(owner).map(key.type().write()).map(KeyText::spell).orElse("");
  }

  /**
   * Sets a key from text whose numbers are plain. Empty text leaves it to its default.
   *
   * @throws InvalidInputException with the key as its place
   */
  static <O, V> void put(Values<O> values, Key<O, V> key, String text) {
    values.put(
        key,
        text.isBlank() && !key.isRequired()
            ? Optional.empty()
            : Optional.of(FieldValue.read(
                key.name(), text, typed -> key.type().read().apply(new KeyText(typed)))));
  }

  /** The least and the most, as in "0.75 to 0.9", or one number if they are the same. */
  static String range(List<Double> numbers) {
    return Stream.of(Collections.min(numbers), Collections.max(numbers))
        .distinct()
        .map(NumberStyle::plain)
        .collect(Collectors.joining(" to "));
  }

  private static String spell(Object value) {
    if (value instanceof List<?> list) {
      return !list.isEmpty() && list.get(0) instanceof Double
          ? range(list.stream().map(Double.class::cast).toList())
          : list.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    return value instanceof Double number ? NumberStyle.plain(number) : String.valueOf(value);
  }

  @Override
  public double number() {
    return NumberStyle.POINT.read(text, false);
  }

  @Override
  public int wholeNumber() {
    return NumberStyle.whole(text);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public boolean truth() {
    return oneOf(List.of(true, false), KeyText::spell);
  }

  @Override
  public <T> T oneOf(List<T> choices, Function<T, String> name) {
    return choices.stream()
        .filter(choice -> name.apply(choice).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () -> expected(choices.stream().map(name).collect(Collectors.joining(" or "))));
  }

  @Override
  public boolean isList() {
    return false;
  }

  @Override
  public List<Source> items() {
    return Stream.of(text.split("[,;]"))
        .filter(item -> !item.isBlank())
        .<Source>map(KeyText::new)
        .toList();
  }

  @Override
  public <T> T make(Supplier<T> constructor) {
    return constructor.get();
  }

  @Override
  public InvalidInputException expected(String what) {
    return new InvalidInputException("", "\"" + text + "\" is not understood. Give " + what + ".");
  }

  @Override
  public Source withKeys(String... known) {
    throw expected("this in a table of its own");
  }

  @Override
  public Optional<Source> under(String key) {
    return Optional.empty();
  }

  @Override
  public Uncertainty uncertainty() {
    throw expected("this under Uncertainty");
  }
}
