package org.vaxplan.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.EventTotals.Event;
import org.vaxplan.model.kernel.EventWeights;
import org.vaxplan.model.text.Spelling;
import org.vaxplan.solver.kernel.LinearCost;

/**
 * What a plan minimises: an {@link Objective}, the cases of one of a scenario's outcomes, or an economic
 * figure. Immutable.
 *
 * @since 1.2
 */
public final class Criterion {
  /** Deaths. */
  public static final Criterion DEATHS = of(Objective.DEATHS);

  /** The quality-adjusted life-years lost. */
  public static final Criterion QALYS = new Criterion("qalys");

  /**
   * The greatest net benefit. Its figure is the cost plus the worth of the quality-adjusted life-years lost,
   * which falls as much as the net benefit rises.
   */
  public static final Criterion NET_BENEFIT = new Criterion("net-benefit");

  /** The keys of all criteria but the outcomes. */
  public static final List<String> KEYS = Stream.concat(
          Stream.of(Objective.values()).map(Objective::key), Stream.of(QALYS.key, NET_BENEFIT.key))
      .toList();

  private final String key;
  private final Optional<Objective> objective;

  private Criterion(String key) {
    this.key = key;
    objective =
        Stream.of(Objective.values()).filter(each -> each.key().equals(key)).findFirst();
  }

  /** The criterion of an objective. */
  public static Criterion of(Objective objective) {
    return new Criterion(objective.key());
  }

  /**
   * The criterion that users name by this key, in any letter case.
   *
   * @throws InvalidInputException if there is none, or the scenario lacks what it needs
   */
  public static Criterion named(String key, Scenario scenario) {
    String name = Stream.concat(KEYS.stream(), keys(scenario).stream())
        .filter(key::equalsIgnoreCase)
        .findFirst()
        .orElse(key);
    Criterion criterion = new Criterion(name);
    criterion.check(scenario);
    return criterion;
  }

  /** The keys of all criteria that a scenario allows. */
  public static List<String> keys(Scenario scenario) {
    List<String> keys =
        new ArrayList<>(List.of(Objective.DEATHS.key(), Objective.INFECTIONS.key()));
    if (scenario.hasLifeExpectancy()) {
      keys.add(Objective.LIFE_YEARS.key());
    }
    scenario.allOutcomes().forEach(outcome -> keys.add(outcome.name()));
    if (scenario.economics().isPresent()) {
      keys.addAll(List.of(QALYS.key, NET_BENEFIT.key));
    }
    return List.copyOf(keys);
  }

  /** The name that users type. */
  public String key() {
    return key;
  }

  /**
   * Checks that the scenario has what this criterion needs.
   *
   * @throws InvalidInputException if it does not
   */
  public void check(Scenario scenario) {
    objective.ifPresent(each -> each.check(scenario));
    if (!keys(scenario).contains(key)) {
      throw new InvalidInputException(
          "objective",
          isEconomic()
              ? key
                  + " needs the scenario's economics. Add them, as in \"economics\": {\"currency\": \"EUR\", \"qalyValue\": 30000}."
              : "\"" + key + "\" is neither an objective nor one of the scenario's outcomes. "
                  + Spelling.hint(key, keys(scenario)));
    }
  }

  /** Its figure among a course's outcomes, with the part that falls in the later days. Less is better. */
  public double of(Outcomes outcomes) {
    if (objective.isPresent()) {
      return objective.get().of(outcomes);
    }
    if (isEconomic()) {
      return (equals(QALYS) ? outcomes.qalysLost() : outcomes.netCost()).orElseThrow();
    }
    return outcomes.total(outcomes.names().indexOf(key));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Criterion criterion && key.equals(criterion.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }

  /** The criterion as the solver's cost. */
  LinearCost linearCost(Scenario scenario, Dynamics dynamics) {
    EventWeights weights = weights(scenario);
    // All plans tie where nobody is harmed; the one with the fewest infections is the one worth
    // having.
    boolean harmless = IntStream.range(0, scenario.size())
        .allMatch(k -> scenario.groups().get(k).deathRate() * weights.of(Event.DEATH, k) == 0
            && weights.of(Event.INFECTION, k) + weights.of(Event.SEVERE_INFECTION, k) == 0);
    return key.equals(Objective.INFECTIONS.key()) || harmless && !equals(NET_BENEFIT)
        ? LinearCost.infections(dynamics)
        : LinearCost.of(dynamics, weights);
  }

  private boolean isEconomic() {
    return equals(QALYS) || equals(NET_BENEFIT);
  }

  private EventWeights weights(Scenario scenario) {
    if (objective.isPresent()) {
      return switch (objective.get()) {
        case DEATHS -> EventWeights.deaths(scenario, k -> 1);
        case INFECTIONS -> EventWeights.infections(scenario);
        case LIFE_YEARS ->
          EventWeights.deaths(
              scenario, k -> scenario.groups().get(k).lifeExpectancy().orElseThrow());
      };
    }
    if (isEconomic()) {
      return equals(QALYS)
          ? EventWeights.economic(scenario, 1, 0)
          : EventWeights.economic(scenario, scenario.economics().orElseThrow().qalyValue(), 1);
    }
    HealthOutcome outcome = scenario.allOutcomes().stream()
        .filter(each -> each.name().equals(key))
        .findFirst()
        .orElseThrow();
    return EventWeights.cases(scenario, outcome);
  }
}
