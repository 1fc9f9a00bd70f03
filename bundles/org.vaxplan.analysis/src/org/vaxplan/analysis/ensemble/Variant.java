package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.keys.DiseaseKeys;
import org.vaxplan.model.keys.EconomicsKeys;
import org.vaxplan.model.keys.GroupKeys;
import org.vaxplan.model.keys.OutcomeKeys;
import org.vaxplan.model.keys.SeasonalityKeys;
import org.vaxplan.model.keys.VaccinationKeys;
import org.vaxplan.model.keys.Values;
import org.vaxplan.model.text.Numbers;

/** A scenario with some of its values changed. A value that would make it invalid is capped, with a warning. */
final class Variant {
  private final Scenario nominal;
  private final ParameterValues values;
  private final Scenario scenario;

  /**
   * @param numbers one for each parameter
   * @throws InvalidInputException if no cap can make it valid
   */
  Variant(Scenario nominal, List<VariedParameter> parameters, List<Double> numbers) {
    this.nominal = nominal;
    this.values = new ParameterValues(parameters, numbers);
    Disease disease = vary(nominal.disease());
    this.scenario = reachR0(nominal.toBuilder()
        .groups(
            IntStream.range(0, nominal.size()).mapToObj(k -> vary(k, disease)).toList())
        .disease(disease)
        .vaccination(vary(nominal.vaccination()))
        .seasonality(nominal
            .seasonality()
            .map(seasons ->
                values.applied(SeasonalityKeys.ALL, seasons, any -> true).make()))
        .economics(nominal
            .economics()
            .map(economics ->
                values.applied(EconomicsKeys.ALL, economics, any -> true).make()))
        .outcomes(nominal.outcomes().stream().map(this::vary).toList())
        .icu(nominal.icu().map(icu -> varyIcu()))
        .build());
  }

  Scenario scenario() {
    return scenario;
  }

  List<String> warnings() {
    return values.warnings();
  }

  private Group vary(int stratum, Disease disease) {
    Group group = nominal.groups().get(stratum);
    Group national = nominal.nationalGroups().get(nominal.groupOf(stratum));
    boolean listed = !nominal.vaccination().vaccines().isEmpty();
    Values<Group> changed = values.applied(
        GroupKeys.ALL,
        group,
        varied -> varied.covers(national) && !(listed && varied.parameter() == Parameter.EFFICACY));
    double fastest = disease.stepsPerDay() / (double) disease.infectiousStages();
    String limit = Numbers.significant(fastest, 3);
    if (values.find(Parameter.DEATH_RATE).isPresent()
        || values.find(Parameter.RECOVERY_RATE).isPresent()) {
      double death = values.atMost(
          Parameter.DEATH_RATE, changed.numberOf(GroupKeys.DEATH_RATE), fastest, limit);
      double recovery = changed.numberOf(GroupKeys.RECOVERY_RATE);
      if (recovery + death > fastest) {
        recovery = values.atMost(
            Parameter.RECOVERY_RATE, recovery, fastest - death, limit + " - deathRate");
      }
      changed.set(GroupKeys.DEATH_RATE, death).set(GroupKeys.RECOVERY_RATE, recovery);
    }
    double people = group.population();
    String rest = "the rest of the population";
    double infected = values.atMost(
        Parameter.INFECTED,
        people(Parameter.INFECTED, Group::infected, group, national),
        people,
        "the population");
    double exposed = values.atMost(
        Parameter.EXPOSED,
        people(Parameter.EXPOSED, Group::exposed, group, national),
        people - infected,
        rest);
    double immune = values.atMost(
        Parameter.IMMUNE,
        people(Parameter.IMMUNE, Group::immune, group, national),
        people - infected - exposed,
        rest);
    group
        .icuRisk()
        .ifPresent(risk -> changed.set(
            GroupKeys.ICU_RISK,
            values.atMost(
                Parameter.RISK,
                values.applied(
                    Parameter.RISK,
                    varied ->
                        varied.covers(national) && varied.doses().coversOutcome(HealthOutcome.ICU),
                    risk),
                1,
                "1")));
    return changed
        .set(GroupKeys.INFECTED, infected)
        .set(GroupKeys.EXPOSED, exposed)
        .set(GroupKeys.IMMUNE, immune)
        .make();
  }

  /** A value is the nation's. The regions share it as they share the old one or, if that was 0, by population. */
  private double people(
      Parameter parameter, ToDoubleFunction<Group> count, Group group, Group national) {
    double own = count.applyAsDouble(group);
    double before = count.applyAsDouble(national);
    double after = values.applied(parameter, varied -> varied.covers(national), before);
    if (nominal.regionCount() == 1) {
      return after;
    }
    if (before > 0) {
      return own * (after / before);
    }
    return group.population() > 0 ? after * group.population() / national.population() : 0;
  }

