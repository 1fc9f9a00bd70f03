package org.vaxplan.report;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.report.figure.Labels;

/** A scenario's listed vaccines in words. */
final class VaccineText {
  private VaccineText() {}

  static List<String> sentences(Scenario scenario) {
    List<String> sentences = new ArrayList<>();
    sentences.add("Nobody knows who is immune, so doses also go to people who have recovered. "
        + (scenario.vaccination().protection() == Protection.LEAKY
            ? "A dose cuts every taker's risk of infection by its efficacy."
            : "A dose's efficacy against infection is the share of its takers whom it protects completely.")
        + (scenario.groups().stream().anyMatch(group -> group.uptake() < 1)
            ? " Only a share of each group accepts a first dose (the uptake)."
            : " Everyone accepts it."));
    scenario
        .vaccination()
        .vaccines()
        .forEach(vaccine -> sentences.add(describe(vaccine, scenario)));
    return sentences;
  }

  /** The earlier doses, and the limits that hold for all vaccines together. */
  static List<String> limits(Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    List<String> sentences = new ArrayList<>();
    supply.given().stream()
        .mapToInt(GivenDoses::day)
        .min()
        .ifPresent(
            first -> sentences.add(
                Labels.number(
                        supply.given().stream().mapToDouble(GivenDoses::doses).sum())
                    + " doses were given in the " + Numbers.count(-first, "day")
                    + " before day 0. They protect, wane and count towards the uptake, and use none of the supply."));
    supply
        .budget()
        .ifPresent(budget -> sentences.add(
            "At most " + SettingText.money(budget, scenario) + " is spent on doses."));
    if (supply.batch() > 1) {
      sentences.add("A week's plan hands out doses in whole batches of "
          + Numbers.grouped(supply.batch(), 0) + ".");
    }
    if (supply.fairShare() > 0) {
      sentences.add(
          "The regions are promised a fair share: at the end of each week, each has had at least "
              + Assumptions.share(supply.fairShare())
              + " of its population's share of the doses so far, or as many as it could take.");
    }
    return sentences;
  }

  private static String takers(Vaccine vaccine, Scenario scenario) {
    List<String> takers = new ArrayList<>();
    vaccine.ages().ifPresent(ages -> takers.add("ages " + ages.label()));
    if (!vaccine.tags().isEmpty()) {
      takers.add("the groups tagged " + String.join(" or ", vaccine.tags()));
    }
    List<String> cut = scenario.nationalGroups().stream()
        .filter(group -> vaccine.isFor(group) && vaccine.reach(group) < 1)
        .map(group -> Assumptions.share(vaccine.reach(group)) + " of " + group.name())
        .toList();
    return (takers.isEmpty() ? "all ages" : String.join(" and ", takers))
        + (cut.isEmpty() ? "" : " (" + Prose.list(cut) + ")")
        + (vaccine.isBooster()
            ? ", as a booster after a course of " + String.join(" or ", vaccine.follows())
            : "");
  }

  private static String gap(Dose dose) {
    if (dose.afterDays() == 0) {
      return "";
    }
    return " comes at least "
        + (dose.withinDays().isPresent()
            ? dose.afterDays() + " and at most "
                + Numbers.count(dose.withinDays().getAsInt(), "day")
            : Numbers.count(dose.afterDays(), "day"))
        + " later"
        + (dose.uptake() < 1 ? ", for the " + Assumptions.share(dose.uptake()) + " who return" : "")
        + ", and";
  }

  private static String describe(Vaccine vaccine, Scenario scenario) {
    StringBuilder text = new StringBuilder("The vaccine " + Prose.name(vaccine.name()) + " is for "
        + takers(vaccine, scenario)
        + vaccine
            .deliveries()
            .map(all -> ", and " + Labels.number(vaccine.deliveredBy(Scenario.MAX_DAYS))
                + " doses of it are delivered"
                + (vaccine.wastage() > 0
                    ? ", of which " + Assumptions.share(vaccine.wastage()) + " are lost"
                    : ""))
            .orElse("")
        + ".");
    for (int d = 0; d < vaccine.doses().size(); d++) {
      Dose dose = vaccine.doses().get(d);
      text.append(" Dose " + (d + 1)
          + gap(dose)
          + (dose.daysToProtection() > 0
              ? " works after " + Numbers.count(dose.daysToProtection(), "day")
              : " works at once")
          + ": " + percent(dose.infection()) + " against infection, " + percent(dose.transmission())
          + " against passing it on, and " + percent(dose.death().orElse(dose.infection()))
          + " against death.");
    }
    vaccine
        .protectionDays()
        .ifPresent(days ->
            text.append(" Its protection lasts " + Labels.number(days) + " days on average."));
    if (vaccine.cost() > 0) {
      text.append(" Each dose given costs " + SettingText.money(vaccine.cost(), scenario) + ".");
    }
    return text.toString();
  }

  private static String percent(Efficacy efficacy) {
    return SettingText.span(efficacy.shares(), Assumptions::share);
  }
}
