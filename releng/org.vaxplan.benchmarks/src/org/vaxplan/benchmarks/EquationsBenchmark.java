package org.vaxplan.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.LinearCost;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import picocli.CommandLine.Command;

/** How the time of the equations grows with a stage's parts, a day's steps, the regions and the trips. */
@Command(name = "equations", description = "Time with more parts, steps, regions and trips.")
final class EquationsBenchmark implements Runnable {
  private static final int DAYS = 365;
  private static final int[][] PARTS_AND_STEPS = {{1, 1}, {1, 4}, {1, 16}, {4, 4}, {12, 4}};
  private static final int[][] REGIONS_AND_TRIPS = {{10, 5}, {100, 5}, {1000, 5}, {1000, 50}};

  @Override
  public void run() {
    TextTable stages = new TextTable(List.of("Parts", "Steps", "A year and its gradient, ms"));
    Scenario country = Country.withVaccines(16, DAYS, 1);
    for (int[] size : PARTS_AND_STEPS) {
      Scenario staged = country.toBuilder()
          .disease(country
              .disease()
              .withLatentStages(size[0])
              .withInfectiousStages(size[0])
              .withDeathDelayStages(size[0])
              .withStepsPerDay(size[1]))
          .build();
      stages.row(List.of("" + size[0], "" + size[1], milliseconds(sweep(staged))));
    }
    System.out.println(stages);
    TextTable regions = new TextTable(
        List.of("Strata", "Trips from each region", "oldest-first, ms", "incidence-first, ms"));
    for (int[] size : REGIONS_AND_TRIPS) {
      Scenario regional = regional(Country.withVaccines(5, DAYS, 1), size[0], size[1]);
      regions.row(List.of(
          "" + regional.size(),
          "" + size[1],
          milliseconds(rule(regional, "oldest-first")),
          milliseconds(rule(regional, "incidence-first"))));
    }
    System.out.print(regions);
  }

  private static double sweep(Scenario scenario) {
    Dynamics dynamics = Dynamics.forPlanning(scenario);
    State start = Epidemic.of(scenario).initialState();
    Forecast forecast =
        new Forecast(dynamics, DoseSupply.of(scenario.vaccination(), start, DAYS, DAYS), start);
    LinearCost deaths = LinearCost.deaths(dynamics, k -> 1);
    double[][] doses = forecast.noDoses();
    double[][] slope = forecast.noDoses();
    return Stopwatch.seconds(() -> {
      forecast.simulate(doses);
      forecast.gradient(deaths.sensitivity(forecast, 1, 1), slope);
      return slope[0][0];
    });
  }

  private static double rule(Scenario scenario, String name) {
    Candidate candidate = Catalog.installed().candidate(name);
    return Stopwatch.seconds(() -> LoopBenchmark.deaths(scenario, candidate));
  }

  /** Regions on a ring, whose people have a fifth of their contacts in the next ones. */
  private static Scenario regional(Scenario nation, int count, int trips) {
    Random random = new Random(1);
    double[][] mobility = new double[count][count];
    for (int r = 0; r < count; r++) {
      mobility[r][r] = 0.8;
      for (int trip = 1; trip <= trips; trip++) {
        mobility[r][(r + trip) % count] += 0.2 / trips;
      }
    }
    List<Group> groups = nation.groups();
    return nation.toBuilder()
        .laterDays(OptionalInt.of(0))
        .regions(IntStream.range(0, count)
            .mapToObj(r -> Region.of(
                    "Region " + r,
                    groups.stream().map(group -> group.population() / count).toList(),
                    groups.stream().map(group -> group.infected() / count).toList())
                .withTransmissionFactor(random.nextDouble(0.9, 1.1)))
            .toList())
        .mobility(Optional.of(Mobility.of(mobility)))
        .build();
  }

  private static String milliseconds(double seconds) {
    return Numbers.grouped(1000 * seconds, 1);
  }
}
