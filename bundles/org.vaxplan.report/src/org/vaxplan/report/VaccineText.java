package org.vaxplan.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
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
    scenario.vaccination().vaccines().forEach(vaccine -> sentences.add(describe(vaccine)));
    return sentences;
  }

  private static String describe(Vaccine vaccine) {
    StringBuilder text = new StringBuilder("The vaccine " + Prose.name(vaccine.name()) + " is for "
        + vaccine.ages().map(ages -> "ages " + ages.label()).orElse("all ages")
        + vaccine
            .deliveries()
            .map(all -> ", and " + Labels.number(vaccine.deliveredBy(Scenario.MAX_DAYS))
                + " doses of it are delivered")
            .orElse("")
        + ".");
    for (int d = 0; d < vaccine.doses().size(); d++) {
      Dose dose = vaccine.doses().get(d);
      text.append(" Dose " + (d + 1)
          + (d > 0
              ? " comes at least " + Numbers.count(dose.afterDays(), "day") + " later, and"
              : "")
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
    return text.toString();
  }

  private static String percent(Efficacy efficacy) {
    double least = Collections.min(efficacy.shares());
    double most = Collections.max(efficacy.shares());
    return (least < most ? Numbers.significant(100 * least, 3) + "% to " : "")
        + Numbers.significant(100 * most, 3) + "%";
  }
}
