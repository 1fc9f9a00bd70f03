package org.vaxplan.model;

import java.util.List;
import org.vaxplan.model.keys.ScenarioKeys;
import org.vaxplan.model.text.Numbers;

/** Checks that a scenario's parts, each valid by itself, fit together. */
final class ScenarioCheck {
  private ScenarioCheck() {}

  static void of(Scenario scenario) {
    ScenarioKeys.DAYS.check(scenario.days());
    scenario.statedLaterDays().ifPresent(ScenarioKeys.LATER_DAYS::check);
    checkGroups(scenario);
    checkRegions(scenario);
    checkSize("contacts", scenario.groupContacts(), scenario);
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
    if (matrix.size() != scenario.groupCount()) {
      throw new InvalidInputException(
          place,
          "the matrix has " + Numbers.count(matrix.size(), "row") + " for "
              + Numbers.count(scenario.groupCount(), "group")
              + ". Give one row and one column for each group.");
    }
  }

  private static void checkGroups(Scenario scenario) {
    List<Group> groups = scenario.nationalGroups();

    for (int k = 0; k < groups.size(); k++) {
      Group group = groups.get(k);
      if (group.exposed() > 0 && scenario.disease().get(Disease.Key.LATENT_DAYS).isEmpty()) {
        throw new InvalidInputException(
            exposedPlace(scenario, k),
            "the disease has no latent stage. Set disease.latentDays, or count these people as infected.");
      }
      if (group.efficacy() != 1 && !scenario.vaccination().vaccines().isEmpty()) {
        throw new InvalidInputException(
            "groups[" + k + "].efficacy",
            "the scenario lists its vaccines, and each of their doses has its own efficacy. Remove this key, and give that dose's \"infection\" as a list with one number for each group.");
      }
    }
  }

  private static String exposedPlace(Scenario scenario, int group) {
    for (int r = 0; r < scenario.regions().size(); r++) {
      if (scenario.regions().get(r).exposed().get(group) > 0) {
        return "regions[" + r + "].exposed[" + group + "]";
      }
    }
    return "groups[" + group + "].exposed";
  }

  private static void checkRegions(Scenario scenario) {
    if (scenario.mobility().size() != scenario.regionCount()) {
      throw new InvalidInputException(
          "mobility",
          "the matrix has " + Numbers.count(scenario.mobility().size(), "row") + " for "
              + Numbers.count(scenario.regions().size(), "region")
              + ". Give one row and one column for each entry of regions.");
    }
    if (scenario.regions().isEmpty() && scenario.vaccination().fairShare() > 0) {
      throw new InvalidInputException(
          "vaccination.fairShare",
          "it is a promise to regions, and there are none. Add regions, or remove fairShare.");
    }
  }
}
