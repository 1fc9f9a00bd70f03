package org.vaxplan.app.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/**
 * Gives a scenario the supply of a real campaign, so that other orders can be compared with it like for
 * like: each day's capacity is the doses given on it, and each vaccine's doses arrive on their day.
 */
final class SameSupply {
  private SameSupply() {}

  static Calibration in(Calibration fit, DosesGiven doses) {
    Scenario scenario = fit.scenario();
    DoseIndex index = DoseIndex.of(scenario);
    List<CapacityChange> capacities = new ArrayList<>();
    double capacity = 0;
    double all = 0;
    for (int day = 0; day < scenario.days(); day++) {
      double given = sum(doses, day, 0, index.columns());
      if (given != capacity) {
        capacities.add(new CapacityChange(day, given));
      }
      capacity = given;
      all += given;
    }
    // A scenario that is lengthened later must not gain doses.
    if (capacity > 0) {
      capacities.add(new CapacityChange(scenario.days(), 0));
    }
    List<Vaccine> vaccines = new ArrayList<>();
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      int first = index.column(vaccines.size(), 0, 0);
      int until = first + vaccine.doses().size() * scenario.size();
      vaccines.add(vaccine.withDeliveries(IntStream.range(0, scenario.days())
          .mapToObj(day -> new Delivery(day, sum(doses, day, first, until)))
          .filter(delivery -> delivery.doses() > 0)
          .toList()));
    }
    Vaccination supply = scenario
        .vaccination()
        .withStartDay(capacities.isEmpty() ? 0 : capacities.get(0).day())
        .withDailyCapacity(0)
        .withCapacityChanges(capacities)
        .withStock(OptionalDouble.empty())
        .withVaccines(vaccines);
    return fit.withScenario(
        scenario.toBuilder().vaccination(supply).build(),
        Message.of("The scenario's supply is now the " + Numbers.count(Math.round(all), "dose")
            + " that were given from " + DayNames.of(scenario, supply.startDay())
            + " on, each on its day."));
  }

  /** Six decimals drop the rounding errors of doses that were shared among groups. */
  private static double sum(DosesGiven doses, int day, int firstColumn, int untilColumn) {
    return Math.rint(1e6
            * Arrays.stream(doses.between(day, day + 1), firstColumn, untilColumn)
                .sum())
        / 1e6;
  }
}
