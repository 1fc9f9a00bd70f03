package org.vaxplan.model;

import org.vaxplan.model.keys.EconomicsKeys;

/**
 * How health and money are weighed.
 *
 * @param currency the unit of all costs, such as {@code EUR}
 * @param qalyValue what one quality-adjusted life-year (QALY) is worth
 * @param discountRate the yearly rate at which later costs and QALYs count less
 */
public record Economics(String currency, double qalyValue, double discountRate) {
  /** Checks the ranges. */
  public Economics {
    EconomicsKeys.CURRENCY.check(currency);
    EconomicsKeys.QALY_VALUE.check(qalyValue);
    EconomicsKeys.DISCOUNT_RATE.check(discountRate);
  }

  /** The weight of whatever happens on a day. */
  public double discount(int day) {
    return Math.exp(-Math.log1p(discountRate) * day / Seasonality.YEAR);
  }

  /** The QALYs that one death in the group takes, discounted to the day of the death. */
  public double qalysOfDeath(Group group) {
    double years = group.lifeExpectancy().orElse(0);
    double rate = Math.log1p(discountRate);
    return group.quality() * (rate == 0 ? years : -Math.expm1(-rate * years) / rate);
  }
}
