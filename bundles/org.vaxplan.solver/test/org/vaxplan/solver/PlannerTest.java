package org.vaxplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

class PlannerTest {
  private static final int DOSING_DAYS = 4;
  private static final int STEPS = 8;
  private static final double CAPACITY = 900;

  /** Two groups and four days of doses: few enough to try every split of each day in eighths. */
  @Property(tries = 6, seed = "5")
  void isNoWorseThanBruteForce(@ForAll long seed, @ForAll Objective objective) {
    Random random = new Random(seed);
    Epidemic epidemic = Epidemic.of(tiny(random));
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < Math.pow(STEPS + 1, DOSING_DAYS); code++) {
      int digits = code;
      best = Math.min(
          best,
          objective.of(epidemic
              .simulate(epidemic.initialState(), state -> {
                double share = (int) (digits / Math.pow(STEPS + 1, state.day()))
                    % (STEPS + 1)
                    / (double) STEPS;
                return new double[] {share * CAPACITY, (1 - share) * CAPACITY};
              })
              .outcomes()));
    }
    Plan plan = Planner.of(epidemic).minimising(objective).plan(epidemic.initialState(), () -> {});
    assertThat(objective.of(plan.outcomes())).isLessThanOrEqualTo(best * (1 + 1e-6));
  }

  /** One day's doses, ten times the size of the group that needs them most. */
  @Test
  void fillsASmallGroupExactly() {
    List<Group> groups = List.of(
        Group.of("0-59", 1_300_000, 0.086, 0.09, 0.005, 3300).withEfficacy(0.7),
        Group.of("60-69", 800_000, 0.07, 0.26, 0.003, 3000).withEfficacy(0),
        Group.of("70+", 5000, 0.07, 0.35, 0.06, 17));
    Scenario scenario = Scenario.builder(
            "Uneven",
            60,
            groups,
            ContactMatrix.of(new double[][] {{0.9, 0.5, 0.9}, {0.4, 0.3, 0.1}, {0.2, 0.9, 0.05}}),
            Vaccination.of(0, 55_000).withCapacityChanges(List.of(new CapacityChange(1, 0))))
        .build();
    Epidemic epidemic = Epidemic.of(scenario);
    double small = epidemic.eligible(epidemic.initialState())[2];
    assertThat(Planner.of(epidemic).plan(epidemic.initialState(), () -> {}).doses(0))
        .containsExactly(new double[] {55_000 - small, 0, small}, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void improvesItsHorizonAndKeepsTheContinuation(boolean twoDoses) {
    Dose first = Dose.of(Efficacy.of(0.6));
    Scenario scenario = tiny(new Random(1)).toBuilder()
        .eachGroup(group -> group.withEfficacy(1))
        .vaccination(Vaccination.of(0, 100)
            .withVaccines(
                twoDoses
                    ? List.of(Vaccine.of(
                        "Two", List.of(first, Dose.of(Efficacy.of(0.9)).withAfterDays(3))))
                    : List.of()))
        .build();
    Epidemic epidemic = Epidemic.of(scenario);
    Trajectory held = epidemic.simulate(epidemic.initialState(), state -> new double[] {40, 20});

    Plan plan = Planner.of(epidemic).improve(held, epidemic.initialState(), 6, () -> {});

    assertThat(plan.course().deathsFrom(0)).isLessThan(0.995 * held.deathsFrom(0));
    for (int day = 6; day < scenario.days(); day++) {
      assertThat(plan.course().dosesOn(day).toArray())
          .as("day %d", day)
          .containsExactly(held.dosesOn(day).toArray(), within(1.0));
    }
  }

  @Test
  void stopsWhenTheCallbackThrows() {
    Epidemic epidemic = Epidemic.of(tiny(new Random(1)));
    assertThatThrownBy(() -> Planner.of(epidemic).plan(epidemic.initialState(), () -> {
          throw new CancellationException();
        }))
        .isInstanceOf(CancellationException.class);
  }

  private static Scenario tiny(Random random) {
    List<Group> groups = List.of(
        Group.of("0-59", 8000, random.nextDouble(0.04, 0.08), 0.3, 0.002, 40)
            .withLifeExpectancy(50),
        Group.of(
                "60+", 2000, random.nextDouble(0.04, 0.08), 0.3, random.nextDouble(0.004, 0.03), 10)
            .withLifeExpectancy(12)
            .withEfficacy(0.8));
    return Scenario.builder(
            "Tiny",
            20,
            groups,
            ContactMatrix.of(new double[][] {{8, 1}, {4, 2}}),
            Vaccination.of(0, CAPACITY)
                .withCapacityChanges(List.of(new CapacityChange(DOSING_DAYS, 0))))
        .build();
  }
}
