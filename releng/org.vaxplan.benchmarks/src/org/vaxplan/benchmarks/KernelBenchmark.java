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
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.kernel.NonNegativeMatrix;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.solver.kernel.Burden;
import org.vaxplan.solver.kernel.Forecast;
import org.vaxplan.solver.kernel.Problem;
import org.vaxplan.solver.kernel.Solver;
import picocli.CommandLine.Command;

/** Each numerical routine of our own, beside ojAlgo's for the same job. */
@Command(name = "kernels", description = "Time the hand-written numerics beside ojAlgo.")
final class KernelBenchmark implements Runnable {
  private static final int HORIZON = 40;

  private final TextTable table = new TextTable(List.of("Job", "Groups", "Ours, µs", "ojAlgo, µs"));

  @Override
  public void run() {
    for (int n : new int[] {6, 85}) {
      Scenario country = Country.of(n, 180);
      force(country);
      radius(country);
    }
    program(Country.of(6, 180));
    System.out.print(table);
  }

  private void force(Scenario country) {
    int n = country.size();
    Dynamics dynamics = new Dynamics(country);
    double[] x = Dynamics.vector(Epidemic.of(country).initialState());
    double[] force = new double[n];
    R064Store matrix = R064Store.FACTORY.copy(RawStore.wrap(country.contacts().toArray()));
    R064Store infected =
        R064Store.FACTORY.column(Arrays.copyOfRange(x, Dynamics.I * n, (Dynamics.I + 1) * n));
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

  private void radius(Scenario country) {
    double[][] rows = country.contacts().toArray();
    Eigenvalue<Double> eigen = Eigenvalue.R064.make(rows.length, false);
    R064Store matrix = R064Store.FACTORY.copy(RawStore.wrap(rows));
    compare(
        "Spectral radius",
        rows.length,
        new NonNegativeMatrix(rows)::spectralRadius,
        () -> eigen.computeValuesOnly(matrix) ? eigen.getEigenvalues().get(0).norm() : 0);
  }

  /** A whole solve of ours, which is dozens of steps, against the quadratic program of one step. */
  private void program(Scenario country) {
    int n = country.size();
    State start =
        Epidemic.of(country).withoutVaccination().state(country.vaccination().startDay());
    Forecast forecast =
        new Forecast(new Dynamics(country), country.vaccination(), start, HORIZON, HORIZON);
    double[] rates = country.groups().stream().mapToDouble(Group::deathRate).toArray();
    Problem problem = Problem.of(forecast, new Burden(rates, rates));
    double cost = problem.assess(forecast.noDoses()).cost();
    double[][] slope = forecast.noDoses();
    forecast.gradient(
        problem.cost().sensitivity(forecast, cost, forecast.capacity(0) / cost), slope);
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
              .mapToObj(k -> model.addExpression().upper(forecast.takers(k) / forecast.capacity(0)))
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
