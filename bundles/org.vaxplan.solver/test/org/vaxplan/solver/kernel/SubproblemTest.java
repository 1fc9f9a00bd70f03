package org.vaxplan.solver.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The hand-written kernels against ojAlgo. */
class SubproblemTest {
  private static final int DAYS = 5;
  private static final int GROUPS = 3;
  private static final double STIFFNESS = 30;

  @Property(tries = 25, seed = "3")
  void stepIsTheOptimumOfItsQuadraticProgram(@ForAll long seed) {
    Random random = new Random(seed);
    double[] capacity = random.doubles(DAYS, 0.5, 2).toArray();
    double[] stepSize = random.doubles(DAYS, 0.2, 3).toArray();
    double[][] from = matrix(random, DAYS, GROUPS, 0, 0.5);
    double[][] slope = matrix(random, DAYS, GROUPS, -2, 0.5);
    double[][] escape = matrix(random, DAYS, GROUPS, 0.6, 1);
    List<ConstraintGradient> rows = List.of(
        new ConstraintGradient(0, new int[] {0}, new double[] {1}),
        new ConstraintGradient(1, new int[] {1, 2}, new double[] {-0.5, 0.7}),
        new ConstraintGradient(2, new int[] {3, 4, 5}, new double[] {0.3, 0.3, 0.3}));
    double[] excess = random.doubles(rows.size(), -0.6, 0.1).toArray();
    double[] weight = {STIFFNESS, STIFFNESS, STIFFNESS};
    Penalty penalty = new Penalty(
        Collections.nCopies(rows.size(), Constraint.on(Constraint.Kind.TOTAL, 0, 0, 0, 1, 0)),
        new double[rows.size()],
        weight);
    DailyProjection projection =
        new DailyProjection(capacity, stepSize, new boolean[] {true, true, true});
    double[][] doses = new double[DAYS][GROUPS];
    projection.bind(from, slope, escape, doses);
    new Subproblem(projection, rows, penalty, GROUPS).solve(excess, 1e-13);

    ExpressionsBasedModel program = new ExpressionsBasedModel();
    Expression objective = program.addExpression().weight(1);
    List<Expression> limits = rows.stream()
        .map(row -> program.addExpression().upper(-excess[row.constraint()]))
        .toList();
    for (int t = 0; t < DAYS; t++) {
      Expression day =
          program.addExpression().upper(capacity[t] - Arrays.stream(from[t]).sum());
      for (int k = 0; k < GROUPS; k++) {
        Variable move = program.addVariable().lower(-from[t][k]);
        day.set(move, 1);
        objective.set(move, slope[t][k]).set(move, move, 0.5 / stepSize[t]);
        double[] totals = new double[2 * GROUPS];
        totals[k] = escape[t][k];
        totals[GROUPS + k] = 1;
        rows.forEach(row -> limits.get(row.constraint()).set(move, row.dot(totals)));
      }
    }
    for (Expression limit : limits) {
      Variable breach = program.addVariable().lower(0);
      limit.set(breach, -1);
      objective.set(breach, breach, STIFFNESS / 2);
    }
    Optimisation.Result expected = program.minimise();
    assertThat(expected.getState().isOptimal()).isTrue();
    for (int i = 0; i < DAYS * GROUPS; i++) {
      assertThat(doses[i / GROUPS][i % GROUPS] - from[i / GROUPS][i % GROUPS])
          .isCloseTo(expected.doubleValue(i), within(1e-5));
    }
  }

  private static double[][] matrix(
      Random random, int rows, int columns, double least, double most) {
    return Stream.generate(() -> random.doubles(columns, least, most).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }
}
