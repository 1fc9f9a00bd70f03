package org.vaxplan.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.Dynamics;

/** The backward sweep against central differences, with every key of the model in play. */
class GradientTest {
  private static final int DAYS = 12;

  @Property(tries = 30, seed = "2")
  void meritGradientMatchesFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    int n = scenario.size();
    Forecast forecast = new Forecast(
        new Dynamics(scenario),
        scenario.vaccination(),
        Epidemic.of(scenario).initialState(),
        DAYS,
        DAYS);
    Cost cost = random.nextBoolean()
        ? new Burden(random.doubles(n).toArray(), random.doubles(n).toArray())
        : new WorstGroup(8);
    Problem problem = Problem.of(forecast, cost)
        .with(Limits.beds(forecast, scenario.icu()))
        .with(Limits.eradication(forecast, DAYS - 3))
        .with(new TerminalSet(forecast, 0.1).limits());
    int count = problem.limits().size();
    // Multipliers this large keep every limit's price above zero, so that each is differentiated.
    Merit merit = new Merit(
        problem,
        List.of(),
        new Penalty(
            problem.limits(),
            random.doubles(count, 1, 2).toArray(),
            random.doubles(count, 0.001, 0.01).toArray()));
    double[][] doses = new double[DAYS][];
    Arrays.setAll(doses, t -> random.doubles(n, 0, 100).toArray());
    merit.lowerFloor(problem.assess(doses).cost() * (random.nextBoolean() ? 0.5 : 2));
    double[] excess = new double[count];
    double[][] gradient = forecast.noDoses();
    merit.at(doses, excess);
    merit.gradient(excess, gradient);
    for (int t = 0; t < DAYS; t++) {
      for (int k = 0; k < n; k++) {
        doses[t][k] += 0.5;
        double up = merit.at(doses, excess);
        doses[t][k] -= 1;
        double down = merit.at(doses, excess);
        doses[t][k] += 0.5;
        assertThat(gradient[t][k]).isCloseTo(up - down, within(1e-11 + 1e-6 * Math.abs(up - down)));
      }
    }
  }

  private static Scenario scenario(Random random) {
    int n = 1 + random.nextInt(7);
    List<Group> groups = IntStream.range(0, n)
        .mapToObj(k -> Group.of(
                "" + k,
                random.nextDouble(1e4, 5e4),
                random.nextDouble(0.05, 0.2),
                random.nextDouble(0.2, 0.5),
                random.nextDouble(0.01, 0.1),
                random.nextDouble(50, 500))
            .withEfficacy(random.nextDouble(0.4, 1))
            .withUptake(random.nextDouble(0.5, 0.9))
            .withIcuRisk(random.nextDouble(0.1)))
        .toList();
    double[][] contacts = new double[n][];
    Arrays.setAll(contacts, k -> random.doubles(n, 0, 8.0 / n).toArray());
    Vaccination supply = Vaccination.of(0, 1000)
        .withProtection(Protection.values()[random.nextInt(2)])
        .withStock(OptionalDouble.of(9000));
    return Scenario.builder("Random", DAYS, groups, ContactMatrix.of(contacts), supply)
        .contactChanges(List.of(new ContactChange(4, 0.6), new ContactChange(8, 1.3)))
        .icu(Optional.of(new IntensiveCare(20, 7)))
        .build();
  }
}
