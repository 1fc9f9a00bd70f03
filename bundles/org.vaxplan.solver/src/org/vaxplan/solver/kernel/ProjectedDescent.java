package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * The projected gradient method with Nesterov's momentum, {@code u = project(y - stepSize·gradient(y))}, for
 * vaccines with courses, stores and delays. The merit has
 * kinks and the projection is not exact, so a search that only accepts a fall stalls early. Every
 * step is therefore taken, a rise shortens the later ones, and the best plan seen is kept. Each plan
 * is cut to the rules before it is judged.
 */
final class ProjectedDescent implements Descent {
  /** The projection's prices start at 0, so the first steps give it many passes. */
  private static final int FIRST_STEPS = 2;

  private static final int FIRST_PASSES = 20;

  /** More passes find slightly better plans. Beyond this many doses to choose, they take too long. */
  private static final int SMALL_PROBLEM = 15_000;

  private static final int SMALL_PROBLEM_PASSES = 3;
  private static final int LARGE_PROBLEM_PASSES = 2;
  private static final double MOST_MOMENTUM = 0.98;
  private static final double SHRINK = 0.9;
  private static final double GROW = 1.02;

  /**
   * The merit's noise alone would shrink the steps to nothing too soon. So their length stays above a floor that falls from the
   * first length to the last as the steps are used up, and within a multiple of it.
   */
  private static final double FIRST_LENGTH = 0.1;

  /** Longer steps would take a good start further from the optimum than a few more can bring it back. */
  private static final double WARM_LENGTH = 0.01;

  private static final double LAST_LENGTH = 1e-5;
  private static final double WIDEST = 10;

  /** The merit rises and falls, so progress shows only over this many steps. */
  private static final int STEPS_BETWEEN_VERDICTS = 25;

  private static final int STEPS_BETWEEN_UPDATES = 20;

  /** With longer steps, a plan worse than the best says that they overshoot, not that the best is final. */
  private static final double SETTLED = 0.001;

  private final int budget;
  private final double firstLength;
  private final Forecast forecast;
  private final Penalty penalty;
  private final MeritFunction merit;
  private final LimitProjection projection;
  private final double[][] ahead;
  private final double[][] slope;
  private final StepSizes stepSizes;
  private double[][] current;
  private double[][] previous;
  private double[][] best;
  private double[][] trial;
  private double[] excess;
  private double[] trialExcess;
  private double value;
  private double lastValue = Double.POSITIVE_INFINITY;
  private double length;
  private int steps;

  ProjectedDescent(Problem problem, Penalty penalty, Solution start, Solver.Effort effort) {
    this.penalty = penalty;
    budget = effort.steps();
    firstLength = effort.warm() ? WARM_LENGTH : FIRST_LENGTH;
    length = firstLength;
    forecast = problem.forecast();
    merit = new MeritFunction(problem, List.of(), penalty);
    stepSizes = new StepSizes(forecast);
    projection = new LimitProjection(forecast, stepSizes);
    ahead = forecast.noDoses();
    slope = forecast.noDoses();
    previous = forecast.noDoses();
    trial = forecast.noDoses();
    excess = new double[problem.constraints().size()];
    trialExcess = excess.clone();
    merit.lowerFloor(start.cost() * 1e-12);
    best = forecast.deliver(start.doses());
    current = Arrays.stream(best).map(double[]::clone).toArray(double[][]::new);
    value = measure(excess);
  }

  @Override
  public double steps(int count) {
    double before = value;
    for (int i = 0; i < count; i++) {
      step();
      // Long steps never settle, so the constraints' multipliers cannot wait for that.
      if (steps % STEPS_BETWEEN_UPDATES == 0 && excess.length > 0 && length > SETTLED) {
        before -= value;
        updateMultipliers(SETTLED);
        before += value;
      }
    }
    return before - value;
  }

  @Override
  public void updateMultipliers(double tolerance) {
    value -= penalty.total(excess);
    penalty.update(excess, tolerance);
    value += penalty.total(excess);
    lastValue = Double.POSITIVE_INFINITY;
  }

  @Override
  public double[][] doses() {
    return best;
  }

  @Override
  public double[] excess() {
    return excess;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public boolean isInconclusive() {
    boolean overshooting = length > SETTLED && lastValue > value + 1e-6;
    return overshooting
        || steps < 2 * STEPS_BETWEEN_VERDICTS
        || steps % STEPS_BETWEEN_VERDICTS != 0;
  }

  private void step() {
    extrapolate(Math.min(MOST_MOMENTUM, steps / (steps + 3.0)));
    steps++;
    forecast.deliver(trial, trial);
    double reached = measure(trialExcess);
    merit.gradient(trialExcess, slope);
    projection.readDelivery();
    if (reached < value) {
      keep(reached);
    }
    double shortest =
        firstLength * StrictMath.pow(Math.max(0, 1 - (steps - 1.0) / budget), 4) + LAST_LENGTH;
    length *= reached > lastValue ? SHRINK : GROW;
    length = Math.max(shortest, Math.min(length, Math.min(1, WIDEST * shortest)));
    lastValue = reached;
    stepSizes.fit(slope, length);
    double[][] spare = previous;
    previous = current;
    current = spare;
    projection.project(ahead, slope, passes(), current);
  }

  private double measure(double[] excesses) {
    return merit.measure(excesses) + StrictMath.log(forecast.unfairnessFactor());
  }

  private int passes() {
    if (steps <= FIRST_STEPS) {
      return FIRST_PASSES;
    }
    return current.length * current[0].length <= SMALL_PROBLEM
        ? SMALL_PROBLEM_PASSES
        : LARGE_PROBLEM_PASSES;
  }

  private void keep(double reached) {
    double[][] spare = best;
    best = trial;
    trial = spare;
    double[] spareExcess = excess;
    excess = trialExcess;
    trialExcess = spareExcess;
    value = reached;
  }

  private void extrapolate(double momentum) {
    for (int t = 0; t < current.length; t++) {
      for (int c = 0; c < current[t].length; c++) {
        double next = current[t][c] + momentum * (current[t][c] - previous[t][c]);
        ahead[t][c] = next;
        trial[t][c] = next > 0 ? next : 0;
      }
    }
  }
}
