package org.vaxplan.strategies;

import java.util.ArrayList;
import java.util.List;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Vaccination;
import org.vaxplan.strategy.Today;

/** The supply to plan with: the scenario's, except that today's capacity is known. */
final class Supply {
  private Supply() {}

  /** Whether today's capacity is the one that the model expects. */
  static boolean isAsExpected(Epidemic model, Today today) {
    return Math.abs(model.capacity(today.state()) - today.capacity())
        <= 1e-9 * (1 + today.capacity());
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
    double needed = today.state().totalDosesGiven() + today.capacity();
    return nominal
        .withCapacityChanges(changes)
        .withStock(
            nominal.stock().stream().map(stock -> Math.max(stock, needed)).findFirst());
  }
}
