package org.vaxplan.model.keys;

import java.util.List;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Group;

/** The keys of an entry of {@code groups}. */
public final class GroupKeys {
  public static final KeySet<Group> ALL = new KeySet<>(GroupKeys::make);

  public static final Key<Group, String> NAME = ALL.required(
      "name",
      Type.name("Name the group by its ages, as in 0-24."),
      Group::name,
      "Group",
      "Usually an age band: 0-24, 85+ or 7.");
  public static final Key<Group, AgeBand> AGES = ALL.optional(
      "ages", Type.AGES, Group::statedAges, "Ages", "Its ages, where its name is not an age band.");
  public static final Key<Group, List<String>> TAGS = ALL.defaulted(
      "tags",
      Type.WORDS,
      List.of(),
      Group::tags,
      "Tags",
      "Words such as risk or staff, by which a vaccine or a rule can choose the group.");
  public static final Key<Group, Double> POPULATION = ALL.required(
      "population", Type.AMOUNT, Group::population, "Population", "The people in the group.");
  public static final Key<Group, Double> TRANSMISSION = ALL.required(
      "transmission",
      Type.AMOUNT,
      Group::transmission,
      "Transmission",
      "The chance that one contact with an infected person infects a member.");
  public static final Key<Group, Double> RECOVERY_RATE = ALL.required(
      "recoveryRate",
      Type.number(new KeyRange(
          0,
          Disease.MAX_STEPS,
          "from 0 to 1 (a share, not a percentage), or up to disease.stepsPerDay")),
      Group::recoveryRate,
      "Recovery rate",
      "The share of the infected who recover each day. With deathRate it adds up to 1 / (days infectious).");
  public static final Key<Group, Double> DEATH_RATE = ALL.required(
      "deathRate",
      Type.number(new KeyRange(
          0,
          Disease.MAX_STEPS,
          "from 0 to 1 (a share, not a percentage), or up to disease.stepsPerDay")),
      Group::deathRate,
      "Death rate",
      "The share of the infected who die each day.");
  public static final Key<Group, Double> INFECTED = ALL.required(
      "infected",
      Type.AMOUNT,
      Group::infected,
      "Infected on day 0",
      "The people who are infectious on day 0.");
  public static final Key<Group, Double> EXPOSED = ALL.defaulted(
      "exposed",
      Type.AMOUNT,
      0.0,
      Group::exposed,
      "Exposed on day 0",
      "The people who are infected but not yet infectious on day 0.");
  public static final Key<Group, Double> IMMUNE = ALL.defaulted(
      "immune",
      Type.AMOUNT,
      0.0,
      Group::immune,
      "Immune on day 0",
      "The people who have recovered by day 0.");
  public static final Key<Group, Double> EFFICACY = ALL.defaulted(
      "efficacy",
      Type.SHARE,
      1.0,
      Group::efficacy,
      "Efficacy",
      "The protection of the single dose against infection. Not allowed where the vaccines are listed.");
  public static final Key<Group, Double> UPTAKE = ALL.defaulted(
      "uptake",
      Type.SHARE,
      1.0,
      Group::uptake,
      "Uptake",
      "The share of the group that will take a first dose.");
  public static final Key<Group, Double> DAILY_REACH = ALL.optionalNumber(
      "dailyReach",
      Type.SHARE,
      Group::statedDailyReach,
      "Daily reach",
      "The largest share of the group that can have a dose on one day, over all vaccines and doses. Unset, all can.");
  public static final Key<Group, Double> ICU_RISK = ALL.optionalNumber(
      "icuRisk",
      Type.SHARE,
      Group::icuRisk,
      "Risk of intensive care",
      "The share of infections that need intensive care.");
  public static final Key<Group, Double> LIFE_EXPECTANCY = ALL.optionalNumber(
      "lifeExpectancy",
      Type.number(KeyRange.between(0, 150)),
      Group::lifeExpectancy,
      "Life expectancy",
      "The years lost by one death.");
  public static final Key<Group, Double> QUALITY = ALL.defaulted(
      "quality",
      Type.SHARE,
      1.0,
      Group::quality,
      "Quality of life",
      "The worth of one of its remaining years, from 0 to 1.");

  private GroupKeys() {}

  private static Group make(Values<Group> values) {
    return new Group(
        values.get(NAME),
        values.get(POPULATION),
        values.get(TRANSMISSION),
        values.get(RECOVERY_RATE),
        values.get(DEATH_RATE),
        values.get(INFECTED),
        values.get(EFFICACY),
        values.get(UPTAKE),
        values.number(ICU_RISK),
        values.number(LIFE_EXPECTANCY),
        values.get(EXPOSED),
        values.get(IMMUNE),
        values.find(AGES),
        values.number(DAILY_REACH),
        values.get(TAGS),
        values.get(QUALITY));
  }
}
