package org.vaxplan.model.keys;

import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;

/** The keys of an entry of a vaccine's {@code doses}. */
public final class DoseKeys {
  public static final KeySet<Dose> ALL = new KeySet<>(DoseKeys::make);

  public static final Key<Dose, Integer> AFTER_DAYS = ALL.defaulted(
      "afterDays",
      Type.DAY,
      0,
      Dose::afterDays,
      "Days between doses",
      "The least gap since the dose before. Every later dose needs it, and so does the first of a booster.");
  public static final Key<Dose, Integer> WITHIN_DAYS = ALL.optionalWhole(
      "withinDays",
      Type.DAY,
      Dose::withinDays,
      "Most days between doses",
      "The longest gap since the dose before, after which people are overdue. At least afterDays.");
  public static final Key<Dose, Double> UPTAKE = ALL.defaulted(
      "uptake",
      Type.SHARE,
      1.0,
      Dose::uptake,
      "Uptake of a later dose",
      "The share of those with the dose before who come for this one.");
  public static final Key<Dose, Integer> DAYS_TO_PROTECTION = ALL.defaulted(
      "daysToProtection",
      Type.DAY,
      0,
      Dose::daysToProtection,
      "Days to protection",
      "The days from the dose to its effect.");
  public static final Key<Dose, Efficacy> INFECTION = ALL.required(
      "infection",
      Type.EFFICACY,
      Dose::infection,
      "Efficacy against infection",
      "One share for all groups, or a list with one for each.");
  public static final Key<Dose, Efficacy> TRANSMISSION = ALL.defaulted(
      "transmission",
      Type.EFFICACY,
      Efficacy.NONE,
      Dose::transmission,
      "Efficacy against transmission",
      "How much less infectious a vaccinated case is.");
  public static final Key<Dose, Efficacy> DEATH = ALL.optional(
      "death",
      Type.EFFICACY,
      Dose::death,
      "Efficacy against death",
      "The overall efficacy, as trials report it. It is at least that against infection, which is the default.");

  private DoseKeys() {}

  private static Dose make(Values<Dose> values) {
    return new Dose(
        values.get(INFECTION),
        values.get(TRANSMISSION),
        values.find(DEATH),
        values.get(DAYS_TO_PROTECTION),
        values.get(AFTER_DAYS),
        values.whole(WITHIN_DAYS),
        values.get(UPTAKE));
  }
}
