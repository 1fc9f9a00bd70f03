package org.vaxplan.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
    R0("r0"),
    /** {@link Group#transmission}. */
    TRANSMISSION("transmission"),
    /** {@link Group#recoveryRate}. */
    RECOVERY_RATE("recoveryRate"),
    /** {@link Group#deathRate}. */
    DEATH_RATE("deathRate"),
    /** {@link Group#infected}. */
    INFECTED("infected"),
    /** {@link Group#efficacy} or, where the vaccines are listed, {@link Dose#infection}. */
    EFFICACY("efficacy"),
    /** {@link Group#uptake}. */
    UPTAKE("uptake"),
    /** {@link Vaccination#dailyCapacity}; later capacities change in proportion. */
    DAILY_CAPACITY("dailyCapacity"),
    /** {@link Vaccination#stock}. */
    STOCK("stock"),
    /** {@link Vaccination#startDay}, rounded to a whole day. */
    START_DAY("startDay"),
    /** {@link Group#exposed}. */
    EXPOSED("exposed"),
    /** {@link Group#immune}. */
    IMMUNE("immune"),
    /** {@link Disease.Key#LATENT_DAYS}. */
    LATENT_DAYS("latentDays"),
    /** {@link Disease.Key#DEATH_DELAY_DAYS}. */
    DEATH_DELAY_DAYS("deathDelayDays"),
    /** {@link Disease.Key#IMMUNITY_DAYS}. */
    IMMUNITY_DAYS("immunityDays"),
    /** {@link Disease.Key#IMPORTED_PER_DAY}. */
    IMPORTED_PER_DAY("importedPerDay"),
    /** {@link Dose#transmission}. */
    TRANSMISSION_EFFICACY("transmissionEfficacy"),
    /** {@link Dose#death}. */
    DEATH_EFFICACY("deathEfficacy"),
    /** {@link Dose#daysToProtection}, rounded to whole days. */
    DAYS_TO_PROTECTION("daysToProtection"),
    /** {@link Dose#afterDays} of the later doses, rounded to whole days. */
    AFTER_DAYS("afterDays"),
    /** {@link Vaccine#protectionDays}. */
    PROTECTION_DAYS("protectionDays"),
    /** The doses of each of the {@link Vaccine#deliveries}. */
    DELIVERIES("deliveries");

    private final String key;

    Parameter(String key) {
      this.key = key;
    }

    /** The name in files and on the command line. */
    public String key() {
      return key;
    }

    /** Whether each group has its own. */
    public boolean isOfGroups() {
      return isShare()
          || this == TRANSMISSION
          || this == INFECTED
          || this == EXPOSED
          || this == IMMUNE;
    }

    /** Whether each vaccine has its own. */
    public boolean isOfVaccines() {
      return isOfDoses() || this == PROTECTION_DAYS || this == DELIVERIES;
    }

    /** Whether each dose of a vaccine has its own. */
    public boolean isOfDoses() {
      return isEfficacy() || this == DAYS_TO_PROTECTION || this == AFTER_DAYS;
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
      return this == RECOVERY_RATE || this == DEATH_RATE || isEfficacy() || this == UPTAKE;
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
   * @param doses the vaccines and doses that it applies to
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
      return scenario.groups().stream()
          .map(Group::name)
          .filter(this::covers)
          .map(name -> List.of(name))
          .toList();
    }

    private boolean covers(String group) {
      return groups.isEmpty() || groups.contains(group);
    }

    private static void checkChoice(Parameter parameter, DoseChoice doses) {
      if (doses.vaccine().isPresent() && !parameter.isOfVaccines()) {
        throw new InvalidInputException(
            "vaccine", parameter.key() + " is the same for all vaccines. Leave the vaccine out.");
      }
      if (doses.dose().isPresent() && !parameter.isOfDoses()) {
        throw new InvalidInputException(
            "dose", parameter.key() + " is the same for all doses. Leave the dose out.");
      }
    }

    /** Factors on nested sets of groups make sense together; anything else undoes or repeats. */
    private boolean clashesWith(Input earlier, Scenario scenario) {
      if (parameter != earlier.parameter || !doses.overlaps(earlier.doses)) {
        return false;
      }
      boolean overlap = groups.isEmpty() || groups.stream().anyMatch(earlier::covers);
      boolean single = !parameter.isOfGroups() && !parameter.isOfVaccines();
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
