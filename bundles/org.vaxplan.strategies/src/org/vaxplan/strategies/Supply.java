package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;

/** The supply to plan with: the scenario's, except that today's capacity and stores are known. */
final class Supply {
  private Supply() {}

  /** Whether today's capacity and stores are those that the model expects. */
  static boolean isAsExpected(Epidemic model, Today today) {
    boolean same = isNear(model.capacity(today.state()), today.capacity());
    int vaccines = model.scenario().vaccination().vaccines().size();
    for (int v = 0; same && v < vaccines; v++) {
      same =
          isNear(model.allocation(today.state()).inStore(v), today.allocation().inStore(v));
    }
    return same;
  }

  /** The run's model with that supply. */
  static Epidemic model(RunContext context, Today today) {
    return isAsExpected(context.epidemic(), today)
        ? context.epidemic()
        : Epidemic.of(context.scenario().toBuilder()
            .vaccination(seen(context.epidemic(), today))
            .build());
  }

  static Vaccination seen(Epidemic model, Today today) {
    Vaccination nominal = model.scenario().vaccination();
    if (isAsExpected(model, today)) {
      return nominal;
    }
    int day = today.day();
    List<CapacityChange> changes = new ArrayList<>(List.of(
        new CapacityChange(day, today.capacity()),
        new CapacityChange(day + 1, nominal.capacityOn(day + 1))));
    nominal.capacityChanges().stream()
        .filter(change -> change.day() > day + 1)
        .forEach(changes::add);
    double needed = today.state().totalDosesGiven()
        + today.capacity()
        - nominal.given().stream().mapToDouble(GivenDoses::doses).sum();
    return nominal
        .withCapacityChanges(changes)
        .withVaccines(IntStream.range(0, nominal.vaccines().size())
            .mapToObj(v -> withStore(nominal, v, today))
            .toList())
        .withStock(
            nominal.stock().stream().map(stock -> Math.max(stock, needed)).findFirst());
  }

  /** The deliveries so far are those that today's store implies; later ones are as planned. */
  private static Vaccine withStore(Vaccination nominal, int index, Today today) {
    Vaccine vaccine = nominal.vaccines().get(index);
    if (vaccine.deliveries().isEmpty()) {
      return vaccine;
    }
    double delivered = today.allocation().inStore(index);
    for (int d = 0; d < vaccine.doses().size(); d++) {
      for (int k = 0; k < today.state().size(); k++) {
        delivered += today.state().dosesGivenBefore(today.day(), index, d, k);
      }
    }
    for (GivenDoses earlier : nominal.given()) {
      delivered -= nominal.vaccineOf(earlier) == index ? earlier.doses() : 0;
    }
    double usable = 1 - vaccine.wastage();
    return vaccine.withDeliveries(Stream.concat(
            Stream.of(new Delivery(today.day(), usable > 0 ? Math.max(0, delivered) / usable : 0)),
            vaccine.deliveries().orElseThrow().stream().filter(later -> later.day() > today.day()))
        .toList());
  }

  private static boolean isNear(double expected, double seen) {
    return expected == seen || Math.abs(expected - seen) <= 1e-9 * (1 + seen) + 1e-6;
  }
}
