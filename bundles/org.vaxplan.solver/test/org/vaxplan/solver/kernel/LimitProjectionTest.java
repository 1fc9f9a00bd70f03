package org.vaxplan.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.Limit;
import org.vaxplan.model.kernel.RuleDoses;

/** Holds the projection and the appointments against ojAlgo's linear programs over the same rows. */
class LimitProjectionTest {
  private static final int DAYS = 14;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void projectedStepsReachTheOptimumOfALinearCost(int seed) {
    Random random = new Random(seed);
    Forecast forecast = forecast(scenario(random, 0.02));
    double[][] slope = forecast.noDoses();
    for (double[] day : slope) {
      Arrays.setAll(day, c -> random.nextDouble(-1, 0.3));
    }
    StepSizes steps = new StepSizes(forecast);
    LimitProjection projection = new LimitProjection(forecast, steps);
    double[][] doses = forecast.deliver(forecast.noDoses());
    projection.readDelivery();
    steps.fit(slope, 0.3);
    for (int step = 0; step < 400; step++) {
      projection.project(doses, slope, 10, doses);
    }
    Program program = new Program(forecast);
    double cost = 0;
    for (int t = 0; t < DAYS; t++) {
      for (int c = 0; c < slope[t].length; c++) {
        program.doses[t][c].weight(slope[t][c]);
        cost += slope[t][c] * doses[t][c];
      }
    }
    program.overdue.upper(0);
    assertThat(cost).isCloseTo(program.minimum(), within(1e-4 * Math.abs(cost)));
  }

  @Test
  void appointmentsLeaveNobodyOverdueWhereThatIsPossibleAndMostlyTheFewestElsewhere() {
    int late = 0;
    int more = 0;
    for (int seed = 0; seed < 60; seed++) {
      Scenario scenario = scenario(new Random(new SplittableRandom(seed).nextLong()), 0.25);
      Epidemic epidemic = Epidemic.of(scenario);
      RuleDoses owed = new RuleDoses(scenario);
      double overdue = epidemic
          .simulateDoses(epidemic.initialState(), state -> {
            DoseAllocation allocation = epidemic.allocation(state);
            owed.open(state, allocation);
            return allocation.doses();
          })
          .overdue();
      Program program = new Program(forecast(scenario));
      program.overdue.weight(1);
      double least = program.minimum();
      late += least > 1e-3 ? 1 : 0;
      more += overdue > least + 1e-3 ? 1 : 0;
      assertThat(overdue > 1e-3).as("seed %d", seed).isEqualTo(least > 1e-3);
    }
    assertThat(late).isBetween(15, 45);
    assertThat(more).isLessThanOrEqualTo(late / 10);
  }

  private static Forecast forecast(Scenario scenario) {
    State from = Epidemic.of(scenario).initialState();
    return new Forecast(
        Dynamics.of(scenario), DoseSupply.of(scenario.vaccination(), from, DAYS, DAYS), from);
  }

  /** Nobody is ill, so that every limit is linear. */
  private static Scenario scenario(Random random, double mostDosed) {
    List<Group> groups = Stream.of("0-39", "40+")
        .map(name -> Group.of(name, 1000, 0.01, 0.2, 0.01, 0)
            .withUptake(random.nextDouble(0.6, 0.9))
            .withDailyReach(random.nextDouble(0.03, 0.12)))
        .toList();
    List<Vaccine> vaccines = new ArrayList<>();
    List<GivenDoses> given = new ArrayList<>();
    for (String name : List.of("A", "B")) {
      int after = 2 + random.nextInt(4);
      Dose second = Dose.of(Efficacy.of(0.9))
          .withAfterDays(after)
          .withWithinDays(after + 3 + random.nextInt(4))
          .withUptake(random.nextDouble(0.7, 1));
      vaccines.add(Vaccine.of(name, List.of(Dose.of(Efficacy.of(0.5)), second))
          .withAges(new AgeBand(random.nextInt(30), AgeBand.OPEN))
          .withDeliveries(List.of(
              new Delivery(0, random.nextDouble(100, 400)),
              new Delivery(3 + random.nextInt(6), random.nextDouble(100, 400)))));
      for (Group group : groups) {
        given.add(GivenDoses.of(
            -1 - random.nextInt(4), group.name(), name, 1, 1000 * random.nextDouble(mostDosed)));
      }
    }
    return Scenario.builder(
            "Small",
            DAYS,
            groups,
            ContactMatrix.of(new double[][] {{1, 1}, {1, 1}}),
            Vaccination.of(0, random.nextDouble(50, 150))
                .withStop(StopRule.NEVER)
                .withVaccines(vaccines)
                .withGiven(given))
        .build();
  }

  /** The rows as a linear program, with a variable for the most people overdue on any day. */
  private static final class Program {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Variable overdue = model.addVariable().lower(0);
    private final Variable[][] doses;
    private final Forecast forecast;

    Program(Forecast forecast) {
      this.forecast = forecast;
      DoseLimits limits = forecast.limits();
      doses = new Variable[DAYS][limits.index().columns()];
      for (int t = 0; t < DAYS; t++) {
        Arrays.setAll(doses[t], c -> model.addVariable().lower(0));
        for (int r = 0; r < limits.size(); r++) {
          if (Double.isFinite(limits.row(r).bound(t))) {
            excess(limits.row(r), t).upper(Math.max(0, room(limits.row(r), t)));
          }
        }
        Expression late = model.addExpression().set(overdue, -1).upper(0);
        for (Limit gap : limits.longestGaps()) {
          Variable people = model.addVariable().lower(0);
          excess(gap, t).set(people, 1).lower(room(gap, t));
          late.set(people, 1);
        }
      }
    }

    double minimum() {
      Optimisation.Result result = model.minimise();
      assertThat(result.getState().isOptimal()).isTrue();
      return result.getValue();
    }

    private Expression excess(Limit limit, int day) {
      Expression sum = model.addExpression();
      for (int t = limit.kind().isDaily() ? day : 0; t <= day; t++) {
        for (int i = 0; i < limit.columns().length; i++) {
          sum.set(doses[t][limit.columns()[i]], limit.weights()[i]);
        }
        for (int i = 0; t <= day - limit.lag() && i < limit.suppliers().length; i++) {
          sum.set(doses[t][limit.suppliers()[i]], -limit.share());
        }
      }
      return sum;
    }

    private double room(Limit limit, int day) {
      return limit.allowed(day, (when, column) -> forecast.state(Math.min(0, when))[column])
          - (limit.kind().isDaily() ? 0 : limit.counted(forecast.state(0)));
    }
  }
}
