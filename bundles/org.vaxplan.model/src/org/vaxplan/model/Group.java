package org.vaxplan.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.model.text.Numbers;

/**
 * One age group. Make one with {@link #of} and the {@code with} methods.
 *
 * @param name usually an age band, such as {@code 0-24}
 * @param population people in the group
 * @param transmission the chance that one contact with an infected person infects a member
 * @param recoveryRate the share of the infected who recover each day
 * @param deathRate the share of the infected who die each day
 * @param infected people infected on day 0
 * @param efficacy the vaccine's protection against infection, from 0 to 1
 * @param uptake the share of the group that will take a dose
 * @param icuRisk the share of infections that need intensive care
 * @param lifeExpectancy the years lost by one death
 */
public record Group(
    String name,
    double population,
    double transmission,
    double recoveryRate,
    double deathRate,
    double infected,
    double efficacy,
    double uptake,
    OptionalDouble icuRisk,
    OptionalDouble lifeExpectancy) {

  /** Checks every range, and that a one-day step is valid. */
  public Group {
    if (name.isBlank()) {
      throw new InvalidInputException(
          "name", "it is empty. Name the group by its ages, as in 0-24.");
    }
    Check.nonNegative("population", population);
    Check.nonNegative("transmission", transmission);
    Check.share("recoveryRate", recoveryRate);
    Check.share("deathRate", deathRate);
    Check.nonNegative("infected", infected);
    Check.share("efficacy", efficacy);
    Check.share("uptake", uptake);
    icuRisk.ifPresent(risk -> Check.share("icuRisk", risk));
    lifeExpectancy.ifPresent(years -> Check.between("lifeExpectancy", years, 0, 150));
    double removal = recoveryRate + deathRate;
    if (removal > 1 || removal < 1e-9) {
      throw new InvalidInputException(
          "recoveryRate",
          "recoveryRate + deathRate is " + Numbers.significant(removal, 12)
              + ", but a one-day step needs a sum above 0 and at most 1. Make it 1 / (days infectious).");
    }
    if (infected > population) {
      throw new InvalidInputException(
          "infected",
          Numbers.exact(infected) + " is more than the population. Give at most "
              + Numbers.exact(population) + ".");
    }
  }

  /** A group that takes a perfect vaccine in full. */
  public static Group of(
      String name,
      double population,
      double transmission,
      double recoveryRate,
      double deathRate,
      double infected) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        1,
        1,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  /** The ages in the name, if it has any. */
  public Optional<AgeBand> ages() {
    return AgeBand.parse(name);
  }

  /** The share of the infected who recover or die each day. */
  public double removalRate() {
    return recoveryRate + deathRate;
  }

  /** A copy with another transmission. */
  public Group withTransmission(double value) {
    return new Group(
        name,
        population,
        value,
        recoveryRate,
        deathRate,
        infected,
        efficacy,
        uptake,
        icuRisk,
        lifeExpectancy);
  }

  /** A copy with other daily rates. */
  public Group withRates(double recovery, double death) {
    return new Group(
        name,
        population,
        transmission,
        recovery,
        death,
        infected,
        efficacy,
        uptake,
        icuRisk,
        lifeExpectancy);
  }

  /** A copy with another number infected on day 0. */
  public Group withInfected(double value) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        value,
        efficacy,
        uptake,
        icuRisk,
        lifeExpectancy);
  }

  /** A copy with another efficacy. */
  public Group withEfficacy(double value) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        value,
        uptake,
        icuRisk,
        lifeExpectancy);
  }

  /** A copy with another uptake. */
  public Group withUptake(double value) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        efficacy,
        value,
        icuRisk,
        lifeExpectancy);
  }

  /** A copy with a risk of intensive care. */
  public Group withIcuRisk(double value) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        efficacy,
        uptake,
        OptionalDouble.of(value),
        lifeExpectancy);
  }

  /** A copy with a life expectancy. */
  public Group withLifeExpectancy(double value) {
    return new Group(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        efficacy,
        uptake,
        icuRisk,
        OptionalDouble.of(value));
  }
}
