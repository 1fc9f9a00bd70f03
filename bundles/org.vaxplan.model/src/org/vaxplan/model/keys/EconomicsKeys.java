package org.vaxplan.model.keys;

import org.vaxplan.model.Economics;

/** The keys of {@code economics}. */
public final class EconomicsKeys {
  public static final KeySet<Economics> ALL = new KeySet<>(EconomicsKeys::make);

  public static final Key<Economics, String> CURRENCY = ALL.required(
      "currency",
      Type.name("Name the currency, as in EUR."),
      Economics::currency,
      "Currency",
      "The unit of all costs, such as EUR.");
  public static final Key<Economics, Double> QALY_VALUE = ALL.required(
      "qalyValue",
      Type.AMOUNT,
      Economics::qalyValue,
      "Value of a QALY",
      "What one quality-adjusted life-year (QALY) is worth.");
  public static final Key<Economics, Double> DISCOUNT_RATE = ALL.defaulted(
      "discountRate",
      Type.SHARE,
      0.0,
      Economics::discountRate,
      "Discount rate",
      "The yearly rate at which later costs and QALYs count less, such as 0.035.");

  private EconomicsKeys() {}

  private static Economics make(Values<Economics> values) {
    return new Economics(values.get(CURRENCY), values.get(QALY_VALUE), values.get(DISCOUNT_RATE));
  }
}
