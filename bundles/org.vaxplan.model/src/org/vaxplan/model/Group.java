package org.vaxplan.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vaxplan.model.keys.GroupKeys;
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
 * @param statedDailyReach its {@link #dailyReach}, if that was set
 * @param tags words such as {@code risk}, by which vaccines and rules can choose it
 * @param quality the worth of one of its remaining years, from 0 to 1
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
    Optional<AgeBand> statedAges,
    OptionalDouble statedDailyReach,
    List<String> tags,
    double quality) {

  /** Checks every range. The scenario checks that its steps are short enough for the rates. */
  public Group {
    GroupKeys.NAME.check(name);
    GroupKeys.POPULATION.check(population);
    GroupKeys.TRANSMISSION.check(transmission);
    GroupKeys.RECOVERY_RATE.check(recoveryRate);
    GroupKeys.DEATH_RATE.check(deathRate);
    GroupKeys.INFECTED.check(infected);
    GroupKeys.EXPOSED.check(exposed);
    GroupKeys.IMMUNE.check(immune);
    GroupKeys.EFFICACY.check(efficacy);
    GroupKeys.UPTAKE.check(uptake);
    icuRisk.ifPresent(GroupKeys.ICU_RISK::check);
    lifeExpectancy.ifPresent(GroupKeys.LIFE_EXPECTANCY::check);
    statedDailyReach.ifPresent(GroupKeys.DAILY_REACH::check);
    GroupKeys.QUALITY.check(quality);
    tags = Check.words("tags", tags);
    if (recoveryRate + deathRate < 1e-9) {
      throw new InvalidInputException(
          "recoveryRate",
          "recoveryRate + deathRate is " + Numbers.significant(recoveryRate + deathRate, 12)
              + ", so no infection would end. Give a sum above 0: make it 1 / (days infectious).");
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

  /** A group with no tags and no limit on its doses a day, whose years count in full. */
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
      OptionalDouble lifeExpectancy,
      double exposed,
      double immune,
      Optional<AgeBand> statedAges) {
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
        exposed,
        immune,
        statedAges,
        OptionalDouble.empty(),
        List.of(),
        1);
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

  /** The largest share of the group that can have a dose on one day, over all vaccines and doses. */
  public double dailyReach() {
    return statedDailyReach.orElse(1);
  }

  /** Whether it has a tag, in any letter case. */
  public boolean hasTag(String tag) {
    return tags.stream().anyMatch(tag.strip()::equalsIgnoreCase);
  }

  /** A copy with other daily rates. */
  public Group withRates(double recovery, double death) {
    return GroupKeys.ALL
        .of(this)
        .set(GroupKeys.RECOVERY_RATE, recovery)
        .set(GroupKeys.DEATH_RATE, death)
        .make();
  }

  /** A copy with other people on day 0. */
  public Group withPeople(double all, double infectedNow, double exposedNow, double immuneNow) {
    return GroupKeys.ALL
        .of(this)
        .set(GroupKeys.POPULATION, all)
        .set(GroupKeys.INFECTED, infectedNow)
        .set(GroupKeys.EXPOSED, exposedNow)
        .set(GroupKeys.IMMUNE, immuneNow)
        .make();
  }

  /** A copy with another name. */
  public Group withName(String value) {
    return GroupKeys.ALL.with(this, GroupKeys.NAME, value);
  }

  /** A copy with another transmission. */
  public Group withTransmission(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.TRANSMISSION, value);
  }

  /** A copy with another number infected on day 0. */
  public Group withInfected(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.INFECTED, value);
  }

  /** A copy with another number exposed on day 0. */
  public Group withExposed(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.EXPOSED, value);
  }

  /** A copy with another number immune on day 0. */
  public Group withImmune(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.IMMUNE, value);
  }

  /** A copy with stated ages. */
  public Group withAges(AgeBand value) {
    return GroupKeys.ALL.with(this, GroupKeys.AGES, value);
  }

  /** A copy with another efficacy. */
  public Group withEfficacy(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.EFFICACY, value);
  }

  /** A copy with another uptake. */
  public Group withUptake(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.UPTAKE, value);
  }

  /** A copy with a risk of intensive care. */
  public Group withIcuRisk(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.ICU_RISK, value);
  }

  /** A copy with a life expectancy. */
  public Group withLifeExpectancy(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.LIFE_EXPECTANCY, value);
  }

  /** A copy with a limit on the share that can have a dose on one day. */
  public Group withDailyReach(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.DAILY_REACH, value);
  }

  /** A copy with other tags. */
  public Group withTags(List<String> value) {
    return GroupKeys.ALL.with(this, GroupKeys.TAGS, value);
  }

  /** A copy with another worth of its remaining years. */
  public Group withQuality(double value) {
    return GroupKeys.ALL.with(this, GroupKeys.QUALITY, value);
  }
}
