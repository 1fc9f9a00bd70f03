package org.vaxplan.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Arnoldi;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.StateArrays;
import org.vaxplan.model.kernel.Vectors;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.kernel.DoseSupply;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.LinearCost;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solver;
import picocli.CommandLine.Command;

/** Each numerical routine of our own, beside ojAlgo's or the general one for the same job. */
@Command(name = "kernels", description = "Time the hand-written numerics beside ojAlgo.")
final class KernelBenchmark implements Runnable {
  private static final int HORIZON = 40;

  private final TextTable table =
      new TextTable(List.of("Job", "Groups", "Ours, µs", "The other, µs"));

  @Override
  public void run() {
    for (int n : new int[] {6, 85}) {
      Scenario country = Country.of(n, 180);
      force(country);
      radius(country);
      sweeps(country);
    }
    program(Country.of(6, 180));
    System.out.print(table);
  }

  private void force(Scenario country) {
    int n = country.size();
    Dynamics dynamics = Dynamics.of(country);
    double[] x = StateArrays.of(Epidemic.of(country).initialState(), dynamics.layout());
    int first = dynamics.layout().offsets(Stage.INFECTIOUS)[0];
    double[] force = dynamics.newWork();
    R064Store matrix = R064Store.FACTORY.copy(RawStore.wrap(country.contacts().toArray()));
    R064Store infected = R064Store.FACTORY.column(Arrays.copyOfRange(x, first, first + n));
    R064Store product = R064Store.FACTORY.make(n, 1);
    // One call is too short for the clock, so a horizon's worth is timed.
    compare(
        "Forces of 40 days",
        n,
        () -> {
          for (int day = 0; day < HORIZON; day++) {
            dynamics.force(day, x, force);
          }
          return force[0];
        },
        () -> {
          for (int day = 0; day < HORIZON; day++) {
            product.fillByMultiplying(matrix, infected);
          }
          return product.doubleValue(0);
        });
  }

  /** The paper's own kernel against the table of flows: 40 days forward and back. */
  private void sweeps(Scenario country) {
    compare(
        "The paper's kernel; the table of flows",
        country.size(),
        sweep(Dynamics.of(country), country),
        sweep(Dynamics.general(country), country));
  }

  private static DoubleSupplier sweep(Dynamics dynamics, Scenario country) {
    State start = Epidemic.of(country).initialState();
    Forecast forecast = new Forecast(
        dynamics, DoseSupply.of(country.vaccination(), start, HORIZON, HORIZON), start);
    double[] rates = dynamics.leaving(stage -> stage != Stage.DECEASED);
    LinearCost deaths = new LinearCost(rates, rates);
    double[][] doses = forecast.noDoses();
    double[][] slope = forecast.noDoses();
    return () -> {
      forecast.simulate(doses);
      forecast.gradient(deaths.sensitivity(forecast, 1, 1), slope);
      return slope[0][0];
    };
  }

  private void radius(Scenario country) {
    double[][] rows = country.contacts().toArray();
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(rows.length, false);
    R064Store matrix = R064Store.FACTORY.copy(RawStore.wrap(rows));
    compare(
        "Spectral radius",
        rows.length,
        () -> new Arnoldi(rows.length)
            .spectralRadius(
                (x, y) -> Arrays.setAll(y, k -> Vectors.dot(rows[k], x, 0, x.length)),
                Arnoldi.EXACT),
        () -> eigen.computeValuesOnly(matrix) ? eigen.getEigenvalues().get(0).norm() : 0);
  }

  /** A whole solve of ours, which is dozens of steps, against the quadratic program of one step. */
  private void program(Scenario country) {
    int n = country.size();
    State start =
        Epidemic.of(country).withoutVaccination().state(country.vaccination().startDay());
    Forecast forecast = new Forecast(
        Dynamics.of(country), DoseSupply.of(country.vaccination(), start, HORIZON, HORIZON), start);
    double[] rates = forecast.dynamics().leaving(stage -> stage != Stage.DECEASED);
    Problem problem = Problem.of(forecast, new LinearCost(rates, rates));
    double cost = problem.assess(forecast.noDoses()).cost();
    double[][] slope = forecast.noDoses();
    forecast.gradient(
        problem.cost().sensitivity(forecast, cost, forecast.supply().capacity(0) / cost), slope);
    compare(
        "Our whole solve; ojAlgo's one step",
        n,
        () -> new Solver(() -> {})
            .solve(problem, forecast.noDoses(), new Solver.Effort(1e-6, 2000))
            .cost(),
        () -> {
          ExpressionsBasedModel model = new ExpressionsBasedModel();
          Expression objective = model.addExpression().weight(1);
          List<Expression> people = IntStream.range(0, n)
              .mapToObj(k -> model
                  .addExpression()
                  .upper(forecast.takers(k) / forecast.supply().capacity(0)))
              .toList();
          for (double[] day : slope) {
            Expression capacity = model.addExpression().upper(1);
            for (int k = 0; k < n; k++) {
              Variable doses = model.addVariable().lower(0);
              capacity.set(doses, 1);
              people.get(k).set(doses, 1);
              objective.set(doses, day[k]).set(doses, doses, 0.005);
            }
          }
          return model.minimise().getValue();
        });
  }

  private void compare(String job, int groups, DoubleSupplier ours, DoubleSupplier theirs) {
    table.row(List.of(
        job,
        "" + groups,
        Numbers.grouped(1e6 * Stopwatch.seconds(ours), 2),
        Numbers.grouped(1e6 * Stopwatch.seconds(theirs), 2)));
  }
}
