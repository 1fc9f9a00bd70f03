package org.vaxplan.report.figure;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.Scenario;

/**
 * What one direction of a figure measures. Panels whose axes are equal share one range.
 *
 * @param title the quantity with its unit
 * @param kind how it is fitted and labelled
 * @param categories the names at 0, 1, 2...; a vertical axis runs from the top down
 * @param range what to show, where the data are not to decide
 * @param log whether the scale is logarithmic; only a vertical axis of numbers can be
 * @param dayZero the date of day 0, if the axis counts days from a known one
 */
public record Axis(
    String title,
    Kind kind,
    List<String> categories,
    Optional<Range> range,
    boolean log,
    Optional<LocalDate> dayZero) {
  /** How an axis is fitted and labelled. */
  public enum Kind {
    /** Numbers; the range includes 0. */
    AMOUNT,
    /** Numbers; the range only surrounds the data. */
    LEVEL,
    /** Numbers with a percent sign; the range includes 0. */
    PERCENT,
    /** Whole numbers; the range is that of the data. */
    DAYS,
    /** Names. */
    CATEGORIES,
    /** Places; both directions have one scale, and no labels. */
    MAP
  }

  /** Copies the names, and checks that a logarithm can be taken. */
  public Axis {
    categories = List.copyOf(categories);
    if (log
        && (kind == Kind.CATEGORIES || range.filter(shown -> shown.low() <= 0).isPresent())) {
      throw new IllegalArgumentException(title + " cannot have a log scale");
    }
  }

  /** Numbers, shown from 0. */
  public static Axis amount(String title) {
    return of(title, Kind.AMOUNT, List.of());
  }

  /** Numbers whose differences matter more than their size. */
  public static Axis level(String title) {
    return of(title, Kind.LEVEL, List.of());
  }

  /** Percentages, where 100 is the whole. */
  public static Axis percent(String title) {
    return of(title, Kind.PERCENT, List.of());
  }

  /** A count of days. */
  public static Axis days(String title) {
    return of(title, Kind.DAYS, List.of());
  }

  /** A scenario's days, with their dates if it has a start date. */
  public static Axis days(Scenario scenario) {
    return new Axis("Day", Kind.DAYS, List.of(), Optional.empty(), false, scenario.startDate());
  }

  /** Names, at 0, 1, 2... */
  public static Axis categories(String title, List<String> names) {
    return of(title, Kind.CATEGORIES, names);
  }

  /** One direction of a map. */
  public static Axis map(String title) {
    return of(title, Kind.MAP, List.of());
  }

  /** A copy that shows this range whatever the data. */
  public Axis withRange(Range value) {
    return new Axis(title, kind, categories, Optional.of(value), log, dayZero);
  }

  /** A copy with or without a log scale. A range that has no logarithm is dropped, and a map stays as it is. */
  public Axis withLog(boolean value) {
    return kind == Kind.MAP
        ? this
        : new Axis(
            title,
            kind,
            categories,
            range.filter(shown -> !value || shown.low() > 0),
            value,
            dayZero);
  }

  /** Whether it shows names. */
  public boolean isCategorical() {
    return kind == Kind.CATEGORIES;
  }

  /** A position in words: a name, a day with its date, or a rounded number. */
  public String text(double value) {
    return switch (kind) {
      case CATEGORIES -> categories.get((int) Math.round(value));
      case PERCENT -> Labels.number(value) + "%";
      case DAYS ->
        Labels.number(value)
            + dayZero
                .map(zero -> " (" + Labels.date(zero.plusDays(Math.round(value))) + ")")
                .orElse("");
      default -> Labels.number(value);
    };
  }

  private static Axis of(String title, Kind kind, List<String> categories) {
    return new Axis(title, kind, categories, Optional.empty(), false, Optional.empty());
  }
}
