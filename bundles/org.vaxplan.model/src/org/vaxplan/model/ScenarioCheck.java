package org.vaxplan.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.text.Numbers;

/** Checks that a scenario's parts, each valid by itself, fit together. */
final class ScenarioCheck {
  private ScenarioCheck() {}

  static void of(Scenario scenario) {
    ScenarioKeys.DAYS.check(scenario.days());
    scenario.statedLaterDays().ifPresent(ScenarioKeys.LATER_DAYS::check);
    checkGroups(scenario);
    checkSize("contacts", scenario.contacts(), scenario);
    for (int i = 0; i < scenario.contactChanges().size(); i++) {
      String place = "contactChanges[" + i + "].contacts";
      scenario
          .contactChanges()
          .get(i)
          .contacts()
          .ifPresent(matrix -> checkSize(place, matrix, scenario));
    }
    StepCheck.of(scenario);
    VaccinationCheck.of(scenario);
    GivenCheck.of(scenario);
    OutcomeCheck.of(scenario);
  }

  private static void checkSize(String place, ContactMatrix matrix, Scenario scenario) {
    if (matrix.size() != scenario.size()) {
      throw new InvalidInputException(
          place,
          "the matrix has " + Numbers.count(matrix.size(), "row") + " for "
              + Numbers.count(scenario.size(), "group")
              + ". Give one row and one column for each group.");
    }
  }

  private static void checkGroups(Scenario scenario) {
    List<Group> groups = scenario.groups();
    ScenarioKeys.GROUPS.check(groups);
    Set<String> names = new HashSet<>();
    for (int k = 0; k < groups.size(); k++) {
      Group group = groups.get(k);
      if (!names.add(group.name())) {
        throw new InvalidInputException(
            "groups[" + k + "].name",
            "\"" + group.name() + "\" names two groups. Give each its own name.");
      }
      if (group.exposed() > 0 && scenario.disease().get(Disease.Key.LATENT_DAYS).isEmpty()) {
        throw new InvalidInputException(
            "groups[" + k + "].exposed",
            "the disease has no latent stage. Set disease.latentDays, or count these people as infected.");
      }
      if (group.efficacy() != 1 && !scenario.vaccination().vaccines().isEmpty()) {
        throw new InvalidInputException(
            "groups[" + k + "].efficacy",
            "the scenario lists its vaccines, and each of their doses has its own efficacy. Remove this key, and give that dose's \"infection\" as a list with one number for each group.");
      }
    }
  }
}
