package org.vaxplan.model;

import org.vaxplan.model.keys.DeliveryKeys;

/**
 * Doses of one vaccine that arrive in the store, and are kept until used.
 *
 * @param day the first day on which they can be given
 * @param doses how many
 */
public record Delivery(int day, double doses) {
  /** Checks the ranges. */
  public Delivery {
    DeliveryKeys.DAY.check(day);
    DeliveryKeys.DOSES.check(doses);
  }
}
