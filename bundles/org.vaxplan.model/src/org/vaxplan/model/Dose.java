package org.vaxplan.model;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.text.Numbers;

/**
 * One dose of a vaccine's course. Make one with {@link #of} and the {@code with} methods.
 *
 * @param infection the efficacy against infection
 * @param transmission how much less infectious a vaccinated case is
 * @param death the overall efficacy against death, as trials report it; if absent, that against infection
 * @param daysToProtection the days from the dose to its effect
 * @param afterDays the least days since the dose before; 0 for a first dose
 */
public record Dose(
    Efficacy infection,
    Efficacy transmission,
    Optional<Efficacy> death,
    int daysToProtection,
    int afterDays) {

  /** Checks the ranges. */
  public Dose {
    Check.day("daysToProtection", daysToProtection);
    Check.day("afterDays", afterDays);
  }

  /** A first dose that works at once, and only against infection. */
  public static Dose of(Efficacy infection) {
    return new Dose(infection, Efficacy.NONE, Optional.empty(), 0, 0);
  }

  /** A copy with another efficacy against infection. */
  public Dose withInfection(Efficacy value) {
    return new Dose(value, transmission, death, daysToProtection, afterDays);
  }

  /** A copy with another effect on transmission. */
  public Dose withTransmission(Efficacy value) {
    return new Dose(infection, value, death, daysToProtection, afterDays);
  }

  /** A copy with an efficacy against death. */
  public Dose withDeath(Efficacy value) {
    return new Dose(infection, transmission, Optional.of(value), daysToProtection, afterDays);
  }

  /** A copy with another delay to its effect. */
  public Dose withDaysToProtection(int value) {
    return new Dose(infection, transmission, death, value, afterDays);
  }

  /** A copy with another least gap since the dose before. */
  public Dose withAfterDays(int value) {
    return new Dose(infection, transmission, death, daysToProtection, value);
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
    if (efficacy.isByGroup() && efficacy.shares().size() != groups) {
      throw new InvalidInputException(
          key,
          "the list has " + Numbers.count(efficacy.shares().size(), "number") + " for "
              + Numbers.count(groups, "group")
              + ". Give one for each group, or a single number without [ ].");
    }
  }
}
