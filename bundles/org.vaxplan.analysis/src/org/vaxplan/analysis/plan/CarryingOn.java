package org.vaxplan.analysis.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.RuleDoses;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.InstalledStrategy;
import org.vaxplan.strategy.run.StrategySpec;

/**
 * The rule that carries a campaign on as it has been going: later doses when they are due, and new courses
 * shared among the groups in fixed proportions. What those groups cannot take goes to the others.
 *
 * @param weights each group's part of the new courses, on any scale
 */
public record CarryingOn(List<Double> weights) implements Strategy {
  /** Each round fills a group or hands out all that is left, so that a few leave next to nothing. */
  private static final int MOST_ROUNDS = 20;

  /** Copies the weights. */
  public CarryingOn {
    weights = List.copyOf(weights);
  }

  /** The rule as something to run. */
  public Candidate candidate() {
    String id = LivesSaved.Alternative.AS_NOW.key();
    return new Candidate(
        StrategySpec.parse(id), new InstalledStrategy(id, id, "", "Vaxplan", () -> this));
  }

  @Override
  public Controller start(RunContext context) {
    RuleDoses days = new RuleDoses(context.scenario());
    return today -> {
      DoseAllocation allocation = today.allocation();
      DoseSource left = days.open(today.state(), allocation);
      for (int kind : left.index().order(true)) {
        if (left.index().dose(kind) == 0) {
          share(left, kind, k -> left.eligible(kind, k) > 0 ? weights.get(k) : 0);
        }
        share(left, kind, k -> left.eligible(kind, k));
      }
      return Decision.of(allocation.doses());
    };
  }

  private static void share(DoseSource left, int kind, IntToDoubleFunction weight) {
    int[] groups = IntStream.range(0, left.index().groups()).toArray();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] doses = Arrays.stream(groups).mapToDouble(weight).toArray();
      double sum = Arrays.stream(doses).sum();
      double supply = Math.min(left.capacity(), left.inStore(left.index().vaccine(kind)));
      if (sum <= 0) {
        return;
      }
      Arrays.setAll(doses, k -> supply * doses[k] / sum);
      left.give(kind, groups, doses);
      if (Arrays.stream(doses).sum() < 1e-6) {
        return;
      }
    }
  }
}
