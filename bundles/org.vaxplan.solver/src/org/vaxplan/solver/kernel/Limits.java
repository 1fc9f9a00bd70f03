package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.kernel.Dynamics;

/** Writes the model's constraints as limits on a forecast. */
public final class Limits {
  /** Fewer doses than this could not be told from rounding. */
  static final double FEWEST_DOSES = 1e-6;

  private Limits() {}

  /** People, uptake and stock. A negative S stays negative, so the last day stands for all. */
  public static List<Limit> supply(Forecast forecast) {
    int n = forecast.groups();
    int last = forecast.days();
    double[] start = forecast.state(0);
    List<Limit> limits = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      double takers = forecast.takers(k);
      if (forecast.isOpen(k)) {
        double people = start[Dynamics.S * n + k];
        limits.add(Limit.on(Limit.Kind.PEOPLE, k, last, Dynamics.S * n + k, -1 / people, 0));
        if (takers < people) {
          limits.add(Limit.on(
              Limit.Kind.TOTAL,
              k,
              last,
              Dynamics.GIVEN * n + k,
              1 / takers,
              forecast.dynamics().willing(k) / takers));
        }
      }
    }
    double stock = forecast.stock();
    if (stock >= FEWEST_DOSES && Double.isFinite(stock)) {
      int[] cells =
          IntStream.range(Dynamics.GIVEN * n, (Dynamics.GIVEN + 1) * n).toArray();
      double[] weights = new double[n];
      Arrays.fill(weights, 1 / stock);
      limits.add(new Limit(
          Limit.Kind.TOTAL,
          n,
          last,
          cells,
          weights,
          1 + Arrays.stream(cells).mapToDouble(cell -> start[cell]).sum() / stock));
    }
    return limits;
  }

  /** The beds on each day that a dose can still change: two days on, and later. */
  public static List<Limit> beds(Forecast forecast, Optional<IntensiveCare> icu) {
    if (icu.isEmpty()) {
      return List.of();
    }
    double beds = icu.get().beds();
    double unit = Math.max(1, beds);
    int cell = Dynamics.width(forecast.groups()) - 1;
    return IntStream.rangeClosed(2, forecast.days())
        .mapToObj(
            t -> Limit.on(Limit.Kind.BEDS, forecast.firstDay() + t, t, cell, 1 / unit, beds / unit))
        .toList();
  }

  /** At most one infected person in every group on day t. */
  public static List<Limit> eradication(Forecast forecast, int t) {
    int n = forecast.groups();
    return IntStream.range(0, n)
        .mapToObj(k -> Limit.on(Limit.Kind.DEADLINE, k, t, Dynamics.I * n + k, 1, 1))
        .toList();
  }
}
