package org.vaxplan.app.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;

/** Makes each vaccine's store its deliveries less all its doses given, and warns where the two disagree. */
final class Stores {
  private Stores() {}

  /**
   * The scenario without the doses that no group has had. The model takes the others off by itself.
   *
   * @param ungrouped for each vaccine, its doses before today that belong to no group, as those with no age
   */
  static Scenario settle(
      Scenario scenario,
      DosesGiven doses,
      IntToDoubleFunction ungrouped,
      int today,
      Remarks remarks) {
    DoseIndex index = DoseIndex.of(scenario);
    double[] sums = doses.between(0, today);
    List<Vaccine> vaccines = new ArrayList<>();
    List<String> unlimited = new ArrayList<>();
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      int v = vaccines.size();
      int first = index.column(v, 0, 0);
      double lost = ungrouped.applyAsDouble(v);
      double given = lost
          + Arrays.stream(sums, first, first + index.doses(v) * index.groups()).sum();
      double delivered = vaccine.deliveredBy(today);
      if (vaccine.deliveries().isEmpty()) {
        unlimited.add(vaccine.name());
      } else if (given > delivered + 0.5) {
        remarks.warn(Numbers.count(Math.round(given), "dose") + " of " + vaccine.name()
            + " were given, but only " + Numbers.grouped(delivered, 0)
            + " delivered, so its store counts as empty. Check the scenario's deliveries.");
      }
      vaccines.add(vaccine
          .deliveries()
          .map(all -> vaccine.withDeliveries(less(all, lost)))
          .orElse(vaccine));
    }
    if (!unlimited.isEmpty()) {
      remarks.warn("The scenario has no deliveries of " + String.join(", ", unlimited)
          + ", so the plan may count on doses that are not in store. Import the deliveries.");
    }
    return scenario.toBuilder()
        .vaccination(scenario.vaccination().withVaccines(vaccines))
        .build();
  }

  private static List<Delivery> less(List<Delivery> deliveries, double doses) {
    List<Delivery> rest = new ArrayList<>();
    double owed = doses;
    for (Delivery delivery : deliveries) {
      rest.add(new Delivery(delivery.day(), Math.max(0, delivery.doses() - owed)));
      owed = Math.max(0, owed - delivery.doses());
    }
    return rest;
  }
}
