package org.vaxplan.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.ContactMatrix;
import org.vaxplan.model.Disease;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.IntensiveCare;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.LaterPeriod;
import org.vaxplan.model.kernel.StateLayout;

/** The backward sweep against central differences, with every key of the model in play. */
class GradientTest {
  private static final int DAYS = 12;
  private static final double STEP = 0.1;

  @Property(tries = 30, seed = "2")
  void meritGradientMatchesFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = scenario(random);
    int n = scenario.size();
    Forecast forecast = forecast(scenario);
    Problem problem = problem(forecast, scenario, random)
        .with(new TerminalSet(forecast, scenario.groups(), 0.1).constraints());
    double[][] doses = new double[DAYS][];
    Arrays.setAll(doses, t -> random.doubles(n, 0, 100).toArray());
    check(problem, doses, random);
  }

  /** Later doses are few, so that each finds a taker: where none is left, the cost has a kink. */
  @Property(tries = 40, seed = "3")
  void soDoesThatOfRealDiseasesAndVaccines(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario = withEveryKey(scenario(random), random);
    Forecast forecast = forecast(scenario);
    DoseIndex index = DoseIndex.of(scenario);
    double[][] doses = forecast.noDoses();
    for (int t = 0; t < DAYS; t++) {
      for (int c = 0; c < index.columns(); c++) {
        int dose = index.dose(c / index.groups());
        doses[t][c] = t < 3 * dose ? 0 : random.nextDouble(200, 300) / Math.pow(8, dose);
      }
    }
    check(problem(forecast, scenario, random), doses, random);
  }

  private static Forecast forecast(Scenario scenario) {
    State start = Epidemic.of(scenario).initialState();
    Dynamics dynamics = Dynamics.of(scenario);
    return new Forecast(
        dynamics,
        DoseSupply.of(scenario.vaccination(), start, DAYS, DAYS),
        start,
        Optional.of(new LaterPeriod(scenario, dynamics)));
  }

  /** A cost with a weight on every cell of the state, or the one for deadlines. */
  private static Problem problem(Forecast forecast, Scenario scenario, Random random) {
    StateLayout layout = forecast.dynamics().layout();
    double[][] weights = new double[2][layout.width()];
    for (int cell = 0; cell < layout.waiting(); cell++) {
      weights[0][cell] = random.nextDouble();
      weights[1][cell] = random.nextDouble();
    }
    Cost cost = random.nextBoolean() ? new LinearCost(weights[0], weights[1]) : new WorstGroup(8);
    return Problem.of(forecast, cost)
        .with(Beds.of(forecast))
        .with(Constraints.eradication(forecast, DAYS - 3));
  }

  private static Scenario withEveryKey(Scenario plain, Random random) {
    Disease disease = Disease.PLAIN;
    for (Disease.Key key : Disease.Key.values()) {
      disease = random.nextInt(4) > 0 ? disease.with(key, random.nextDouble(1, 9)) : disease;
    }
    List<Vaccine> vaccines = IntStream.range(0, random.nextInt(3))
        .mapToObj(v -> Vaccine.of(
                "" + v,
                IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(d -> Dose.of(Efficacy.of(random.nextDouble(0.7)))
                        .withTransmission(Efficacy.of(random.nextDouble()))
                        .withDeath(Efficacy.of(random.nextDouble(0.7, 1)))
                        .withDaysToProtection(random.nextInt(3))
                        .withAfterDays(d == 0 ? 0 : 3))
                    .toList())
            .withProtectionDays(random.nextDouble(5, 50)))
        .toList();
    double[][] contacts = plain.contacts().toArray();
    contacts[0][0] /= 3;
    return plain.toBuilder()
        .disease(disease)
        .eachGroup(group ->
            group.withImmune(random.nextDouble(3000)).withEfficacy(vaccines.isEmpty() ? 0.7 : 1))
        .contactChanges(List.of(new ContactChange(5, 0.8, Optional.of(ContactMatrix.of(contacts)))))
        .vaccination(plain.vaccination().withVaccines(vaccines))
        .build();
  }

  private static void check(Problem problem, double[][] doses, Random random) {
    Forecast forecast = problem.forecast();
    int count = problem.constraints().size();
    // Multipliers this large keep every limit's price above zero, so that each is differentiated.
    MeritFunction merit = new MeritFunction(
        problem,
        List.of(),
        new Penalty(
            problem.constraints(),
            random.doubles(count, 1, 2).toArray(),
            random.doubles(count, 0.001, 0.01).toArray()));
    merit.lowerFloor(problem.assess(doses).cost() * (random.nextBoolean() ? 0.5 : 2));
    double[] excess = new double[count];
    double[][] gradient = forecast.noDoses();
    merit.at(doses, excess);
    merit.gradient(excess, gradient);
    for (int t = 0; t < DAYS; t++) {
      for (int k = 0; k < doses[t].length; k++) {
        if (doses[t][k] == 0) {
          continue;
        }
        doses[t][k] += STEP / 2;
        double up = merit.at(doses, excess);
        doses[t][k] -= STEP;
        double down = merit.at(doses, excess);
        doses[t][k] += STEP / 2;
        assertThat(gradient[t][k])
            .isCloseTo(
                (up - down) / STEP,
                within((1e-12 + 1e-14 * Math.abs(up) + 1e-6 * Math.abs(up - down)) / STEP));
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
        .laterDays(OptionalInt.of(random.nextInt(3) * 5))
        .icu(Optional.of(new IntensiveCare(20, 7)))
        .build();
  }
}