  private Disease vary(Disease disease) {
    Disease varied = values.applied(DiseaseKeys.ALL, disease, any -> true).make();
    varied = longEnough(varied, Parameter.LATENT_DAYS, varied.latentStages());
    varied = longEnough(varied, Parameter.DEATH_DELAY_DAYS, varied.deathDelayStages());
    return longEnough(varied, Parameter.IMMUNITY_DAYS, 1);
  }

  /** A varied duration must leave each of its parts a whole step. */
  private Disease longEnough(Disease disease, Parameter parameter, int parts) {
    Disease.Key key = parameter.ofDisease().orElseThrow();
    if (values.find(parameter).isEmpty() || disease.get(key).isEmpty()) {
      return disease;
    }
    double least = parts / (double) disease.stepsPerDay();
    String limit = Numbers.significant(least, 3) + (least == 1 ? " day" : " days");
    return disease.with(
        key, values.atLeast(parameter, disease.get(key).getAsDouble(), least, limit));
  }

  private HealthOutcome vary(HealthOutcome outcome) {
    Predicate<VariedParameter> applies = varied -> varied.doses().coversOutcome(outcome.name());
    List<Group> groups = nominal.nationalGroups();
    Values<HealthOutcome> changed = values.applied(OutcomeKeys.ALL, outcome, applies);
    double delay = changed.numberOf(OutcomeKeys.DELAY_DAYS);
    double parts = changed.numberOf(OutcomeKeys.DELAY_STAGES);
    if (delay > 0 || parts > 1) {
      changed.set(
          OutcomeKeys.DELAY_DAYS,
          values.atLeast(Parameter.DELAY_DAYS, delay, parts, "delayStages"));
    }
    return changed
        .set(OutcomeKeys.RISK, values.applied(Parameter.RISK, applies, outcome.risk(), groups))
        .set(OutcomeKeys.COST, values.applied(Parameter.CASE_COST, applies, outcome.cost(), groups))
        .set(OutcomeKeys.QALYS, values.applied(Parameter.QALYS, applies, outcome.qalys(), groups))
        .make();
  }

  private IntensiveCare varyIcu() {
    List<HealthOutcome> all = nominal.allOutcomes();
    Values<HealthOutcome> changed = values.applied(
        OutcomeKeys.ALL,
        all.get(all.size() - 1),
        varied -> varied.doses().coversOutcome(HealthOutcome.ICU));
    return new IntensiveCare(
        changed.numberOf(OutcomeKeys.BEDS), changed.numberOf(OutcomeKeys.STAY_DAYS));
  }

  private Vaccination vary(Vaccination supply) {
    Values<Vaccination> changed = values.applied(
        VaccinationKeys.ALL, supply, varied -> varied.parameter() != Parameter.DAILY_CAPACITY);
    Vaccination varied = changed
        .setNumber(
            VaccinationKeys.START_DAY,
            values.atMost(
                Parameter.START_DAY,
                changed.numberOf(VaccinationKeys.START_DAY),
                nominal.days(),
                "the last day"))
        .set(
            VaccinationKeys.VACCINES,
            supply.vaccines().stream()
                .map(vaccine ->
                    new VariedVaccine(vaccine, nominal.nationalGroups(), values).vaccine())
                .toList())
        .make();
    return values
        .find(Parameter.DAILY_CAPACITY)
        .map(capacity -> varyCapacity(varied, capacity))
        .orElse(varied);
  }

  /** A value replaces the first capacity or, where that is 0, the largest. The others keep their ratios to it. */
  private Vaccination varyCapacity(Vaccination supply, VariedParameter varied) {
    double number = values.number(varied);
    double first = supply.dailyCapacity();
    double replaced = first > 0
        ? first
        : supply.capacityChanges().stream()
            .mapToDouble(CapacityChange::dailyCapacity)
            .max()
            .orElse(0);
    if (replaced == 0) {
      return varied.isFactor()
          ? supply
          : supply.withDailyCapacity(number).withCapacityChanges(List.of());
    }
    double scale = varied.isFactor() ? number : number / replaced;
    return supply
        .withDailyCapacity(first > 0 ? varied.apply(first, number) : 0)
        .withCapacityChanges(supply.capacityChanges().stream()
            .map(change -> new CapacityChange(change.day(), scale * change.dailyCapacity()))
            .toList());
  }

  private Scenario reachR0(Scenario varied) {
    if (values.find(Parameter.R0).isEmpty()) {
      return varied;
    }
    double wanted =
        values.applied(Parameter.R0, any -> true, Epidemic.of(nominal).basicReproduction());
    double now = Epidemic.of(varied).basicReproduction();
    if (now == 0 && wanted > 0) {
      throw new InvalidInputException(
          "r0", "nobody infects anybody, so R0 cannot be scaled. Give transmission and contacts.");
    }
    double scale = now == 0 ? 1 : wanted / now;
    return varied.toBuilder()
        .eachGroup(group -> group.withTransmission(scale * group.transmission()))
        .build();
  }
}
