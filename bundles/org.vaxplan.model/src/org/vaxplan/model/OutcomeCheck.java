package org.vaxplan.model;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.vaxplan.model.keys.ScenarioKeys;

/** Checks a scenario's outcomes, and that whatever has a cost can be valued. */
final class OutcomeCheck {
  /** Objectives, figures of a run and columns of its tables, from which an outcome could not be told apart. */
  private static final List<String> TAKEN = List.of(
      "deaths",
      "allDeaths",
      "laterDeaths",
      "infections",
      "life-years",
      "lifeYearsLost",
      "qalys",
      "qalysLost",
      "net-benefit",
      "netBenefit",
      "cost",
      "doses",
      "day",
      "date",
      "group",
      "region",
      "strategy",
      "vaccine",
      "dose",
      "vaccinated",
      "overdue");

  /** These marks part a strategy's options, and a varied number's name. */
  private static final Pattern MARKS = Pattern.compile("[,:=@\\[\\]\\p{Cntrl}]|^\\s|\\s$");

  private OutcomeCheck() {}

  static void of(Scenario scenario) {
    if (scenario.icu().isPresent()
        && scenario.nationalGroups().stream().noneMatch(group -> group.icuRisk().isPresent())) {
      throw new InvalidInputException(
          "icu",
          "no group has an icuRisk, so no bed would ever be used. Give the groups one, or remove icu.");
    }
    ScenarioKeys.OUTCOMES.check(scenario.outcomes());
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 0; i < scenario.outcomes().size(); i++) {
      HealthOutcome outcome = scenario.outcomes().get(i);
      String place = "outcomes[" + i + "].";
      checkName(place + "name", outcome.name(), names.add(outcome.name()), scenario);
      Check.oneForEachGroup(place + "risk", outcome.risk(), scenario.groupCount());
      Check.oneForEachGroup(place + "cost", outcome.cost(), scenario.groupCount());
      Check.oneForEachGroup(place + "qalys", outcome.qalys(), scenario.groupCount());
      needEconomics(place + "cost", !outcome.cost().isZero(), scenario);
    }
    checkCosts(scenario);
  }

  private static void checkName(String place, String name, boolean isNew, Scenario scenario) {
    String quoted = "\"" + name + "\"";
    if (!isNew) {
      throw new InvalidInputException(
          place, quoted + " names two outcomes. Give each its own name.");
    }
    if (scenario.icu().isPresent() && name.equalsIgnoreCase(HealthOutcome.ICU)) {
      throw new InvalidInputException(
          place,
          quoted
              + " is taken by the key icu, which is short for such an outcome. Choose another name, or remove icu.");
    }
    if (TAKEN.stream().anyMatch(name::equalsIgnoreCase)
        || Arrays.stream(Stage.values()).map(Stage::key).anyMatch(name::equalsIgnoreCase)) {
      throw new InvalidInputException(
          place,
          quoted
              + " is taken by a figure that every run has. Choose another name, such as illness or admissions.");
    }
    if (MARKS.matcher(name).find()) {
      throw new InvalidInputException(
          place,
          quoted
              + " could not be given as an objective. Write it without , : = @ [ ] and without spaces at its ends.");
    }
  }

  private static void checkCosts(Scenario scenario) {
    Vaccination supply = scenario.vaccination();
    for (int v = 0; v < supply.vaccines().size(); v++) {
      needEconomics(
          "vaccination.vaccines[" + v + "].cost", supply.vaccines().get(v).cost() > 0, scenario);
    }
    needEconomics("vaccination.budget", supply.budget().isPresent(), scenario);
    if (supply.budget().isPresent() && supply.vaccines().isEmpty()) {
      throw new InvalidInputException(
          "vaccination.budget",
          "no dose has a cost. List the vaccines in vaccination.vaccines, each with its cost, or remove budget.");
    }
    for (int k = 0; k < scenario.groupCount() && scenario.economics().isPresent(); k++) {
      if (scenario.nationalGroups().get(k).lifeExpectancy().isEmpty()) {
        throw new InvalidInputException(
            "groups[" + k + "].lifeExpectancy",
            "it is missing, and economics values a death by it. Give every group its lifeExpectancy, or remove economics.");
      }
    }
  }

  private static void needEconomics(String place, boolean stated, Scenario scenario) {
    if (stated && scenario.economics().isEmpty()) {
      throw new InvalidInputException(
          place,
          "money is counted only with economics. Add it at the top, as in \"economics\": {\"currency\": \"EUR\", \"qalyValue\": 30000}, or remove this key.");
    }
  }
}
