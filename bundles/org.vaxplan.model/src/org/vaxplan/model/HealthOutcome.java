package org.vaxplan.model;

import java.util.OptionalDouble;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.text.Numbers;

/**
 * What an infection can lead to besides death, such as illness or an admission. It does not act back on the
 * epidemic. Make one with {@link #of} and the {@code with} methods.
 *
 * @param name its name in tables, and as an objective
 * @param risk the share of infections that lead to it
 * @param severe whether a vaccinated case's risk is lowered as its fatality is
 * @param delayDays the mean days from infection
 * @param delayStages the equal parts of that delay
 * @param stayDays the mean days in care
 * @param beds the most people in care that plans should have
 * @param cost the cost of each case
 * @param qalys the quality-adjusted life-years that each case loses
 */
public record HealthOutcome(
    String name,
    ByGroup risk,
    boolean severe,
    double delayDays,
    int delayStages,
    double stayDays,
    OptionalDouble beds,
    ByGroup cost,
    ByGroup qalys) {

  /** The most outcomes in a scenario. */
  public static final int MAX_OUTCOMES = 10;

  /** The name of the outcome that a scenario's {@link IntensiveCare} stands for. */
  public static final String ICU = "icu";

  /** Checks the ranges, and that no part of the delay loses more than everyone in a day. */
  public HealthOutcome {
    OutcomeKeys.NAME.check(name);
    OutcomeKeys.RISK.check(risk);
    OutcomeKeys.DELAY_DAYS.check(delayDays);
    OutcomeKeys.DELAY_STAGES.check(delayStages);
    OutcomeKeys.STAY_DAYS.check(stayDays);
    beds.ifPresent(OutcomeKeys.BEDS::check);
    OutcomeKeys.COST.check(cost);
    OutcomeKeys.QALYS.check(qalys);
    if (delayDays < delayStages && (delayDays > 0 || delayStages > 1)) {
      throw new InvalidInputException(
          "delayDays",
          Numbers.exact(delayDays) + " is below delayStages, " + delayStages
              + ", but each part of the delay takes at least a day. Give at least " + delayStages
              + (delayStages > 1 ? ", or lower delayStages." : ", or 0 for no delay."));
    }
  }

  /** A severe outcome that follows the infection at once, lasts a day and costs nothing. */
  public static HealthOutcome of(String name, ByGroup risk) {
    return OutcomeKeys.ALL
        .blank()
        .set(OutcomeKeys.NAME, name)
        .set(OutcomeKeys.RISK, risk)
        .make();
  }

  /** A copy with another delay from infection, in so many equal parts. */
  public HealthOutcome withDelay(double days, int stages) {
    return OutcomeKeys.ALL
        .of(this)
        .set(OutcomeKeys.DELAY_DAYS, days)
        .set(OutcomeKeys.DELAY_STAGES, stages)
        .make();
  }

  /** A copy with another risk. */
  public HealthOutcome withRisk(ByGroup value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.RISK, value);
  }

  /** A copy whose risk a vaccine lowers as it lowers fatality, or not. */
  public HealthOutcome withSevere(boolean value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.SEVERE, value);
  }

  /** A copy with another mean delay. */
  public HealthOutcome withDelayDays(double value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.DELAY_DAYS, value);
  }

  /** A copy with another number of parts in the delay. */
  public HealthOutcome withDelayStages(int value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.DELAY_STAGES, value);
  }

  /** A copy with another mean stay. */
  public HealthOutcome withStayDays(double value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.STAY_DAYS, value);
  }

  /** A copy with another limit on those in care, or with none. */
  public HealthOutcome withBeds(OptionalDouble value) {
    return OutcomeKeys.ALL.of(this).put(OutcomeKeys.BEDS, KeySet.boxed(value)).make();
  }

  /** A copy with another cost. */
  public HealthOutcome withCost(ByGroup value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.COST, value);
  }

  /** A copy with another loss of quality-adjusted life-years. */
  public HealthOutcome withQalys(ByGroup value) {
    return OutcomeKeys.ALL.with(this, OutcomeKeys.QALYS, value);
  }
}
