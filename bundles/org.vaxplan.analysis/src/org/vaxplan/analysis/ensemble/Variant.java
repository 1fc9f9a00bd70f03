package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccination;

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
    this.scenario = reachR0(nominal.toBuilder()
        .eachGroup(this::vary)
        .disease(vary(nominal.disease()))
        .vaccination(vary(nominal.vaccination()))
        .build());
  }

  Scenario scenario() {
    return scenario;
  }

  List<String> warnings() {
    return values.warnings();
  }

  private Group vary(Group group) {
    double death = within(Parameter.DEATH_RATE, group, group.deathRate(), 1, "1");
    double recovery = applied(Parameter.RECOVERY_RATE, group, group.recoveryRate());
    if (recovery + death > 1) {
      recovery = values.atMost(Parameter.RECOVERY_RATE, recovery, 1 - death, "1 - deathRate");
    }
    double people = group.population();
    double infected = within(Parameter.INFECTED, group, group.infected(), people, "the population");
    String rest = "the rest of the population";
    double exposed = within(Parameter.EXPOSED, group, group.exposed(), people - infected, rest);
    double immune =
        within(Parameter.IMMUNE, group, group.immune(), people - infected - exposed, rest);
    boolean listed = !nominal.vaccination().vaccines().isEmpty();
    return group
        .withExposed(0)
        .withImmune(0)
        .withInfected(infected)
        .withExposed(exposed)
        .withImmune(immune)
        .withTransmission(applied(Parameter.TRANSMISSION, group, group.transmission()))
        .withRates(recovery, death)
        .withEfficacy(listed ? 1 : within(Parameter.EFFICACY, group, group.efficacy(), 1, "1"))
        .withUptake(within(Parameter.UPTAKE, group, group.uptake(), 1, "1"));
  }

  private Disease vary(Disease disease) {
    Disease varied = disease;
    for (Parameter parameter : Parameter.values()) {
      for (Disease.Key key : parameter.ofDisease().stream().toList()) {
        OptionalDouble value = values.applied(parameter, any -> true, disease.get(key));
        if (value.isPresent()) {
          varied = varied.with(
              key,
              values.atLeast(parameter, value.getAsDouble(), key.isDuration() ? 1 : 0, "1 day"));
        }
      }
    }
    return varied;
  }

  private Vaccination vary(Vaccination supply) {
    double day = Math.round(values.applied(Parameter.START_DAY, any -> true, supply.startDay()));
    return values
        .find(Parameter.DAILY_CAPACITY)
        .map(varied -> varyCapacity(supply, varied))
        .orElse(supply)
        .withStock(values.applied(Parameter.STOCK, any -> true, supply.stock()))
        .withStartDay((int) values.atMost(Parameter.START_DAY, day, nominal.days(), "the last day"))
        .withVaccines(supply.vaccines().stream()
            .map(vaccine -> new VariedVaccine(vaccine, nominal.groups(), values).vaccine())
            .toList());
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

  private double within(Parameter parameter, Group group, double old, double most, String limit) {
    return values.atMost(parameter, applied(parameter, group, old), most, limit);
  }

  private double applied(Parameter parameter, Group group, double old) {
    return values.applied(parameter, varied -> varied.covers(group), old);
  }
}
