package org.vaxplan.analysis.ensemble;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Group;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.keys.DoseKeys;
import org.vaxplan.model.keys.VaccineKeys;
import org.vaxplan.model.keys.Values;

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
    return values
        .applied(VaccineKeys.ALL, nominal, applies)
        .set(
            VaccineKeys.DOSES,
            IntStream.range(0, nominal.doses().size()).mapToObj(this::dose).toList())
        .put(
            VaccineKeys.DELIVERIES,
            nominal
                .deliveries()
                .map(all -> all.stream()
                    .map(each -> new Delivery(
                        each.day(), values.applied(Parameter.DELIVERIES, applies, each.doses())))
                    .toList()))
        .make();
  }

  private Dose dose(int index) {
    Dose dose = nominal.doses().get(index);
    boolean later = dose.afterDays() > 0;
    Predicate<VariedParameter> applies = varied -> varied.doses().covers(nominal, index);
    Values<Dose> changed = values.applied(
        DoseKeys.ALL,
        dose,
        applies.and(varied -> later || varied.parameter() == Parameter.DAYS_TO_PROTECTION));
    if (later) {
      double gap =
          values.atLeast(Parameter.AFTER_DAYS, changed.numberOf(DoseKeys.AFTER_DAYS), 1, "1 day");
      changed.setNumber(DoseKeys.AFTER_DAYS, gap);
      double longest = changed.numberOf(DoseKeys.WITHIN_DAYS);
      if (longest < gap) {
        changed.setNumber(
            DoseKeys.WITHIN_DAYS, values.atLeast(Parameter.WITHIN_DAYS, longest, gap, "afterDays"));
      }
    }
    ByGroup infection =
        values.applied(Parameter.EFFICACY, applies, shares(dose.infection()), groups);
    ByGroup death = values.applied(
        Parameter.DEATH_EFFICACY,
        applies,
        dose.death().map(VariedVaccine::shares).orElse(infection),
        groups);
    if (dose.death().isPresent() || !death.equals(infection)) {
      changed.set(
          DoseKeys.DEATH,
          efficacy(ParameterValues.changed(
              death,
              groups,
              k -> values.atLeast(
                  Parameter.DEATH_EFFICACY,
                  death.in(k),
                  infection.in(k),
                  "the efficacy against infection"))));
    }
    return changed
        .set(DoseKeys.INFECTION, efficacy(infection))
        .set(
            DoseKeys.TRANSMISSION,
            efficacy(values.applied(
                Parameter.TRANSMISSION_EFFICACY, applies, shares(dose.transmission()), groups)))
        .make();
  }

  private static ByGroup shares(Efficacy efficacy) {
    return new ByGroup(efficacy.shares(), efficacy.isByGroup());
  }

  private static Efficacy efficacy(ByGroup shares) {
    return new Efficacy(shares.values(), shares.isByGroup());
  }
}
