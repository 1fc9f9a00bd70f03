package org.vaxplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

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
