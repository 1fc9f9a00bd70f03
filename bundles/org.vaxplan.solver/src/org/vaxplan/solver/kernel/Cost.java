package org.vaxplan.solver.kernel;

/** What a plan should make small. The solver works on its logarithm, which has no unit. */
public interface Cost {
  /** The cost of the forecast's last simulation. */
  double value(Forecast forecast);

  /** The cost's derivatives times a scale, at the last simulation, whose cost is given. */
  Forecast.Sensitivity sensitivity(Forecast forecast, double value, double scale);
}
