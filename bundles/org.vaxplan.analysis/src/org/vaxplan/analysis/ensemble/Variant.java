package org.vaxplan.analysis.ensemble;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccination;

/** A scenario with its dials turned. A value that would make it invalid is capped, with a warning. */
final class Variant {
  private final Scenario nominal;
  private final List<Dial> dials;
  private final List<Double> numbers;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Scenario scenario;

  /**
   * @param numbers one for each dial
   * @throws InvalidInputException if no cap can make it valid
   */
  Variant(Scenario nominal, List<Dial> dials, List<Double> numbers) {
    this.nominal = nominal;
    this.dials = dials;
    this.numbers = numbers;
    this.scenario = reachR0(nominal.toBuilder()
        .eachGroup(this::vary)
        .vaccination(vary(nominal.vaccination()))
        .build());
  }

  Scenario scenario() {
    return scenario;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Group vary(Group group) {
    double death = share(Parameter.DEATH_RATE, group, group.deathRate());
    double recovery = turned(Parameter.RECOVERY_RATE, group, group.recoveryRate());
    if (recovery + death > 1) {
      recovery = capped(Parameter.RECOVERY_RATE, recovery, 1 - death, "1 - deathRate");
    }
    double infected = turned(Parameter.INFECTED, group, group.infected());
    return group
        .withTransmission(turned(Parameter.TRANSMISSION, group, group.transmission()))
        .withRates(recovery, death)
        .withInfected(capped(Parameter.INFECTED, infected, group.population(), "the population"))
        .withEfficacy(share(Parameter.EFFICACY, group, group.efficacy()))
        .withUptake(share(Parameter.UPTAKE, group, group.uptake()));
  }

  private Vaccination vary(Vaccination supply) {
    Vaccination varied = supply;
    for (int i = 0; i < dials.size(); i++) {
      Dial dial = dials.get(i);
      double number = numbers.get(i);
      if (dial.parameter() == Parameter.DAILY_CAPACITY) {
        double first = supply.dailyCapacity();
        double scale = dial.isFactor() ? number : first > 0 ? number / first : 1;
        varied = varied
            .withDailyCapacity(dial.turn(first, number))
            .withCapacityChanges(supply.capacityChanges().stream()
                .map(change -> new CapacityChange(change.day(), scale * change.dailyCapacity()))
                .toList());
      } else if (dial.parameter() == Parameter.STOCK) {
        varied = varied.withStock(OptionalDouble.of(dial.turn(supply.stock().orElse(0), number)));
      } else if (dial.parameter() == Parameter.START_DAY) {
        double day = Math.round(dial.turn(supply.startDay(), number));
        varied = varied.withStartDay(
            (int) capped(Parameter.START_DAY, day, nominal.days(), "the last day"));
      }
    }
    return varied;
  }

  private Scenario reachR0(Scenario varied) {
    for (int i = 0; i < dials.size(); i++) {
      Dial dial = dials.get(i);
      if (dial.parameter() == Parameter.R0) {
        double wanted = dial.turn(Epidemic.of(nominal).basicReproduction(), numbers.get(i));
        double now = Epidemic.of(varied).basicReproduction();
        if (now == 0 && wanted > 0) {
          throw new InvalidInputException(
              "r0",
              "nobody infects anybody, so R0 cannot be scaled. Give transmission and contacts.");
        }
        double scale = now == 0 ? 1 : wanted / now;
        return varied.toBuilder()
            .eachGroup(group -> group.withTransmission(scale * group.transmission()))
            .build();
      }
    }
    return varied;
  }

  private double share(Parameter parameter, Group group, double old) {
    return capped(parameter, turned(parameter, group, old), 1, "1");
  }

  private double turned(Parameter parameter, Group group, double old) {
    double value = old;
    for (int i = 0; i < dials.size(); i++) {
      Dial dial = dials.get(i);
      if (dial.parameter() == parameter && dial.covers(group)) {
        value = dial.turn(value, numbers.get(i));
      }
    }
    return value;
  }

  private double capped(Parameter parameter, double value, double most, String limit) {
    if (value > most) {
      warnings.add("The varied " + parameter.key() + " was capped at " + limit + ".");
    }
    return Math.min(value, most);
  }
}
