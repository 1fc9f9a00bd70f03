package org.vaxplan.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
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
 * @param exposed people infected but not yet infectious on day 0
 * @param immune people recovered on day 0
 * @param statedAges its ages, where its name is not an age band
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
    OptionalDouble lifeExpectancy,
    double exposed,
    double immune,
    Optional<AgeBand> statedAges) {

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
    Check.nonNegative("exposed", exposed);
    Check.nonNegative("immune", immune);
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
    if (infected + exposed + immune > population * (1 + 1e-12)) {
      throw new InvalidInputException(
          immune > 0 ? "immune" : "exposed",
          "infected, exposed and immune add up to " + Numbers.exact(infected + exposed + immune)
              + ", which is more than the population. Make their sum at most "
              + Numbers.exact(population) + ".");
    }
  }

  /** A group with nobody exposed or immune on day 0, whose name tells its ages. */
  public Group(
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
    this(
        name,
        population,
        transmission,
        recoveryRate,
        deathRate,
        infected,
        efficacy,
        uptake,
        icuRisk,
        lifeExpectancy,
        0,
        0,
        Optional.empty());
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

  /** The stated ages, or else those in the name, if it has any. */
  public Optional<AgeBand> ages() {
    return statedAges.or(() -> AgeBand.parse(name));
  }

  /** The people who are susceptible on day 0. */
  public double susceptible() {
    return Math.max(0, population - infected - exposed - immune);
  }

  /** The share of the infected who recover or die each day. */
  public double removalRate() {
    return recoveryRate + deathRate;
  }

  /** A copy with another transmission. */
  public Group withTransmission(double value) {
    return with(copy -> copy.transmission = value);
  }

  /** A copy with other daily rates. */
  public Group withRates(double recovery, double death) {
    return with(copy -> {
      copy.recoveryRate = recovery;
      copy.deathRate = death;
    });
  }

  /** A copy with another number infected on day 0. */
  public Group withInfected(double value) {
    return with(copy -> copy.infected = value);
  }

  /** A copy with another number exposed on day 0. */
  public Group withExposed(double value) {
    return with(copy -> copy.exposed = value);
  }

  /** A copy with another number immune on day 0. */
  public Group withImmune(double value) {
    return with(copy -> copy.immune = value);
  }

  /** A copy with stated ages. */
  public Group withAges(AgeBand value) {
    return with(copy -> copy.statedAges = Optional.of(value));
  }

  /** A copy with another efficacy. */
  public Group withEfficacy(double value) {
    return with(copy -> copy.efficacy = value);
  }

  /** A copy with another uptake. */
  public Group withUptake(double value) {
    return with(copy -> copy.uptake = value);
  }

  /** A copy with a risk of intensive care. */
  public Group withIcuRisk(double value) {
    return with(copy -> copy.icuRisk = OptionalDouble.of(value));
  }

  /** A copy with a life expectancy. */
  public Group withLifeExpectancy(double value) {
    return with(copy -> copy.lifeExpectancy = OptionalDouble.of(value));
  }

  private Group with(Consumer<Copy> change) {
    Copy copy = new Copy(this);
    change.accept(copy);
    return new Group(
        name,
        population,
        copy.transmission,
        copy.recoveryRate,
        copy.deathRate,
        copy.infected,
        copy.efficacy,
        copy.uptake,
        copy.icuRisk,
        copy.lifeExpectancy,
        copy.exposed,
        copy.immune,
        copy.statedAges);
  }

  /** The parts that a {@code with} method can change. */
  private static final class Copy {
    private double transmission;
    private double recoveryRate;
    private double deathRate;
    private double infected;
    private double efficacy;
    private double uptake;
    private OptionalDouble icuRisk;
    private OptionalDouble lifeExpectancy;
    private double exposed;
    private double immune;
    private Optional<AgeBand> statedAges;

    Copy(Group group) {
      transmission = group.transmission;
      recoveryRate = group.recoveryRate;
      deathRate = group.deathRate;
      infected = group.infected;
      efficacy = group.efficacy;
      uptake = group.uptake;
      icuRisk = group.icuRisk;
      lifeExpectancy = group.lifeExpectancy;
      exposed = group.exposed;
      immune = group.immune;
      statedAges = group.statedAges;
    }
  }
}
