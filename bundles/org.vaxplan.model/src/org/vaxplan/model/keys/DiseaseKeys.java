package org.vaxplan.model.keys;

import java.util.Optional;
import org.vaxplan.model.Disease;

/** The keys of {@code disease}. */
public final class DiseaseKeys {
  public static final KeySet<Disease> ALL = new KeySet<>(DiseaseKeys::make);

  public static final Key<Disease, Double> LATENT_DAYS = ALL.optionalNumber(
      "latentDays",
      Type.number(new KeyRange(
          1.0 / Disease.MAX_STEPS,
          KeyRange.LARGEST,
          "1 or more (days), or at least 1 / disease.stepsPerDay")),
      disease -> disease.get(Disease.Key.LATENT_DAYS),
      "Days from infection to being infectious",
      "On average. Unset, the infected are infectious at once.");
  public static final Key<Disease, Double> DEATH_DELAY_DAYS = ALL.optionalNumber(
      "deathDelayDays",
      Type.number(new KeyRange(
          1.0 / Disease.MAX_STEPS,
          KeyRange.LARGEST,
          "1 or more (days), or at least 1 / disease.stepsPerDay")),
      disease -> disease.get(Disease.Key.DEATH_DELAY_DAYS),
      "Days from the end of being infectious to death",
      "On average. Unset, there is no delay.");
  public static final Key<Disease, Double> IMMUNITY_DAYS = ALL.optionalNumber(
      "immunityDays",
      Type.number(new KeyRange(
          1.0 / Disease.MAX_STEPS,
          KeyRange.LARGEST,
          "1 or more (days), or at least 1 / disease.stepsPerDay")),
      disease -> disease.get(Disease.Key.IMMUNITY_DAYS),
      "Days of immunity after recovery",
      "On average. Unset, immunity lasts.");
  public static final Key<Disease, Double> IMPORTED_PER_DAY = ALL.optionalNumber(
      "importedPerDay",
      Type.AMOUNT,
      disease -> disease.get(Disease.Key.IMPORTED_PER_DAY),
      "Infections from outside each day",
      "As many as there would be if everyone were susceptible.");
  public static final Key<Disease, Integer> LATENT_STAGES = ALL.defaulted(
      "latentStages",
      Type.whole(KeyRange.between(1, Disease.MAX_STAGES)),
      1,
      Disease::latentStages,
      "Parts of the latent stage",
      "With more equal parts, its duration varies less.");
  public static final Key<Disease, Integer> INFECTIOUS_STAGES = ALL.defaulted(
      "infectiousStages",
      Type.whole(KeyRange.between(1, Disease.MAX_STAGES)),
      1,
      Disease::infectiousStages,
      "Parts of the infectious stage",
      "With more equal parts, its duration varies less.");
  public static final Key<Disease, Integer> DEATH_DELAY_STAGES = ALL.defaulted(
      "deathDelayStages",
      Type.whole(KeyRange.between(1, Disease.MAX_STAGES)),
      1,
      Disease::deathDelayStages,
      "Parts of the delay to death",
      "With more equal parts, its duration varies less.");
  public static final Key<Disease, Integer> STEPS_PER_DAY = ALL.defaulted(
      "stepsPerDay",
      Type.whole(KeyRange.between(1, Disease.MAX_STEPS)),
      1,
      Disease::stepsPerDay,
      "Steps a day",
      "A stage whose parts last under a day needs more than one.");

  private DiseaseKeys() {}

  /** The declaration of one of the numbers that {@link Disease#get} gives. */
  public static Key<Disease, Double> of(Disease.Key key) {
    return switch (key) {
      case LATENT_DAYS -> LATENT_DAYS;
      case DEATH_DELAY_DAYS -> DEATH_DELAY_DAYS;
      case IMMUNITY_DAYS -> IMMUNITY_DAYS;
      case IMPORTED_PER_DAY -> IMPORTED_PER_DAY;
    };
  }

  private static Disease make(Values<Disease> values) {
    Disease disease = Disease.PLAIN;
    for (Disease.Key key : Disease.Key.values()) {
      Optional<Double> value = values.find(of(key));
      disease = value.isPresent() ? disease.with(key, value.get()) : disease;
    }
    return disease
        .withLatentStages(values.get(LATENT_STAGES))
        .withInfectiousStages(values.get(INFECTIOUS_STAGES))
        .withDeathDelayStages(values.get(DEATH_DELAY_STAGES))
        .withStepsPerDay(values.get(STEPS_PER_DAY));
  }
}
