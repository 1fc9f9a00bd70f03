package org.vaxplan.model.keys;

import org.vaxplan.model.Delivery;

/** The keys of an entry of a vaccine's {@code deliveries}. */
public final class DeliveryKeys {
  public static final KeySet<Delivery> ALL = new KeySet<>(DeliveryKeys::make);

  public static final Key<Delivery, Integer> DAY = ALL.required(
      "day", Type.DAY, Delivery::day, "Day", "The first day on which the doses can be given.");
  public static final Key<Delivery, Double> DOSES =
      ALL.required("doses", Type.AMOUNT, Delivery::doses, "Doses", "How many arrive.");

  private DeliveryKeys() {}

  private static Delivery make(Values<Delivery> values) {
    return new Delivery(values.get(DAY), values.get(DOSES));
  }
}
