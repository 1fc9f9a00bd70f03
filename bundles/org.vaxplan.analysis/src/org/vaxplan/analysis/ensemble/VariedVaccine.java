package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;

/**
 * Turns the parameters of one vaccine.
 *
 * @param nominal the vaccine as the scenario has it
 * @param groups the scenario's groups
 * @param values the parameters with their numbers
 */
record VariedVaccine(Vaccine nominal, List<Group> groups, ParameterValues values) {
  Vaccine vaccine() {
    Predicate<VariedParameter> applies = varied -> varied.doses().covers(nominal);
    return new Vaccine(
        nominal.name(),
        IntStream.range(0, nominal.doses().size()).mapToObj(this::dose).toList(),
        nominal.ages(),
        nominal
            .deliveries()
            .map(all -> all.stream()
                .map(each -> new Delivery(
                    each.day(), values.applied(Parameter.DELIVERIES, applies, each.doses())))
                .toList()),
        values.applied(Parameter.PROTECTION_DAYS, applies, nominal.protectionDays()).stream()
            .map(days -> values.atLeast(Parameter.PROTECTION_DAYS, days, 1, "1 day"))
            .findFirst(),
        nominal.follows(),
        nominal.wastage(),
        nominal.tags(),
        nominal.cost());
  }

  private Dose dose(int index) {
    Dose dose = nominal.doses().get(index);
    Efficacy infection = efficacy(Parameter.EFFICACY, index, dose.infection());
    Efficacy death = efficacy(Parameter.DEATH_EFFICACY, index, dose.death().orElse(infection));
    return new Dose(
        infection,
        efficacy(Parameter.TRANSMISSION_EFFICACY, index, dose.transmission()),
        dose.death().isEmpty() && death.equals(infection)
            ? dose.death()
            : Optional.of(changed(
                death,
                k -> values.atLeast(
                    Parameter.DEATH_EFFICACY,
                    death.in(k),
                    infection.in(k),
                    "the efficacy against infection"))),
        days(Parameter.DAYS_TO_PROTECTION, index, dose.daysToProtection()),
        dose.afterDays() == 0
            ? 0
            : (int) values.atLeast(
                Parameter.AFTER_DAYS,
                days(Parameter.AFTER_DAYS, index, dose.afterDays()),
                1,
                "1 day"),
        dose.withinDays(),
        dose.uptake());
  }

  private int days(Parameter parameter, int index, int old) {
    double days =
        Math.round(values.applied(parameter, varied -> varied.doses().covers(nominal, index), old));
    return (int)
        values.atMost(parameter, days, Scenario.MAX_DAYS, Numbers.count(Scenario.MAX_DAYS, "day"));
  }

  private Efficacy efficacy(Parameter parameter, int index, Efficacy old) {
    return changed(old, k -> {
      Predicate<VariedParameter> applies =
          varied -> varied.doses().covers(nominal, index) && varied.covers(groups.get(k));
      return values.atMost(parameter, values.applied(parameter, applies, old.in(k)), 1, "1");
    });
  }

  /** It stays one number for all groups if it was, and still can be. */
  private Efficacy changed(Efficacy old, IntToDoubleFunction share) {
    List<Double> shares =
        IntStream.range(0, groups.size()).mapToDouble(share).boxed().toList();
    return old.isByGroup() || Set.copyOf(shares).size() > 1
        ? Efficacy.byGroup(shares)
        : Efficacy.of(shares.get(0));
  }
}
