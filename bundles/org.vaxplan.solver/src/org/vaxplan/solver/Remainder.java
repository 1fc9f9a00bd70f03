package org.vaxplan.solver;

import java.util.Arrays;
import java.util.function.Function;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.Forecast;

/** The days from one state to the scenario's end, as the solver and the simulator each see them. */
final class Remainder {
  private final Epidemic epidemic;
  private final State from;
  private final Dynamics dynamics;

  Remainder(Epidemic epidemic, State from) {
    this.epidemic = epidemic;
    this.from = from;
    this.dynamics = new Dynamics(epidemic.scenario());
  }

  Scenario scenario() {
    return epidemic.scenario();
  }

  int firstDay() {
    return from.day();
  }

  int lastDay() {
    return scenario().days();
  }

  /** A forecast up to one day of the scenario, with doses before another. */
  Forecast forecast(int untilDay, int dosesBeforeDay) {
    return new Forecast(
        dynamics,
        scenario().vaccination(),
        from,
        untilDay - firstDay(),
        dosesBeforeDay - firstDay());
  }

  /** What really follows from a policy: the rules apply, and so does the stop at eradication. */
  Plan follow(Function<State, double[]> policy) {
    return new Plan(epidemic.simulate(from, policy));
  }

  /** The same for the solver's doses; there are none after their last day. */
  Plan follow(double[][] doses) {
    return follow(state -> state.day() - firstDay() < doses.length
        ? doses[state.day() - firstDay()]
        : new double[state.size()]);
  }

  /** The plan that serves a run of neighbouring groups first, and then the others alike. */
  Plan favouring(int first, int until) {
    return follow(state -> {
      double[] doses = epidemic.eligible(state);
      double favoured = Arrays.stream(doses, first, until).sum();
      double others = Arrays.stream(doses).sum() - favoured;
      double spare = Math.max(0, epidemic.capacity(state) - favoured);
      for (int k = 0; k < doses.length; k++) {
        doses[k] *= k >= first && k < until || spare >= others ? 1 : spare / others;
      }
      return doses;
    });
  }

  /** The plan that favours no group: doses in proportion to the people left. */
  Plan even() {
    return follow(epidemic::eligible);
  }
}
