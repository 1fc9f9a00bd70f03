package org.vaxplan.workbench.editing;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.keys.Key;

/**
 * What a column of a sheet, or a field of a form, holds.
 *
 * @param key the name in scenario files and in faults
 * @param title the heading or label
 * @param help what it means, in a sentence
 * @param whenEmpty what an empty cell shows; absent if a cell must be filled
 */
public record SheetColumn(
    String key, String title, Kind kind, String help, Optional<String> whenEmpty) {
  static final SheetColumn FROM_DAY = new SheetColumn(
      "day",
      "From day",
      Kind.DAY,
      "The first day on which the change holds, as a number or a date. Delete removes the change.");

  /** How its text is read. */
  public enum Kind {
    TEXT,
    /** A day's number or its date. */
    DAY,
    /** People, doses or money, where {@code 1,234} cannot be a fraction. */
    COUNT,
    NUMBER,
    /** A number of percent, with or without the sign. */
    PERCENT
  }

  /** One that must be filled. */
  SheetColumn(String key, String title, Kind kind, String help) {
    this(key, title, kind, help, Optional.empty());
  }

  /** As a key of scenario files is declared. */
  static SheetColumn of(Key<?, ?> key) {
    Kind kind = key.type()
        .range()
        .map(range -> range.most() <= 150 || key.name().matches("(?i)transmission|.*factor")
            ? Kind.NUMBER
            : Kind.COUNT)
        .orElse(Kind.TEXT);
    return new SheetColumn(
        key.name(),
        key.label(),
        kind,
        key.help(),
        key.isRequired() ? Optional.empty() : Optional.of(""));
  }

  /** The title, in two lines if it is long. */
  String heading() {
    return title.length() < 11 ? title : inTwoLines(title);
  }

  /** Breaks a heading after the space or hyphen that is nearest to its middle. */
  public static String inTwoLines(String title) {
    return title.contains("\n")
        ? title
        : IntStream.range(1, title.length())
            .filter(i -> title.charAt(i - 1) == ' '
                || title.charAt(i - 1) == '-' && Character.isLetter(title.charAt(i)))
            .boxed()
            .min(Comparator.comparingInt(i -> Math.abs(2 * i - title.length())))
            .map(i -> title.substring(0, i).strip() + "\n" + title.substring(i))
            .orElse(title);
  }

  /**
   * Typed text in the one spelling that sheets use.
   *
   * @throws InvalidInputException if it should be a number and is none
   */
  String canonical(String text, NumberStyle style) {
    if (kind == Kind.TEXT || kind == Kind.DAY || whenEmpty.isPresent() && text.isBlank()) {
      return text.strip();
    }
    return NumberStyle.plain(
        style.read(kind == Kind.PERCENT ? text.replace("%", "") : text, kind == Kind.COUNT));
  }
}
