package com.example.hotspot;

import java.util.Arrays;
import java.util.List;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.State;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Strategy;

/** Shares each day's doses by the deaths that are expected from that day's infections. */
public final class Hotspot implements Strategy {
  private static final Option<Double> FOCUS = Option.number(
          "focus",
          "The power to which expected deaths are raised: 0 shares equally, more favours the worst hit.",
          0,
          10)
      .withDefault(1.0);

  /** A group with no expected deaths still gets the doses that no other can take. */
  private static final double LEAST_WEIGHT = 1e-12;

  @Override
  public List<Option<?>> options() {
    return List.of(FOCUS);
  }

  @Override
  public Controller start(RunContext context) {
    double focus = context.get(FOCUS);
    return today -> {
      double[] deaths = expectedDeaths(context.epidemic(), today.state());
      double worst = Arrays.stream(deaths).max().orElseThrow();
      double[] weights = Arrays.stream(deaths)
          .map(expected ->
              worst == 0 ? 1 : Math.max(LEAST_WEIGHT, Math.pow(expected / worst, focus)))
          .toArray();
      return Decision.of(today.share(weights));
    };
  }

  private static double[] expectedDeaths(Epidemic epidemic, State state) {
    double[] force = epidemic.forceOfInfection(state);
    double[] deaths = new double[state.size()];
    for (int k = 0; k < deaths.length; k++) {
      Group group = epidemic.scenario().groups().get(k);
      deaths[k] = force[k] * state.susceptible(k) * group.deathRate() / group.removalRate();
    }
    return deaths;
  }
}
