package org.vaxplan.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;

/** What the disease has beyond each group's rates. Make one from {@link #PLAIN} and {@link #with}. */
public final class Disease {
  /** No latent stage, no delay to death, lifelong immunity and no imported cases. */
  public static final Disease PLAIN = new Disease(new EnumMap<>(Key.class));

  /** The numbers that can be set; later releases may add more. */
  public enum Key {
    /** The mean days from infection to being infectious. */
    LATENT_DAYS("latentDays", "Days from infection to being infectious"),
    /** The mean days from the end of being infectious to death. */
    DEATH_DELAY_DAYS("deathDelayDays", "Days from the end of being infectious to death"),
    /** The mean days for which the recovered stay immune. */
    IMMUNITY_DAYS("immunityDays", "Days of immunity after recovery"),
    /** The infections from outside each day, if everyone were susceptible. */
    IMPORTED_PER_DAY("importedPerDay", "Infections from outside each day");

    private final String key;
    private final String title;

    Key(String key, String title) {
      this.key = key;
      this.title = title;
    }

    /** The name in scenario files. */
    public String key() {
      return key;
    }

    /** The name for readers. */
    public String title() {
      return title;
    }

    /** Whether it is a mean duration, which must be at least one day. */
    public boolean isDuration() {
      return this != IMPORTED_PER_DAY;
    }
  }

  private final Map<Key, Double> values;

  private Disease(Map<Key, Double> values) {
    this.values = values;
  }

  /** The number, if it is set. */
  public OptionalDouble get(Key key) {
    Double value = values.get(key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * A copy with one number set.
   *
   * @throws InvalidInputException if it is out of range
   */
  public Disease with(Key key, double value) {
    if (key.isDuration()) {
      Check.duration(key.key(), value);
    }
    Check.nonNegative(key.key(), value);
    Map<Key, Double> copy = new EnumMap<>(values);
    copy.put(key, value);
    return new Disease(copy);
  }

  /** Whether cases keep arriving from outside, so that the disease is never eradicated. */
  public boolean isImported() {
    return get(Key.IMPORTED_PER_DAY).orElse(0) > 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Disease disease && values.equals(disease.values);
  }

  @Override
  public int hashCode() {
    return values.toString().hashCode();
  }

  @Override
  public String toString() {
    return "Disease" + values;
  }
}
