package org.vaxplan.solver.kernel;

import java.util.List;
import java.util.stream.Stream;

/**
 * Minimise a cost over doses within each day's capacity, subject to limits.
 *
 * @param forecast the start, the horizon and the capacity
 * @param cost what to minimise
 * @param limits what must hold
 */
public record Problem(Forecast forecast, Cost cost, List<Limit> limits) {
  /** A problem with the limits on people, uptake and stock, and no others. */
  public static Problem of(Forecast forecast, Cost cost) {
    return new Problem(forecast, cost, Limits.supply(forecast));
  }

  /** A copy with further limits. */
  public Problem with(List<Limit> more) {
    return new Problem(
        forecast, cost, Stream.concat(limits.stream(), more.stream()).toList());
  }

  /** Delivers the doses and judges the result, which the forecast then holds. */
  public Solution assess(double[][] doses) {
    double[][] delivered = forecast.deliver(doses);
    double breach = 0;
    double overflow = 0;
    for (Limit limit : limits) {
      if (limit.kind().isStrict()) {
        breach += Math.max(0, limit.excess(forecast));
      } else if (limit.kind() == Limit.Kind.BEDS) {
        overflow += Math.max(0, limit.excess(forecast));
      }
    }
    return new Solution(delivered, cost.value(forecast), breach, overflow);
  }
}
