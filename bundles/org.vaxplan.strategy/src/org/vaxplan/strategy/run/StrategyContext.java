package org.vaxplan.strategy.run;

import java.util.Optional;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.Controller;
import org.vaxplan.strategy.Decision;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;
import org.vaxplan.strategy.Today;

/**
 * The border between a strategy and its run. The strategy gets copies, so that nothing it does to
 * them reaches the simulation or another run, and its answers are checked on the way back.
 */
final class StrategyContext implements RunContext, Hurried {
  private final StrategySpec spec;
  private final Scenario original;
  private final Epidemic epidemic;
  private final Supervisor supervisor;
  private final boolean hurried;

  StrategyContext(StrategySpec spec, RunSetup setup, Supervisor supervisor) {
    Scenario model = setup.model();
    hurried = setup.hurried();
    this.spec = spec;
    this.original = model;
    this.epidemic = Epidemic.of(model.toBuilder()
        .contacts(ContactMatrix.of(model.groupContacts().toArray()))
        .build());
    this.supervisor = supervisor;
  }

  @Override
  public Epidemic epidemic() {
    return epidemic;
  }

  @Override
  public <T> Optional<T> find(Option<T> option) {
    String typed = spec.options().get(option.name());
    return typed == null ? option.defaultValue() : Optional.of(option.parse(typed));
  }

  @Override
  public boolean isHurried() {
    return hurried;
  }

  @Override
  public void checkCancelled() {
    supervisor.heartbeat();
  }

  @Override
  public void progress(double done) {
    supervisor.progress(done);
    supervisor.heartbeat();
  }

  /**
   * The controller's decision for the day, once it has passed every check.
   *
   * @param real what can really be given; the strategy is told its capacity, stores and due doses
   */
  Decision ask(Controller controller, State observed, DoseAllocation real) {
    State seen = epidemic.fitting(observed);
    State copy = seen.toBuilder().build();
    Today today = Today.of(copy, epidemic.allocation(copy).withSupplyOf(real));
    Decision decision = Optional.ofNullable(controller.decide(today))
        .orElseThrow(() -> new StrategyFailure("returned no decision"));
    if (!copy.equals(seen) || !scenario().equals(original)) {
      throw new StrategyFailure("changed the state or the scenario that it was handed");
    }
    double[] doses = decision.doses();
    if (doses.length != seen.size()) {
      throw new StrategyFailure("returned doses for " + Numbers.count(doses.length, "group")
          + " instead of " + seen.size());
    }
    double[] each = decision.dosesByVaccine().map(Doses::toArray).orElse(doses);
    if (decision.dosesByVaccine().isPresent() && each.length != real.doses().toArray().length) {
      throw new StrategyFailure("returned doses for another scenario's vaccines");
    }
    for (int c = 0; c < each.length; c++) {
      if (!isAmount(each[c])) {
        throw new StrategyFailure("returned " + Numbers.exact(each[c]) + " doses for group "
            + original.groups().get(c % doses.length).name());
      }
    }
    double bound = decision.deathBound().orElse(0);
    if (!isAmount(bound)) {
      throw new StrategyFailure("returned " + Numbers.exact(bound) + " as its bound on deaths");
    }
    return decision;
  }

  private static boolean isAmount(double value) {
    return value >= 0 && Double.isFinite(value);
  }
}
