package org.vaxplan.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.text.Numbers;

/**
 * One dose of a vaccine's course. Make one with {@link #of} and the {@code with} methods.
 *
 * @param infection the efficacy against infection
 * @param transmission how much less infectious a vaccinated case is
 * @param death the overall efficacy against death, as trials report it; if absent, that against infection
 * @param daysToProtection the days from the dose to its effect
 * @param afterDays the least days since the dose before; 0 for a first dose
 * @param withinDays the most days since the dose before, after which people are overdue
 * @param uptake the share of those with the dose before who come for this one
 */
public record Dose(
    Efficacy infection,
    Efficacy transmission,
    Optional<Efficacy> death,
    int daysToProtection,
    int afterDays,
    OptionalInt withinDays,
    double uptake) {

  /** Checks the ranges. */
  public Dose {
    DoseKeys.DAYS_TO_PROTECTION.check(daysToProtection);
    DoseKeys.AFTER_DAYS.check(afterDays);
    withinDays.ifPresent(DoseKeys.WITHIN_DAYS::check);
    DoseKeys.UPTAKE.check(uptake);
    if (withinDays.orElse(afterDays) < afterDays) {
      throw new InvalidInputException(
          "withinDays",
          "the longest gap, " + Numbers.count(withinDays.getAsInt(), "day")
              + ", is shorter than the least gap, afterDays. Give at least " + afterDays
              + ", or lower afterDays.");
    }
  }

  /** A dose for which everyone comes, and nobody is ever overdue. */
  public Dose(
      Efficacy infection,
      Efficacy transmission,
      Optional<Efficacy> death,
      int daysToProtection,
      int afterDays) {
    this(infection, transmission, death, daysToProtection, afterDays, OptionalInt.empty(), 1);
  }

  /** A first dose that works at once, and only against infection. */
  public static Dose of(Efficacy infection) {
    return new Dose(infection, Efficacy.NONE, Optional.empty(), 0, 0);
  }

  /** A copy with another efficacy against infection. */
  public Dose withInfection(Efficacy value) {
    return DoseKeys.ALL.with(this, DoseKeys.INFECTION, value);
  }

  /** A copy with another effect on transmission. */
  public Dose withTransmission(Efficacy value) {
    return DoseKeys.ALL.with(this, DoseKeys.TRANSMISSION, value);
  }

  /** A copy with an efficacy against death. */
  public Dose withDeath(Efficacy value) {
    return DoseKeys.ALL.with(this, DoseKeys.DEATH, value);
  }

  /** A copy with another delay to its effect. */
  public Dose withDaysToProtection(int value) {
    return DoseKeys.ALL.with(this, DoseKeys.DAYS_TO_PROTECTION, value);
  }

  /** A copy with another least gap since the dose before. */
  public Dose withAfterDays(int value) {
    return DoseKeys.ALL.with(this, DoseKeys.AFTER_DAYS, value);
  }

  /** A copy with a longest gap since the dose before. */
  public Dose withWithinDays(int value) {
    return DoseKeys.ALL.with(this, DoseKeys.WITHIN_DAYS, value);
  }

  /** A copy with another longest gap, or with none. */
  public Dose withWithinDays(OptionalInt value) {
    return DoseKeys.ALL.of(this).put(DoseKeys.WITHIN_DAYS, KeySet.boxed(value)).make();
  }

  /** A copy for which another share of the people come. */
  public Dose withUptake(double value) {
    return DoseKeys.ALL.with(this, DoseKeys.UPTAKE, value);
  }

  /** A vaccinated case's risk of death, and of intensive care, relative to an unvaccinated case's. */
  public double severity(int group) {
    double infected = 1 - infection.in(group);
    return infected == 0 ? 1 : (1 - death.orElse(infection).in(group)) / infected;
  }

  void checkAgainst(List<Group> groups) {
    Efficacy againstDeath = death.orElse(infection);
    checkLength("infection", infection, groups.size());
    checkLength("transmission", transmission, groups.size());
    checkLength("death", againstDeath, groups.size());
    for (int k = 0; k < groups.size(); k++) {
      if (againstDeath.in(k) < infection.in(k)) {
        throw new InvalidInputException(
            againstDeath.isByGroup() ? "death[" + k + "]" : "death",
            Numbers.exact(againstDeath.in(k)) + " is below the efficacy against infection"
                + (infection.isByGroup() ? " in " + groups.get(k).name() : "")
                + ". It is the overall efficacy, which includes the infections prevented. Give at least "
                + Numbers.exact(infection.in(k)) + ", or leave death out.");
      }
    }
  }

  private static void checkLength(String key, Efficacy efficacy, int groups) {
    Check.oneForEachGroup(key, new ByGroup(efficacy.shares(), efficacy.isByGroup()), groups);
  }
}
