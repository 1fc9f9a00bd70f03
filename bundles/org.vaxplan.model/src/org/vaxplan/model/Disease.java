package org.vaxplan.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.keys.DiseaseKeys;

/** What the disease has beyond each group's rates. Make one from {@link #PLAIN} and {@link #with}. */
public final class Disease {
  /** No latent stage, no delay to death, lifelong immunity and no imported cases. */
  public static final Disease PLAIN = new Disease(new EnumMap<>(Key.class), 1, 1, 1, 1);

  /** The most equal parts of a stage or of a delay. */
  public static final int MAX_STAGES = 20;

  /** The most steps in a day. */
  public static final int MAX_STEPS = 48;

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

    /** Whether it is a mean duration. */
    public boolean isDuration() {
      return this != IMPORTED_PER_DAY;
    }
  }

  private final Map<Key, Double> values;
  private final int latentStages;
  private final int infectiousStages;
  private final int deathDelayStages;
  private final int stepsPerDay;

  private Disease(
      Map<Key, Double> values,
      int latentStages,
      int infectiousStages,
      int deathDelayStages,
      int stepsPerDay) {
    this.values = values;
    this.latentStages = latentStages;
    this.infectiousStages = infectiousStages;
    this.deathDelayStages = deathDelayStages;
    this.stepsPerDay = stepsPerDay;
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
    DiseaseKeys.of(key).check(value);
    Map<Key, Double> copy = new EnumMap<>(values);
    copy.put(key, value);
    return new Disease(copy, latentStages, infectiousStages, deathDelayStages, stepsPerDay);
  }

  /** The equal parts of the latent stage. */
  public int latentStages() {
    return latentStages;
  }

  /** A copy with other {@link #latentStages}. */
  public Disease withLatentStages(int value) {
    DiseaseKeys.LATENT_STAGES.check(value);
    return new Disease(values, value, infectiousStages, deathDelayStages, stepsPerDay);
  }

  /** The equal parts of the infectious stage. */
  public int infectiousStages() {
    return infectiousStages;
  }

  /** A copy with other {@link #infectiousStages}. */
  public Disease withInfectiousStages(int value) {
    DiseaseKeys.INFECTIOUS_STAGES.check(value);
    return new Disease(values, latentStages, value, deathDelayStages, stepsPerDay);
  }

  /** The equal parts of the delay to death. */
  public int deathDelayStages() {
    return deathDelayStages;
  }

  /** A copy with other {@link #deathDelayStages}. */
  public Disease withDeathDelayStages(int value) {
    DiseaseKeys.DEATH_DELAY_STAGES.check(value);
    return new Disease(values, latentStages, infectiousStages, value, stepsPerDay);
  }

  /** The steps in which a day of the epidemic is taken. */
  public int stepsPerDay() {
    return stepsPerDay;
  }

  /** A copy with other {@link #stepsPerDay}. */
  public Disease withStepsPerDay(int value) {
    DiseaseKeys.STEPS_PER_DAY.check(value);
    return new Disease(values, latentStages, infectiousStages, deathDelayStages, value);
  }

  /** Whether cases keep arriving from outside, so that the disease is never eradicated. */
  public boolean isImported() {
    return get(Key.IMPORTED_PER_DAY).orElse(0) > 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Disease disease
        && values.equals(disease.values)
        && counts().equals(disease.counts());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "Disease" + values + counts();
  }

  private List<Integer> counts() {
    return List.of(latentStages, infectiousStages, deathDelayStages, stepsPerDay);
  }
}
