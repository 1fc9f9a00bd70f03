package org.vaxplan.app.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.Campaign;

/** Makes each vaccine's store its deliveries less all its doses given, and warns where the two disagree. */
final class Stores {
  private Stores() {}

  /**
   * The scenario without the doses that no group has had. The model takes the others off by itself.
   *
   * @param ungrouped for each vaccine, its doses before today that belong to no group, as those with no age
   * @param earlier for each vaccine, those of the doses that were given before day 0, and so use no delivery
   */
  static Scenario settle(
      Scenario scenario,
      DosesGiven doses,
      IntToDoubleFunction ungrouped,
      IntToDoubleFunction earlier,
      int today,
      Remarks remarks) {
    DoseIndex index = DoseIndex.of(scenario);
    double[] sums = doses.between(0, today);
    List<Vaccine> vaccines = new ArrayList<>();
    List<String> unlimited = new ArrayList<>();
    for (Vaccine vaccine : scenario.vaccination().vaccines()) {
      int v = vaccines.size();
      int first = index.column(v, 0, 0);
      double lost = ungrouped.applyAsDouble(v) - earlier.applyAsDouble(v);
      double given = lost
          + Arrays.stream(sums, first, first + index.doses(v) * index.groups()).sum();
      double delivered = usable(vaccine, today);
      if (vaccine.deliveries().isEmpty()) {
        unlimited.add(vaccine.name());
      } else if (given > delivered + 0.5) {
        remarks.warn(Numbers.count(Math.round(given), "dose") + " of " + vaccine.name()
            + " were given, but only " + Numbers.grouped(delivered, 0)
            + " delivered, so its store counts as empty. Check the scenario's deliveries.");
      }
      vaccines.add(changedBy(vaccine, -lost));
    }
    if (!unlimited.isEmpty()) {
      remarks.warn("The scenario has no deliveries of " + String.join(", ", unlimited)
          + ", so the plan may count on doses that are not in store. Import the deliveries.");
    }
    return scenario.toBuilder()
        .vaccination(scenario.vaccination().withVaccines(vaccines))
        .build();
  }

  /**
   * The scenario with a supply from which the state's doses before day 0 are not taken. The model spares
   * only those that the scenario lists as given.
   *
   * @param record the doses by date; without it, the earlier ones are those that this supply cannot have given
   */
  static Scenario ofState(
      Scenario scenario, State state, Optional<Campaign> record, Remarks remarks) {
    DoseIndex index = DoseIndex.of(scenario);
    Vaccination supply = scenario.vaccination();
    List<Vaccine> vaccines = new ArrayList<>();
    double unlisted = 0;
    double cost = 0;
    for (int v = 0; v < index.vaccines(); v++) {
      int vaccine = v;
      double listed = supply.given().stream()
          .filter(given -> supply.vaccineOf(given) == vaccine)
          .mapToDouble(GivenDoses::doses)
          .sum();
      double all =
          sum(index, v, (dose, k) -> state.dosesGivenBefore(state.day(), vaccine, dose, k));
      double earlier = Math.min(
          all,
          Math.max(
              listed,
              record.stream()
                  .flatMap(campaign ->
                      campaign.days().stream().filter(day -> day < 0).map(campaign::on))
                  .mapToDouble(
                      doses -> sum(index, vaccine, (dose, k) -> doses.get(vaccine, dose, k)))
                  .sum()));
      if (earlier - listed >= 0.5) {
        remarks.note(Numbers.count(Math.round(earlier), "dose") + " of "
            + StatusColumns.vaccine(scenario, v) + " were given before " + DayNames.of(scenario, 0)
            + ", and are not taken from the store.");
      }
      earlier += beyondSupply(scenario, v, all - earlier, state.day(), record.isPresent(), remarks);
      unlisted += earlier - listed;
      if (!supply.vaccines().isEmpty()) {
        vaccines.add(changedBy(supply.vaccines().get(v), earlier - listed));
        cost += (earlier - listed) * supply.vaccines().get(v).cost();
      }
    }
    double more = unlisted;
    double spent = cost;
    return scenario.toBuilder()
        .vaccination(supply
            .withVaccines(vaccines)
            .withStock(
                supply.stock().stream().map(stock -> Math.max(0, stock + more)).findFirst())
            .withBudget(supply.budget().stream()
                .map(budget -> Math.max(0, budget + spent))
                .findFirst()))
        .build();
  }

  /** Those of a vaccine's doses that cannot have come from its deliveries, if they are more than were delivered. */
  private static double beyondSupply(
      Scenario scenario, int v, double given, int today, boolean dated, Remarks remarks) {
    Vaccination supply = scenario.vaccination();
    double delivered = Math.min(
        supply.stock().orElse(Double.POSITIVE_INFINITY),
        supply.vaccines().isEmpty()
            ? Double.POSITIVE_INFINITY
            : usable(supply.vaccines().get(v), today - 1));
    if (given <= delivered + 0.5) {
      return 0;
    }
    double used = dated
        ? delivered
        : Math.min(
            delivered, IntStream.range(0, today).mapToDouble(supply::capacityOn).sum());
    remarks.warn(
        Harm.WRONG,
        Numbers.count(Math.round(given), "dose") + " of " + StatusColumns.vaccine(scenario, v)
            + " were given, but the scenario has supplied only " + Numbers.grouped(delivered, 0)
            + " so far. So " + Numbers.grouped(used, 0)
            + " are taken from its store, and the rest count as those of an earlier campaign. ",
        dated
            ? Message.of("Check the scenario's deliveries and stock.")
            : Message.of(
                "For the true store, give the doses by date with ",
                Setting.of("doses").to("FILE"),
                "."));
    return given - used;
  }

  private static double sum(
      DoseIndex index, int vaccine, ToDoubleBiFunction<Integer, Integer> doses) {
    double sum = 0;
    for (int dose = 0; dose < index.doses(vaccine); dose++) {
      for (int k = 0; k < index.groups(); k++) {
        sum += doses.applyAsDouble(dose, k);
      }
    }
    return sum;
  }

  private static double usable(Vaccine vaccine, int day) {
    return vaccine.deliveredBy(day) * (1 - vaccine.wastage());
  }

  /** The vaccine with so many more usable doses on day 0, or so many fewer in its first deliveries. */
  private static Vaccine changedBy(Vaccine vaccine, double doses) {
    double delivered = doses / (1 - vaccine.wastage());
    return vaccine
        .deliveries()
        .filter(any -> doses != 0)
        .map(all -> vaccine.withDeliveries(
            doses < 0
                ? less(all, -delivered)
                : Stream.concat(Stream.of(new Delivery(0, delivered)), all.stream())
                    .toList()))
        .orElse(vaccine);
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
