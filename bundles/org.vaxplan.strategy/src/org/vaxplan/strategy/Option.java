package org.vaxplan.strategy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/**
 * A typed, documented setting of a strategy. The command line parses it and the workbench makes a
 * form from it. Immutable; keep each in a constant.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9-]*");

  /** The sorts of value; later releases may add more. */
  public enum Kind {
    /** A whole number in a range. */
    INTEGER,
    /** A number in a range. */
    NUMBER,
    /** {@code true} or {@code false}. */
    FLAG,
    /** One of a few words. */
    CHOICE,
    /** Any text. */
    TEXT,
    /** A file's path. */
    FILE
  }

  private record Domain<T>(
      Kind kind, String wording, List<String> choices, Function<String, Optional<T>> parser) {}

  private final String name;
  private final String description;
  private final Domain<T> domain;
  private final Optional<T> defaultValue;
  private final boolean required;

  private Option(
      String name,
      String description,
      Domain<T> domain,
      Optional<T> defaultValue,
      boolean required) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "An option's name takes letters, digits and hyphens: " + name);
    }
    this.name = name;
    this.description = description;
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.required = required;
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(String name, String description, int least, int most) {
    return of(
        name,
        description,
        new Domain<Integer>(
            Kind.INTEGER,
            "a whole number from " + least + " to " + most,
            List.of(),
            text -> Optional.of(Integer.valueOf(text))
                .filter(value -> value >= least && value <= most)));
  }

  /** A number from {@code least} to {@code most}. */
  public static Option<Double> number(String name, String description, double least, double most) {
    return of(
        name,
        description,
        new Domain<Double>(
            Kind.NUMBER,
            "a number from " + Numbers.exact(least) + " to " + Numbers.exact(most),
            List.of(),
            text -> Optional.of(new BigDecimal(text).doubleValue())
                .filter(value -> value >= least && value <= most)));
  }

  /** A switch that is off unless set. */
  public static Option<Boolean> flag(String name, String description) {
    List<String> words = List.of("true", "false");
    return of(
            name,
            description,
            new Domain<Boolean>(
                Kind.FLAG,
                "true or false",
                words,
                text -> match(words, text).map(Boolean::valueOf)))
        .withDefault(false);
  }

  /** One of the given words, in any letter case. */
  public static Option<String> choice(String name, String description, List<String> choices) {
    List<String> words = List.copyOf(choices);
    return of(
        name,
        description,
        new Domain<String>(
            Kind.CHOICE, "one of " + String.join(", ", words), words, text -> match(words, text)));
  }

  /**
   * One of the given words, or another that the strategy checks when it starts, such as a name in the scenario.
   *
   * @param others what the other words are, for readers
   * @since 1.2
   */
  public static Option<String> openChoice(
      String name, String description, List<String> choices, String others) {
    List<String> words = List.copyOf(choices);
    return of(
        name,
        description,
        new Domain<String>(
            Kind.CHOICE,
            "one of " + String.join(", ", words) + ", or " + others,
            words,
            text -> match(words, text).or(() -> Optional.of(text))));
  }

  /** Any text. */
  public static Option<String> text(String name, String description) {
    return of(name, description, new Domain<String>(Kind.TEXT, "text", List.of(), Optional::of));
  }

  /** A file's path; a relative one starts at the working directory. */
  public static Option<Path> file(String name, String description) {
    return of(
        name,
        description,
        new Domain<Path>(
            Kind.FILE,
            "a file's path",
            List.of(),
            text -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text))));
  }

  /** A copy with the value that holds when the user gives none. */
  public Option<T> withDefault(T value) {
    return new Option<>(
        name, description, domain, Optional.of(parse(String.valueOf(value))), false);
  }

  /** A copy that the user must set. */
  public Option<T> required() {
    return new Option<>(name, description, domain, Optional.empty(), true);
  }

  /** The name, as in {@code strategy:name=value}. */
  public String name() {
    return name;
  }

  /** What it does, in a sentence. */
  public String description() {
    return description;
  }

  /** The sort of value. */
  public Kind kind() {
    return domain.kind();
  }

  /** The values allowed, in words: {@code a whole number from 1 to 365}. */
  public String allowed() {
    return domain.wording();
  }

  /** The words to choose from; empty unless it is a choice or a flag. */
  public List<String> choices() {
    return domain.choices();
  }

  /** The value when the user gives none. */
  public Optional<T> defaultValue() {
    return defaultValue;
  }

  /** Whether the user must set it. */
  public boolean isRequired() {
    return required;
  }

  /**
   * Reads a value as the user typed it.
   *
   * @throws InvalidInputException if it is not {@link #allowed}
   */
  public T parse(String text) {
    Optional<T> value;
    try {
      value = domain.parser().apply(text.strip());
    } catch (IllegalArgumentException malformed) {
      value = Optional.empty();
    }
    return value.orElseThrow(() -> new InvalidInputException(
        name,
        "\"" + text + "\" is not allowed. "
            + (choices().isEmpty() ? "Give " + allowed() + "." : Spelling.hint(text, choices()))));
  }

  private static <T> Option<T> of(String name, String description, Domain<T> domain) {
    return new Option<>(name, description, domain, Optional.empty(), false);
  }

  private static Optional<String> match(List<String> words, String text) {
    return words.stream().filter(text::equalsIgnoreCase).findFirst();
  }
}
