package org.vaxplan.model;

import java.util.List;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** Checks that an uncertain input has something to act on in a scenario. */
final class InputCheck {
  private InputCheck() {}

  static void against(Uncertainty.Input input, Scenario scenario) {
    List<String> names = scenario.groups().stream().map(Group::name).toList();
    for (String group : input.groups()) {
      if (!names.contains(group)) {
        throw new InvalidInputException(
            "groups", "there is no group \"" + group + "\". " + Spelling.hint(group, names));
      }
    }
    Uncertainty.Parameter parameter = input.parameter();
    if (parameter == Uncertainty.Parameter.STOCK
        && scenario.vaccination().stock().isEmpty()) {
      refuseFactor(input, "stock", "vaccination.stock");
    }
    if (parameter
        .ofDisease()
        .filter(key -> scenario.disease().get(key).isEmpty())
        .isPresent()) {
      refuseFactor(input, parameter.key(), "disease." + parameter.key());
    }
    if (parameter == Uncertainty.Parameter.EXPOSED
        && scenario.disease().get(Disease.Key.LATENT_DAYS).isEmpty()) {
      throw new InvalidInputException(
          "parameter", "nobody can be exposed without a latent stage. Set disease.latentDays.");
    }
    if (parameter.isOfVaccines()
        && (parameter != Uncertainty.Parameter.EFFICACY || !input.doses().equals(DoseChoice.ALL))) {
      checkVaccines(input, scenario.vaccination().vaccines());
    }
  }

  private static void checkVaccines(Uncertainty.Input input, List<Vaccine> vaccines) {
    if (vaccines.isEmpty()) {
      throw new InvalidInputException(
          "parameter",
          "the scenario lists no vaccines for it to act on. Add vaccination.vaccines.");
    }
    List<Vaccine> chosen = vaccines.stream().filter(input.doses()::covers).toList();
    if (chosen.isEmpty()) {
      String name = input.doses().vaccine().orElseThrow();
      throw new InvalidInputException(
          "vaccine",
          "there is no vaccine \"" + name + "\". "
              + Spelling.hint(name, vaccines.stream().map(Vaccine::name).toList()));
    }
    int longest =
        chosen.stream().mapToInt(vaccine -> vaccine.doses().size()).max().orElseThrow();
    if (input.doses().dose().orElse(1) > longest) {
      throw new InvalidInputException(
          "dose",
          "the course has only " + Numbers.count(longest, "dose") + ". Choose one of those.");
    }
    Uncertainty.Parameter parameter = input.parameter();
    if (parameter == Uncertainty.Parameter.AFTER_DAYS
        && input.doses().dose().orElse(longest) == 1) {
      throw new InvalidInputException(
          "parameter",
          "only a second or later dose has afterDays. Choose one, or add one to the course.");
    }
    if (parameter == Uncertainty.Parameter.PROTECTION_DAYS
        && chosen.stream().allMatch(vaccine -> vaccine.protectionDays().isEmpty())) {
      refuseFactor(input, "protectionDays", "the vaccine's protectionDays");
    }
    if (parameter == Uncertainty.Parameter.DELIVERIES
        && chosen.stream().allMatch(vaccine -> vaccine.deliveries().isEmpty())) {
      throw new InvalidInputException(
          "parameter", "there are no deliveries to vary. Give the vaccine its deliveries.");
    }
  }

  private static void refuseFactor(Uncertainty.Input input, String what, String key) {
    if (input.isFactor()) {
      throw new InvalidInputException(
          "factor", "there is no " + what + " to multiply. Set " + key + ", or give a value.");
    }
  }
}
