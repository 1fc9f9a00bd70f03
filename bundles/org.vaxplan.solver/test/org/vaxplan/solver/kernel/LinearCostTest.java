package org.vaxplan.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.Dynamics;

/** A geometric series stands for the end of the later days; the simulator, which has none, is the reference. */
class LinearCostTest {
  private static final int DAYS = 10;
  private static final double DOSES = 1e5;

  /** The epidemic fades so slowly that much of its harm falls in the days that are not simulated. */
  @ParameterizedTest
  @CsvSource({"3650, false", "3650, true", "150, false", "150, true"})
  void theSeriesGivesTheSimulatorsHarmAndItsGradient(int laterDays, boolean infections) {
    Scenario scenario = fading(laterDays);
    Dynamics dynamics = Dynamics.of(scenario);
    State from = Epidemic.of(scenario).initialState();
    Cost cost = infections ? LinearCost.infections(dynamics) : LinearCost.deaths(dynamics, k -> 1);
    Forecast forecast = Problem.toTheEnd(
            scenario, dynamics, from, DoseSupply.of(scenario.vaccination(), from, DAYS, DAYS), cost)
        .forecast();
    forecast.neglect(1e-4);
    double[][] doses = forecast.noDoses();
    doses[0][0] = DOSES;
    forecast.simulate(doses);
    double value = cost.value(forecast);
    double[][] gradient = forecast.noDoses();
    forecast.gradient(cost.sensitivity(forecast, value, 1), gradient);

    assertThat(forecast.end()).isLessThan(120);
    assertThat(value).isCloseTo(harm(scenario, DOSES, infections), withinPercentage(0.01));
    assertThat(gradient[0][0])
        .isCloseTo(
            (harm(scenario, DOSES + 1000, infections) - harm(scenario, DOSES - 1000, infections))
                / 2000,
            withinPercentage(0.1));
  }

  private static double harm(Scenario scenario, double doses, boolean infections) {
    Epidemic epidemic = Epidemic.of(scenario);
    State from = epidemic.initialState();
    Outcomes outcomes = epidemic
        .simulate(from, state -> new double[] {state.day() == 0 ? doses : 0, 0})
        .outcomes();
    return infections
        ? from.infected(0) + from.infected(1) + outcomes.infections() + outcomes.laterInfections()
        : outcomes.allDeaths();
  }

  private static Scenario fading(int laterDays) {
    return Scenario.builder(
            "Fading",
            DAYS,
            List.of(
                Group.of("0-64", 1e8, 0.0192, 0.199, 0.001, 4),
                Group.of("65+", 1e8, 0.0192, 0.18, 0.02, 1)),
            ContactMatrix.of(new double[][] {{7, 3}, {4, 6}}),
            Vaccination.of(0, 2 * DOSES))
        .laterDays(OptionalInt.of(laterDays))
        .build();
  }
}
