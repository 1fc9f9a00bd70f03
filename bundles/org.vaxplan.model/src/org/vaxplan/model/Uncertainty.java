package org.vaxplan.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vaxplan.model.keys.DiseaseKeys;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.EconomicsKeys;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.Key;
import org.vaxplan.model.keys.KeyRange;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.keys.SeasonalityKeys;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.VaccineKeys;

/**
 * How far the real epidemic may be from a scenario, and how badly it is seen. Only ensembles use
 * it. Make one from {@link #NONE} and the {@code with} methods.
 *
 * @param inputs what is drawn, each independently of the others
 * @param noise the standard deviation of the logarithm of the reported infected, by group and day
 * @param delayDays the age of the reports that strategies see
 * @param fit what a fit to observed deaths left open; the inputs act on top of its draws
 */
public record Uncertainty(
    List<Uncertainty.Input> inputs, double noise, int delayDays, Optional<FitDraws> fit) {
  /** The scenario is right, and the state is seen exactly. */
  public static final Uncertainty NONE = new Uncertainty(List.of(), 0, 0);

  /** The greatest noise; at that, one report in three is wrong by a factor of seven. */
  private static final double MOST_NOISE = 2;

  /** What can be uncertain; later versions may add more. */
  public enum Parameter {
    /** R0, reached by scaling every group's transmission after all other changes. */
    R0("r0", Optional.empty()),
    /** {@link Group#transmission}. */
    TRANSMISSION(GroupKeys.TRANSMISSION),
    /** {@link Group#recoveryRate}. */
    RECOVERY_RATE(GroupKeys.RECOVERY_RATE),
    /** {@link Group#deathRate}. */
    DEATH_RATE(GroupKeys.DEATH_RATE),
    /** {@link Group#infected}. */
    INFECTED(GroupKeys.INFECTED),
    /** {@link Group#efficacy} or, where the vaccines are listed, {@link Dose#infection}. */
    EFFICACY(GroupKeys.EFFICACY),
    /** {@link Group#uptake}. */
    UPTAKE(GroupKeys.UPTAKE),
    /** {@link Vaccination#dailyCapacity}; later capacities change in proportion. */
    DAILY_CAPACITY(VaccinationKeys.DAILY_CAPACITY),
    /** {@link Vaccination#stock}. */
    STOCK(VaccinationKeys.STOCK),
    /** {@link Vaccination#startDay}, rounded to a whole day. */
    START_DAY(VaccinationKeys.START_DAY),
    /** {@link Group#exposed}. */
    EXPOSED(GroupKeys.EXPOSED),
    /** {@link Group#immune}. */
    IMMUNE(GroupKeys.IMMUNE),
    /** {@link Disease.Key#LATENT_DAYS}. */
    LATENT_DAYS(DiseaseKeys.LATENT_DAYS),
    /** {@link Disease.Key#DEATH_DELAY_DAYS}. */
    DEATH_DELAY_DAYS(DiseaseKeys.DEATH_DELAY_DAYS),
    /** {@link Disease.Key#IMMUNITY_DAYS}. */
    IMMUNITY_DAYS(DiseaseKeys.IMMUNITY_DAYS),
    /** {@link Disease.Key#IMPORTED_PER_DAY}. */
    IMPORTED_PER_DAY(DiseaseKeys.IMPORTED_PER_DAY),
    /** {@link Dose#transmission}. */
    TRANSMISSION_EFFICACY("transmissionEfficacy", Optional.of(DoseKeys.TRANSMISSION)),
    /** {@link Dose#death}. */
    DEATH_EFFICACY("deathEfficacy", Optional.of(DoseKeys.DEATH)),
    /** {@link Dose#daysToProtection}, rounded to whole days. */
    DAYS_TO_PROTECTION(DoseKeys.DAYS_TO_PROTECTION),
    /** {@link Dose#afterDays} of the later doses, rounded to whole days. */
    AFTER_DAYS(DoseKeys.AFTER_DAYS),
    /** {@link Vaccine#protectionDays}. */
    PROTECTION_DAYS(VaccineKeys.PROTECTION_DAYS),
    /** The doses of each of the {@link Vaccine#deliveries}. */
    DELIVERIES(VaccineKeys.DELIVERIES),
    /** {@link Group#dailyReach}. */
    DAILY_REACH(GroupKeys.DAILY_REACH),
    /** {@link Group#quality}. */
    QUALITY(GroupKeys.QUALITY),
    /** {@link Dose#withinDays}. */
    WITHIN_DAYS(DoseKeys.WITHIN_DAYS),
    /** {@link Dose#uptake}. */
    DOSE_UPTAKE("doseUptake", Optional.of(DoseKeys.UPTAKE)),
    /** {@link Vaccine#wastage}. */
    WASTAGE(VaccineKeys.WASTAGE),
    /** {@link Vaccine#cost}. */
    COST(VaccineKeys.COST),
    /** {@link Vaccination#batch}. */
    BATCH(VaccinationKeys.BATCH),
    /** {@link Vaccination#budget}. */
    BUDGET(VaccinationKeys.BUDGET),
    /** {@link Vaccination#fairShare}. */
    FAIR_SHARE(VaccinationKeys.FAIR_SHARE),
    /** {@link Disease#latentStages}. */
    LATENT_STAGES(DiseaseKeys.LATENT_STAGES),
    /** {@link Disease#infectiousStages}. */
    INFECTIOUS_STAGES(DiseaseKeys.INFECTIOUS_STAGES),
    /** {@link Disease#deathDelayStages}. */
    DEATH_DELAY_STAGES(DiseaseKeys.DEATH_DELAY_STAGES),
    /** {@link Disease#stepsPerDay}. */
    STEPS_PER_DAY(DiseaseKeys.STEPS_PER_DAY),
    /** {@link Seasonality#amplitude}. */
    AMPLITUDE(SeasonalityKeys.AMPLITUDE),
    /** {@link Seasonality#peakDay}. */
    PEAK_DAY(SeasonalityKeys.PEAK_DAY),
    /** {@link HealthOutcome#risk}. */
    RISK(OutcomeKeys.RISK),
    /** {@link HealthOutcome#delayDays}. */
    DELAY_DAYS(OutcomeKeys.DELAY_DAYS),
    /** {@link HealthOutcome#delayStages}. */
    DELAY_STAGES(OutcomeKeys.DELAY_STAGES),
    /** {@link HealthOutcome#stayDays}. */
    STAY_DAYS(OutcomeKeys.STAY_DAYS),
    /** {@link HealthOutcome#beds}. */
    BEDS(OutcomeKeys.BEDS),
    /** {@link HealthOutcome#cost}. */
    CASE_COST("caseCost", Optional.of(OutcomeKeys.COST)),
    /** {@link HealthOutcome#qalys}. */
    QALYS(OutcomeKeys.QALYS),
    /** {@link Economics#qalyValue}. */
    QALY_VALUE(EconomicsKeys.QALY_VALUE),
    /** {@link Economics#discountRate}. */
    DISCOUNT_RATE(EconomicsKeys.DISCOUNT_RATE);

    private final String key;

    private final Optional<Key<?, ?>> declaration;

    Parameter(Key<?, ?> declaration) {
      this(declaration.name(), Optional.of(declaration));
    }

    Parameter(String key, Optional<Key<?, ?>> declaration) {
      this.key = key;
      this.declaration = declaration;
    }

    /**
     * The scenario's key that it changes; none for R0.
     *
     * @noreference Not API.
     */
    public Optional<Key<?, ?>> declaration() {
      return declaration;
    }

    /** The name in files and on the command line. */
    public String key() {
      return key;
    }

    /** Whether each group has its own. */
    public boolean isOfGroups() {
      return isIn(GroupKeys.ALL)
          || isEfficacy()
          || this == RISK
          || this == CASE_COST
          || this == QALYS;
    }

    /** Whether each vaccine has its own. */
    public boolean isOfVaccines() {
      return isOfDoses() || isIn(VaccineKeys.ALL);
    }

    /** Whether each dose of a vaccine has its own. */
    public boolean isOfDoses() {
      return isEfficacy() || isIn(DoseKeys.ALL);
    }

    /** Whether each outcome has its own. */
    public boolean isOfOutcomes() {
      return isIn(OutcomeKeys.ALL);
    }

    boolean isIn(KeySet<?> keys) {
      return declaration.filter(keys::has).isPresent();
    }

    /** The key of {@link Disease} that it stands for, if any. */
    public Optional<Disease.Key> ofDisease() {
      return Arrays.stream(Disease.Key.values())
          .filter(own -> own.key().equals(key))
          .findFirst();
    }

    private boolean isEfficacy() {
      return this == EFFICACY || this == TRANSMISSION_EFFICACY || this == DEATH_EFFICACY;
    }

    private boolean isShare() {
      return this == RECOVERY_RATE
          || this == DEATH_RATE
          || declaration.flatMap(own -> own.type().range()).equals(Optional.of(KeyRange.SHARE));
    }
  }

  /**
   * One uncertain parameter. Make one with {@link #factor} or {@link #value}.
   *
   * @param parameter what is uncertain
   * @param isFactor whether the drawn number multiplies the scenario's value or replaces it
   * @param distribution of the drawn number
   * @param groups the names of the groups that it applies to; empty for all
   * @param perGroup whether each of those groups has a draw of its own
   * @param doses the vaccines and doses, or the outcome, that it applies to
   */
  public record Input(
      Parameter parameter,
      boolean isFactor,
      Distribution distribution,
      List<String> groups,
      boolean perGroup,
      DoseChoice doses) {
    /** Checks that the parts suit the parameter. */
    public Input {
      groups = List.copyOf(groups);
      if (!parameter.isOfGroups() && (perGroup || !groups.isEmpty())) {
        String key = perGroup ? "perGroup" : "groups";
        throw new InvalidInputException(
            key,
            parameter.key() + " is one number for all groups. Remove " + key
                + (parameter.isOfVaccines()
                    ? "; a vaccine is chosen by \"vaccine\", or as in " + parameter.key() + "@NAME."
                    : "."));
      }
      checkChoice(parameter, doses);
      if (Set.copyOf(groups).size() < groups.size()) {
        throw new InvalidInputException("groups", "a group is named twice. Name each once.");
      }
      if (!isFactor && parameter.isShare()) {
        Check.share(
            "value",
            Double.isFinite(distribution.max()) ? distribution.max() : distribution.centre());
      }
    }

    /** An input for all vaccines and doses. */
    public Input(
        Parameter parameter,
        boolean isFactor,
        Distribution distribution,
        List<String> groups,
        boolean perGroup) {
      this(parameter, isFactor, distribution, groups, perGroup, DoseChoice.ALL);
    }

    /** One drawn factor on the parameter, for all groups. */
    public static Input factor(Parameter parameter, Distribution distribution) {
      return new Input(parameter, true, distribution, List.of(), false);
    }

    /** One drawn value of the parameter, for all groups. */
    public static Input value(Parameter parameter, Distribution distribution) {
      return new Input(parameter, false, distribution, List.of(), false);
    }

    /** A copy for these groups only, or for all if there are none. */
    public Input withGroups(List<String> value) {
      return new Input(parameter, isFactor, distribution, value, perGroup, doses);
    }

    /** A copy with a draw for each group, or one for all. */
    public Input withPerGroup(boolean value) {
      return new Input(parameter, isFactor, distribution, groups, value, doses);
    }

    /** A copy with another distribution. */
    public Input withDistribution(Distribution value) {
      return new Input(parameter, isFactor, value, groups, perGroup, doses);
    }

    /** A copy for some vaccines and doses only. */
    public Input withDoses(DoseChoice value) {
      return new Input(parameter, isFactor, distribution, groups, perGroup, value);
    }

    /** The sets of groups that each get one drawn number; an empty set stands for all groups. */
    public List<List<String>> drawnFor(Scenario scenario) {
      if (!perGroup) {
        return List.of(groups);
      }
      return scenario.nationalGroups().stream()
          .map(Group::name)
          .filter(this::covers)
          .map(name -> List.of(name))
          .toList();
    }

    private boolean covers(String group) {
      return groups.isEmpty() || groups.contains(group);
    }

    private static void checkChoice(Parameter parameter, DoseChoice doses) {
      String hint =
          parameter == Parameter.UPTAKE ? ", or vary doseUptake, that of the later doses." : ".";
      if (doses.vaccine().isPresent() && !parameter.isOfVaccines() && !parameter.isOfOutcomes()) {
        throw new InvalidInputException(
            "vaccine",
            parameter.key() + " is the same for all vaccines. Leave the vaccine out" + hint);
      }
      if (doses.dose().isPresent() && !parameter.isOfDoses()) {
        throw new InvalidInputException(
            "dose", parameter.key() + " is the same for all doses. Leave the dose out" + hint);
      }
    }

    /** Factors on nested sets of groups make sense together; anything else undoes or repeats. */
    private boolean clashesWith(Input earlier, Scenario scenario) {
      if (parameter != earlier.parameter || !doses.overlaps(earlier.doses)) {
        return false;
      }
      boolean overlap = groups.isEmpty() || groups.stream().anyMatch(earlier::covers);
      boolean single =
          !parameter.isOfGroups() && !parameter.isOfVaccines() && !parameter.isOfOutcomes();
      return overlap && (single || !isFactor)
          || earlier.isFactor
              && doses.equals(earlier.doses)
              && !Collections.disjoint(drawnFor(scenario), earlier.drawnFor(scenario));
    }
  }

  /** Checks the ranges. */
  public Uncertainty {
    inputs = List.copyOf(inputs);
    Check.between("observation.noise", noise, 0, MOST_NOISE);
    Check.day("observation.delayDays", delayDays);
  }

  /** The uncertainty of a scenario that was not fitted. */
  public Uncertainty(List<Input> inputs, double noise, int delayDays) {
    this(inputs, noise, delayDays, Optional.empty());
  }

  /**
   * A copy with the draws of another fit, or of none.
   *
   * @noreference Not API.
   */
  public Uncertainty withFit(Optional<FitDraws> value) {
    return new Uncertainty(inputs, noise, delayDays, value);
  }

  /** A copy with other inputs. */
  public Uncertainty withInputs(List<Input> value) {
    return new Uncertainty(value, noise, delayDays, fit);
  }

  /** A copy with another noise. */
  public Uncertainty withNoise(double value) {
    return new Uncertainty(inputs, value, delayDays, fit);
  }

  /** A copy with another delay. */
  public Uncertainty withDelayDays(int value) {
    return new Uncertainty(inputs, noise, value, fit);
  }

  void checkAgainst(Scenario scenario) {
    fit.ifPresent(draws -> draws.checkAgainst(scenario));
    for (int i = 0; i < inputs.size(); i++) {
      String place = "uncertainty.inputs[" + i + "]";
      Input input = inputs.get(i);
      try {
        InputCheck.against(input, scenario);
      } catch (InvalidInputException invalid) {
        throw invalid.under(place);
      }
      for (int earlier = 0; earlier < i; earlier++) {
        if (input.clashesWith(inputs.get(earlier), scenario)) {
          throw new InvalidInputException(
              place,
              "inputs[" + earlier + "] already sets " + input.parameter().key()
                  + ". Keep one of the two, or give them different groups.");
        }
      }
    }
  }
}
