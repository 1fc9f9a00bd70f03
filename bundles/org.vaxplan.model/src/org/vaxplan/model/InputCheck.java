package org.vaxplan.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.keys.DiseaseKeys;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Spelling;

/** Checks that an uncertain input has something to act on in a scenario. */
final class InputCheck {
  private InputCheck() {}

  static void against(Uncertainty.Input input, Scenario scenario) {
    List<String> names = scenario.nationalGroups().stream().map(Group::name).toList();
    for (String group : input.groups()) {
      if (!names.contains(group)) {
        throw new InvalidInputException(
            "groups", "there is no group \"" + group + "\". " + Spelling.hint(group, names));
      }
    }
    Uncertainty.Parameter parameter = input.parameter();
    refuseFactorOnNothing(
        input, VaccinationKeys.ALL, List.of(scenario.vaccination()), "vaccination.");
    refuseFactorOnNothing(input, DiseaseKeys.ALL, List.of(scenario.disease()), "disease.");
    refuseFactorOnNothing(input, GroupKeys.ALL, scenario.nationalGroups(), "the groups' ");
    missing(parameter, scenario).ifPresent(problem -> {
      throw new InvalidInputException("parameter", problem);
    });
    if (parameter.isOfOutcomes()) {
      checkOutcomes(input, scenario);
    }
    if (parameter.isOfVaccines()
        && (parameter != Uncertainty.Parameter.EFFICACY || !input.doses().equals(DoseChoice.ALL))) {
      checkVaccines(input, scenario.vaccination().vaccines());
    }
  }

  /** What the scenario lacks for the parameter to have an effect, with the cure. */
  private static Optional<String> missing(Uncertainty.Parameter parameter, Scenario scenario) {
    Disease disease = scenario.disease();
    boolean noLatency = disease.get(Disease.Key.LATENT_DAYS).isEmpty();
    return switch (parameter) {
      case EXPOSED ->
        when(noLatency, "nobody can be exposed without a latent stage. Set disease.latentDays.");
      case LATENT_STAGES ->
        when(noLatency, "there is no latent stage to divide. Set disease.latentDays.");
      case DEATH_DELAY_STAGES ->
        when(
            disease.get(Disease.Key.DEATH_DELAY_DAYS).isEmpty(),
            "there is no delay to divide. Set disease.deathDelayDays.");
      case AMPLITUDE, PEAK_DAY ->
        when(scenario.seasonality().isEmpty(), "the scenario has no seasons. Add seasonality.");
      case FAIR_SHARE ->
        when(
            scenario.regions().isEmpty(),
            "it is a promise to regions, and there are none. Add regions.");
      case BUDGET ->
        when(
            scenario.economics().isEmpty() || scenario.vaccination().vaccines().isEmpty(),
            "no dose has a cost. Add economics, and give the vaccines their cost.");
      case COST, CASE_COST, QUALITY, QALY_VALUE, DISCOUNT_RATE ->
        when(scenario.economics().isEmpty(), "it counts only with economics. Add economics.");
      default -> Optional.empty();
    };
  }

  private static Optional<String> when(boolean lacks, String problem) {
    return lacks ? Optional.of(problem) : Optional.empty();
  }

  private static void checkOutcomes(Uncertainty.Input input, Scenario scenario) {
    Uncertainty.Parameter parameter = input.parameter();
    boolean icuHasIt = parameter == Uncertainty.Parameter.RISK
        || parameter == Uncertainty.Parameter.BEDS
        || parameter == Uncertainty.Parameter.STAY_DAYS;
    List<HealthOutcome> outcomes = icuHasIt ? scenario.allOutcomes() : scenario.outcomes();
    if (outcomes.isEmpty()) {
      throw new InvalidInputException(
          "parameter", "the scenario lists no outcomes for it to act on. Add outcomes.");
    }
    List<HealthOutcome> chosen = outcomes.stream()
        .filter(outcome -> input.doses().coversOutcome(outcome.name()))
        .toList();
    if (chosen.isEmpty()) {
      String name = input.doses().vaccine().orElseThrow();
      throw new InvalidInputException(
          "outcome",
          "there is no outcome \"" + name + "\" with " + parameter.key() + ". "
              + Spelling.hint(name, outcomes.stream().map(HealthOutcome::name).toList()));
    }
    refuseFactorOnNothing(input, OutcomeKeys.ALL, chosen, "the outcome's ");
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
    boolean ofLaterDoses = parameter == Uncertainty.Parameter.AFTER_DAYS
        || parameter == Uncertainty.Parameter.WITHIN_DAYS
        || parameter == Uncertainty.Parameter.DOSE_UPTAKE;
    List<Dose> later = chosen.stream()
        .flatMap(vaccine -> IntStream.range(0, vaccine.doses().size())
            .filter(d -> input.doses().covers(vaccine, d))
            .mapToObj(vaccine.doses()::get))
        .filter(dose -> dose.afterDays() > 0)
        .toList();
    if (ofLaterDoses && later.isEmpty()) {
      throw new InvalidInputException(
          "parameter",
          "only a second or later dose has " + parameter.key()
              + ". Choose one, or add one to the course.");
    }
    if (ofLaterDoses) {
      refuseFactorOnNothing(input, DoseKeys.ALL, later, "the dose's ");
    }
    if ((parameter == Uncertainty.Parameter.DELIVERIES
            || parameter == Uncertainty.Parameter.WASTAGE)
        && chosen.stream().allMatch(vaccine -> vaccine.deliveries().isEmpty())) {
      throw new InvalidInputException(
          "parameter", "there are no deliveries to vary. Give the vaccine its deliveries.");
    }
    refuseFactorOnNothing(input, VaccineKeys.ALL, chosen, "the vaccine's ");
  }

  private static <O> void refuseFactorOnNothing(
      Uncertainty.Input input, KeySet<O> keys, List<O> owners, String where) {
    for (Key<O, ?> key : keys.keys()) {
      if (input.isFactor()
          && input.parameter().declaration().equals(Optional.of(key))
          && owners.stream().allMatch(owner -> key.get(owner).isEmpty())) {
        throw new InvalidInputException(
            "factor",
            "there is no " + key.name() + " to multiply. Set " + where + key.name()
                + ", or give a value.");
      }
    }
  }
}
