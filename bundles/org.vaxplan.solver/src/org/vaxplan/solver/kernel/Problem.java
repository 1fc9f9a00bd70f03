package org.vaxplan.solver.kernel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.LaterPeriod;

/**
 * Minimise a cost over doses within each day's capacity, subject to constraints.
 *
 * @param forecast the start, the horizon and the capacity
 * @param cost what to minimise
 * @param constraints what must hold
 */
public record Problem(Forecast forecast, Cost cost, List<Constraint> constraints) {
  /** A problem with the limits on doses, and no other constraints. */
  public static Problem of(Forecast forecast, Cost cost) {
    return new Problem(forecast, cost, forecast.method().constraints(forecast));
  }

  /** A cost from a state to the end of the scenario's later days, within the supply and the beds. */
  public static Problem toTheEnd(
      Scenario scenario, Dynamics dynamics, State from, DoseSupply supply, Cost cost) {
    Forecast forecast =
        new Forecast(dynamics, supply, from, Optional.of(new LaterPeriod(scenario, dynamics)));
    return of(forecast, cost).with(Beds.of(forecast));
  }

  /** A copy with further constraints. */
  public Problem with(List<Constraint> more) {
    return new Problem(
        forecast, cost, Stream.concat(constraints.stream(), more.stream()).toList());
  }

  /** Delivers the doses and judges the result, which the forecast then holds. */
  public Solution assess(double[][] doses) {
    return judge(forecast.deliver(doses));
  }

  /** Judges the forecast's last simulation, which gave these doses. */
  public Solution judge(double[][] delivered) {
    double breach = 0;
    double overflow = 0;
    for (Constraint constraint : constraints) {
      if (constraint.kind().isStrict()) {
        breach += Math.max(0, constraint.excess(forecast));
      } else if (constraint.kind() == Constraint.Kind.BEDS) {
        overflow += Math.max(0, constraint.excess(forecast));
      }
    }
    return new Solution(
        delivered, cost.value(forecast) * forecast.unfairnessFactor(), breach, overflow);
  }
}
