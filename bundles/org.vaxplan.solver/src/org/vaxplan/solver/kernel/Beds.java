package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.OutcomeLayout;

/** The outcomes' beds as constraints on a forecast. */
public final class Beds {
  private Beds() {}

  /** One for each outcome with beds and each day that a dose can still change: two days on, and later. */
  public static List<Constraint> of(Forecast forecast) {
    OutcomeLayout layout = forecast.dynamics().layout().outcomes();
    List<Constraint> constraints = new ArrayList<>();
    for (HealthOutcome outcome : forecast.dynamics().scenario().allOutcomes()) {
      if (outcome.beds().isPresent()) {
        int o = layout.indexOf(outcome.name());
        double beds = outcome.beds().getAsDouble();
        double unit = Math.max(1, beds);
        int[] cells =
            IntStream.range(layout.inCare(o), layout.inCare(o) + layout.cells()).toArray();
        double[] weights = new double[cells.length];
        Arrays.fill(weights, 1 / unit);
        for (int t = 2; t <= forecast.days(); t++) {
          // A controller's horizon can reach as far again past the last day.
          int id = o * 4 * Scenario.MAX_DAYS + forecast.firstDay() + t;
          constraints.add(new Constraint(Constraint.Kind.BEDS, id, t, cells, weights, beds / unit));
        }
      }
    }
    return constraints;
  }
}
