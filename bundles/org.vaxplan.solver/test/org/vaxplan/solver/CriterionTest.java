package org.vaxplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Economics;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Seasonality;
import org.vaxplan.model.State;
import org.vaxplan.model.StopRule;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.solver.kernel.Cost;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.LinearCost;
import org.vaxplan.solver.kernel.Problem;

/** What the solver sees of each criterion, against the simulator's figures. */
class CriterionTest {
  private static final int DAYS = 14;

  /** The adjoint gradient, against central differences of whole simulated runs in a random direction. */
  @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
  void theGradientIsThatOfTheRunsFigure(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    Epidemic epidemic = Epidemic.of(scenario);
    State from = epidemic.withoutVaccination().state(random.nextInt(2) * 3);
    Dynamics dynamics = Dynamics.forPlanning(scenario);
    int days = DAYS - from.day();
    DoseSupply supply = DoseSupply.of(scenario.vaccination(), from, days, days);
    Forecast forecast = Problem.toTheEnd(
            scenario, dynamics, from, supply, LinearCost.infections(dynamics))
        .forecast();
    forecast.neglect(1e-10);
    double[][] doses = doses(forecast, random, 20, 30);
    double[][] direction = doses(forecast, random, -1, 1);
    Outcomes up = run(epidemic, from, doses, direction, 1);
    Outcomes down = run(epidemic, from, doses, direction, -1);
    forecast.simulate(doses);

    for (String key : Criterion.keys(scenario)) {
      Criterion criterion = Criterion.named(key, scenario);
      Cost cost = criterion.linearCost(scenario, dynamics);
      double value = cost.value(forecast);
      double[][] gradient = forecast.noDoses();
      forecast.gradient(cost.sensitivity(forecast, value, 1), gradient);
      double expected = (criterion.of(up) - criterion.of(down)) / 2;
      assertThat(dot(gradient, direction))
          .as(key)
          .isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-9 * value));
      if (from.day() > 0 && !key.equals("infections")) {
        assertThat(value)
            .as(key)
            .isCloseTo((criterion.of(up) + criterion.of(down)) / 2, within(1e-6 * value));
      }
    }
  }

  /** The same for people in care, whom the beds limit. */
  @Property(tries = 30, seed = "9", shrinking = ShrinkingMode.OFF)
  void soIsThatOfThePeopleInCare(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    Epidemic epidemic = Epidemic.of(scenario);
    State from = epidemic.initialState();
    Dynamics dynamics =
        random.nextBoolean() ? Dynamics.forPlanning(scenario) : Dynamics.of(scenario);
    Forecast forecast =
        new Forecast(dynamics, DoseSupply.of(scenario.vaccination(), from, DAYS, DAYS), from);
    double[][] doses = doses(forecast, random, 20, 30);
    double[][] direction = doses(forecast, random, -1, 1);
    int first = dynamics.layout().outcomes().inCare(0);
    double[] inCare = new double[dynamics.layout().width()];
    Arrays.fill(inCare, first, first + dynamics.layout().outcomes().cells(), 1);
    Cost cost = new LinearCost(inCare, inCare);
    double[][] gradient = forecast.noDoses();
    forecast.simulate(doses);
    forecast.gradient(cost.sensitivity(forecast, cost.value(forecast), 1), gradient);

    // With no beds at all, the overflow is the sum of those in care.
    double up = run(epidemic, from, doses, direction, 1).overflow(0).orElseThrow();
    double down = run(epidemic, from, doses, direction, -1).overflow(0).orElseThrow();
    assertThat(cost.value(forecast)).isCloseTo((up + down) / 2, within(1e-6 * up));
    assertThat(dot(gradient, direction))
        .isCloseTo((up - down) / 2, within(1e-5 * Math.abs(up - down) + 1e-10 * up));
  }

  /** Two groups that never meet, of which only the second's cases cost more than a dose. */
  @Test
  void aDoseThatIsNotWorthItsPriceIsNotGiven() {
    Epidemic epidemic = Epidemic.of(apart(OptionalDouble.empty()));
    Trajectory course = plan(epidemic, Criterion.NET_BENEFIT);

    assertThat(course.state(course.lastDay()).dosesGiven(0)).isLessThan(1);
    assertThat(course.state(course.lastDay()).dosesGiven(1)).isBetween(40_000.0, 90_000.0);
    assertThat(course.outcomes().netBenefit().orElseThrow())
        .isGreaterThan(plan(epidemic, Criterion.QALYS).outcomes().netBenefit().orElseThrow());
  }

  @Test
  void anOutcomesBedsComeBeforeThePrice() {
    double free = plan(Epidemic.of(apart(OptionalDouble.empty())), Criterion.NET_BENEFIT)
        .outcomes()
        .peak(0);
    Outcomes limited = plan(Epidemic.of(apart(OptionalDouble.of(free / 2))), Criterion.NET_BENEFIT)
        .outcomes();

    assertThat(limited.peak(0)).isBetween(0.49 * free, free / 2 + 1e-6);
  }

  @Test
  void aCriterionThatTheScenarioLacksIsRefusedWithTheCure() {
    Scenario scenario = apart(OptionalDouble.empty());
    assertThat(Criterion.named("Admissions", scenario).key()).isEqualTo("admissions");
    assertThatThrownBy(() -> Criterion.named("admission", scenario))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Did you mean \"admissions\"?");
    Scenario free = scenario.toBuilder()
        .outcomes(List.of())
        .economics(Optional.empty())
        .vaccination(Vaccination.of(0, 1))
        .build();
    assertThatThrownBy(() -> Criterion.named("qalys", free)).hasMessageContaining("\"economics\"");
  }

  private static Trajectory plan(Epidemic epidemic, Criterion criterion) {
    return Planner.of(epidemic)
        .minimising(criterion)
        .plan(epidemic.initialState(), () -> {})
        .course();
  }

  private static Scenario apart(OptionalDouble beds) {
    Vaccine vaccine = Vaccine.of("seasonal", List.of(Dose.of(Efficacy.of(0.9)))).withCost(20);
    return Scenario.builder(
            "Apart",
            60,
            List.of(
                Group.of("0-64", 1e5, 0.06, 0.3, 0, 100).withLifeExpectancy(50),
                Group.of("65+", 1e5, 0.06, 0.3, 0, 100).withLifeExpectancy(10)),
            ContactMatrix.of(new double[][] {{10, 0}, {0, 10}}),
            Vaccination.of(0, 20_000).withVaccines(List.of(vaccine)).withStop(StopRule.NEVER))
        .laterDays(OptionalInt.of(0))
        .outcomes(List.of(HealthOutcome.of("admissions", ByGroup.of(0.01))
            .withStayDays(5)
            .withBeds(beds)
            .withCost(ByGroup.each(List.of(100.0, 20_000.0)))
            .withQalys(ByGroup.of(0.001))))
        .economics(Optional.of(new Economics("EUR", 20_000, 0.03)))
        .build();
  }

  private static Outcomes run(
      Epidemic epidemic, State from, double[][] doses, double[][] direction, double step) {
    return epidemic
        .simulateDoses(from, state -> {
          int t = state.day() - from.day();
          double[] day = new double[doses[t].length];
          Arrays.setAll(day, c -> doses[t][c] + step * direction[t][c]);
          return Doses.of(epidemic.scenario(), day);
        })
        .outcomes();
  }

  /** Second doses are few and late, so that each finds a taker. */
  private static double[][] doses(Forecast forecast, Random random, double least, double most) {
    double[][] doses = forecast.noDoses();
    for (int t = 0; t < doses.length; t++) {
      for (int c = 0; c < doses[t].length; c++) {
        boolean second = c >= forecast.groups();
        doses[t][c] = second && t < 4 ? 0 : random.nextDouble(least, most) / (second ? 8 : 1);
      }
    }
    return doses;
  }

  private static double dot(double[][] a, double[][] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(t ->
            IntStream.range(0, a[t].length).mapToDouble(c -> a[t][c] * b[t][c]).sum())
        .sum();
  }

  private static Scenario scenario(Random random) {
    int n = 1 + random.nextInt(6);
    List<Group> groups = IntStream.range(0, n)
        .mapToObj(
            k -> Group.of("" + k, 3e4, random.nextDouble(0.05, 0.15), 0.3, 0.01 * (k + 1), 200)
                .withLifeExpectancy(70 - 10 * k)
                .withQuality(random.nextDouble(0.5, 1)))
        .toList();
    double[][] contacts = new double[n][];
    Arrays.setAll(contacts, k -> random.doubles(n, 0, 8.0 / n).toArray());
    Dose dose = Dose.of(Efficacy.of(0.5))
        .withDeath(Efficacy.of(0.8))
        .withTransmission(Efficacy.of(0.2))
        .withDaysToProtection(random.nextInt(3));
    Vaccine vaccine =
        Vaccine.of("two doses", List.of(dose, dose.withAfterDays(3))).withCost(300);
    Disease staged = Disease.PLAIN
        .with(Disease.Key.LATENT_DAYS, 3)
        .with(Disease.Key.DEATH_DELAY_DAYS, 6)
        .withLatentStages(1 + random.nextInt(3))
        .withInfectiousStages(1 + random.nextInt(2))
        .withDeathDelayStages(1 + random.nextInt(3))
        .withStepsPerDay(1 + random.nextInt(3));
    Vaccination supply = Vaccination.of(0, 1e5)
        .withProtection(Protection.values()[random.nextInt(2)])
        .withStop(StopRule.NEVER)
        .withVaccines(random.nextInt(3) == 0 ? List.of() : List.of(vaccine.withProtectionDays(60)));
    Scenario.Builder scenario = Scenario.builder(
            "Random", DAYS, groups, ContactMatrix.of(contacts), supply)
        .disease(random.nextInt(3) == 0 ? Disease.PLAIN : staged)
        .laterDays(OptionalInt.of(List.of(0, 9, 900).get(random.nextInt(3))))
        .seasonality(Optional.of(new Seasonality(0.2, 40)).filter(any -> random.nextBoolean()))
        .outcomes(List.of(
            outcome("admissions", n, random).withBeds(OptionalDouble.of(0)),
            outcome("illness", n, random)))
        .economics(Optional.of(new Economics("EUR", 1000, 0.1)));
    return random.nextBoolean() ? scenario.build() : regional(scenario, n, random);
  }

  private static HealthOutcome outcome(String name, int n, Random random) {
    HealthOutcome outcome = HealthOutcome.of(
            name, ByGroup.each(random.doubles(n, 0.01, 0.3).boxed().toList()))
        .withSevere(random.nextBoolean())
        .withStayDays(4)
        .withCost(ByGroup.of(900))
        .withQalys(ByGroup.of(0.5));
    return random.nextBoolean() ? outcome : outcome.withDelay(5, 1 + random.nextInt(3));
  }

  private static Scenario regional(Scenario.Builder nation, int n, Random random) {
    int count = 2 + random.nextInt(11);
    double[][] mobility = new double[count][count];
    for (int r = 0; r < count; r++) {
      mobility[r][r] = 0.75;
      mobility[r][random.nextInt(count)] += 0.25;
    }
    return nation
        .regions(IntStream.range(0, count)
            .mapToObj(r -> Region.of(
                    "Region " + r,
                    random.doubles(n, 1e4, 5e4).boxed().toList(),
                    random.doubles(n, 50, 300).boxed().toList())
                .withTransmissionFactor(random.nextDouble(0.7, 1.2))
                .withContactChanges(List.of(new ContactChange(r + 1, 0.8))))
            .toList())
        .mobility(Optional.of(Mobility.of(mobility)))
        .build();
  }
}
