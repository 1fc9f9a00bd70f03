package org.vaxplan.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.vaxplan.model.Group;
import org.vaxplan.model.Stage;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.ForceOperator;

/**
 * The paper's terminal set, at the end of one forecast: for every group j, Σk γD[k]·λ[k]·C[k][j]·
 * (S + σV)[k] ≤ γD[j]·(γR[j] + γD[j] - ε), at the largest contact factor still to come.
 */
public final class TerminalSet {
  private final Forecast forecast;
  private final List<Constraint> constraints = new ArrayList<>();

  /** Builds its constraints. */
  public TerminalSet(Forecast forecast, List<Group> groups, double epsilon) {
    this.forecast = forecast;
    Dynamics dynamics = forecast.dynamics();
    int n = forecast.groups();
    ForceOperator forces = dynamics.mixing().mostFrom(forecast.firstDay() + forecast.days());
    double[] atRisk = dynamics.atRisk(forecast.state(0));
    // The blocks S and V lie side by side.
    int[] cells = IntStream.range(susceptible(), susceptible() + 2 * n).toArray();
    for (int j = 0; j < n; j++) {
      double[] onePerson = new double[n];
      double[] force = new double[n];
      onePerson[j] = 1;
      forces.times(onePerson, force);
      double[] weights = new double[2 * n];
      double now = 0;
      for (int k = 0; k < n; k++) {
        weights[k] = groups.get(k).deathRate() * force[k];
        weights[n + k] = weights[k] * dynamics.relativeRisk(k);
        now += weights[k] * atRisk[k];
      }
      double bound = groups.get(j).deathRate() * (groups.get(j).removalRate() - epsilon);
      // The sum can only fall, so a constraint that holds now needs no watching.
      if (now > bound) {
        double unit = Math.max(bound, now / 100);
        constraints.add(new Constraint(
            Constraint.Kind.TERMINAL,
            j,
            forecast.days(),
            cells,
            Arrays.stream(weights).map(weight -> weight / unit).toArray(),
            bound / unit));
      }
    }
  }

  /** The constraints that do not hold already. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /**
   * A quick test that errs only towards yes. It grants each group both the doses and the depletion
   * of an epidemic without them, and asks for the fewest doses that then reach the set.
   */
  public boolean mayBeReachable() {
    int n = forecast.groups();
    forecast.simulate(forecast.noDoses());
    double supply = 0;
    for (int t = 0; t < forecast.days(); t++) {
      supply += forecast.supply().capacity(t);
    }
    supply = Math.min(supply, forecast.supply().stock());
    double[] end = forecast.state(forecast.days());
    double[] removable = new double[n];
    for (int k = 0; k < n; k++) {
      removable[k] = Math.min(forecast.takers(k), end[susceptible() + k]);
    }
    double[][] effects = new double[constraints.size()][n];
    double[] needs = new double[constraints.size()];
    for (int i = 0; i < needs.length; i++) {
      needs[i] = constraints.get(i).excess(forecast);
      for (int k = 0; k < n; k++) {
        effects[i][k] = removable[k]
            * (constraints.get(i).weights()[k]
                - constraints.get(i).weights()[n + k] * forecast.dynamics().unprotectedShare(k));
      }
      if (mostEffect(effects[i], removable, supply) < needs[i] - 1e-9) {
        return false;
      }
    }
    return constraints.size() < 2 || fitsAll(effects, needs, removable, supply);
  }

  private int susceptible() {
    return forecast.dynamics().layout().offsets(Stage.SUSCEPTIBLE)[0];
  }

  /** One constraint alone is a knapsack: the groups with the most effect for a dose come first. */
  private static double mostEffect(double[] effects, double[] doses, double supply) {
    double effect = 0;
    double left = supply;
    for (int k : IntStream.range(0, doses.length)
        .filter(group -> doses[group] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -effects[group] / doses[group]))
        .toList()) {
      double share = Math.min(1, left / doses[k]);
      effect += share * effects[k];
      left = Math.max(0, left - doses[k]);
    }
    return effect;
  }

  /** All constraints together are a linear program in the share of each group that is vaccinated. */
  private static boolean fitsAll(
      double[][] effects, double[] needs, double[] doses, double supply) {
    double all = Arrays.stream(doses).sum();
    if (all <= supply) {
      return true;
    }
    LinearSolver.Builder program = LinearSolver.newBuilder(
            Arrays.stream(doses).map(people -> people / all).toArray())
        .lower(0)
        .upper(1);
    for (int i = 0; i < needs.length; i++) {
      program.inequality(
          1e-9 - needs[i], Arrays.stream(effects[i]).map(effect -> -effect).toArray());
    }
    Optimisation.Result result = program.solve();
    return !result.getState().isOptimal() || result.getValue() <= supply / all + 1e-7;
  }
}
