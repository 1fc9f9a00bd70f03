package org.vaxplan.model.keys;

import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Disease;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;

/** The keys of an entry of {@code outcomes}. */
public final class OutcomeKeys {
  public static final KeySet<HealthOutcome> ALL = new KeySet<>(OutcomeKeys::make);

  public static final Key<HealthOutcome, String> NAME = ALL.required(
      "name",
      Type.name("Name the outcome, as in admissions."),
      HealthOutcome::name,
      "Outcome",
      "Its name in tables, and as an objective.");
  public static final Key<HealthOutcome, ByGroup> RISK = ALL.required(
      "risk",
      Type.byGroup(KeyRange.SHARE),
      HealthOutcome::risk,
      "Risk",
      "The share of infections that lead to it: one for all groups, or a list with one for each.");
  public static final Key<HealthOutcome, Boolean> SEVERE = ALL.defaulted(
      "severe",
      Type.TRUTH,
      true,
      HealthOutcome::severe,
      "Severe",
      "Whether a vaccinated case's risk is lowered as its fatality is.");
  public static final Key<HealthOutcome, Double> DELAY_DAYS = ALL.defaulted(
      "delayDays",
      Type.number(KeyRange.DAY),
      0.0,
      HealthOutcome::delayDays,
      "Days from infection",
      "The mean days from infection to the outcome: 0, or at least delayStages.");
  public static final Key<HealthOutcome, Integer> DELAY_STAGES = ALL.defaulted(
      "delayStages",
      Type.whole(KeyRange.between(1, Disease.MAX_STAGES)),
      1,
      HealthOutcome::delayStages,
      "Parts of the delay",
      "The equal parts of the delay. With more, it varies less.");
  public static final Key<HealthOutcome, Double> STAY_DAYS = ALL.defaulted(
      "stayDays",
      Type.number(KeyRange.between(1, Scenario.MAX_DAYS)),
      1.0,
      HealthOutcome::stayDays,
      "Days in care",
      "The mean stay.");
  public static final Key<HealthOutcome, Double> BEDS = ALL.optionalNumber(
      "beds",
      Type.AMOUNT,
      HealthOutcome::beds,
      "Beds",
      "The most people in care that plans should have.");
  public static final Key<HealthOutcome, ByGroup> COST = ALL.defaulted(
      "cost",
      Type.byGroup(KeyRange.AMOUNT),
      ByGroup.ZERO,
      HealthOutcome::cost,
      "Cost of a case",
      "One for all groups, or a list with one for each. It needs economics.");
  public static final Key<HealthOutcome, ByGroup> QALYS = ALL.defaulted(
      "qalys",
      Type.byGroup(KeyRange.between(0, 150)),
      ByGroup.ZERO,
      HealthOutcome::qalys,
      "QALYs lost by a case",
      "The quality-adjusted life-years lost: one number for all groups, or a list with one for each.");

  private OutcomeKeys() {}

  private static HealthOutcome make(Values<HealthOutcome> values) {
    return new HealthOutcome(
        values.get(NAME),
        values.get(RISK),
        values.get(SEVERE),
        values.get(DELAY_DAYS),
        values.get(DELAY_STAGES),
        values.get(STAY_DAYS),
        values.number(BEDS),
        values.get(COST),
        values.get(QALYS));
  }
}
