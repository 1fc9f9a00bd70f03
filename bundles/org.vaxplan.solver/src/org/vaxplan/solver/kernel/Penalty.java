package org.vaxplan.solver.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * The augmented Lagrangian's terms: for each constraint a multiplier λ and a weight ρ. At an excess c
 * the constraint's price is λ + ρ·c, kept from 0 to its ceiling, and its term is that price's integral.
 */
final class Penalty {
  private static final double GROWTH = 4;
  /** An excess of doses over people, as a share of the group, that is too far from the model. */
  private static final double LARGE_EXCESS = 0.05;

  private static final double LARGEST = 1e9;

  private final List<Constraint> constraints;
  private final double[] multiplier;
  private final double[] weight;
  private final double[] smallest;
  private final double[] ceiling;
  private final double[] lastResidual;

  Penalty(List<Constraint> constraints, double[] multiplier, double[] weight) {
    this.constraints = constraints;
    this.multiplier = multiplier;
    this.weight = weight;
    ceiling = constraints.stream()
        .mapToDouble(constraint -> constraint.kind().ceiling())
        .toArray();
    lastResidual = new double[constraints.size()];
    smallest = weight.clone();
    // A multiplier from another problem may be far too large, and must be able to fall quickly.
    Arrays.setAll(weight, i -> Math.max(weight[i], 20 * multiplier[i]));
  }

  /** Writes each constraint's excess at the forecast's last simulation, its margin included. */
  void measure(Forecast forecast, double[] excess) {
    for (int i = 0; i < excess.length; i++) {
      excess[i] = constraints.get(i).excess(forecast) + constraints.get(i).margin();
    }
  }

  double multiplier(int i) {
    return multiplier[i];
  }

  double weight(int i) {
    return weight[i];
  }

  double ceiling(int i) {
    return ceiling[i];
  }

  double price(int i, double excess) {
    return Math.max(0, Math.min(ceiling[i], multiplier[i] + weight[i] * excess));
  }

  double term(int i, double excess) {
    return term(i, excess, price(i, excess));
  }

  /** The function whose maximum over the price is the constraint's term. */
  double term(int i, double excess, double price) {
    double change = price - multiplier[i];
    return price * excess - change * change / (2 * weight[i]);
  }

  double total(double[] excess) {
    double sum = 0;
    for (int i = 0; i < excess.length; i++) {
      sum += term(i, excess[i]);
    }
    return sum;
  }

  /** What an update of the multipliers would gain in the dual. */
  double dualGain(double[] excess) {
    double sum = 0;
    for (int i = 0; i < excess.length; i++) {
      double residual = residual(i, excess[i]);
      sum += weight[i] * residual * residual / 2;
    }
    return sum;
  }

  /** What the remaining excess or slack is worth in the cost's logarithm. */
  double error(double[] excess) {
    double sum = 0;
    for (int i = 0; i < excess.length; i++) {
      sum += Math.max(multiplier[i], price(i, excess[i])) * residual(i, excess[i]);
    }
    return sum;
  }

  /** Whether each constraint with a margin is within half of it, or has been given up. */
  boolean marginsHold(double[] excess) {
    for (int i = 0; i < excess.length; i++) {
      double margin = constraints.get(i).margin();
      if (margin > 0 && excess[i] > margin / 2 && price(i, excess[i]) < ceiling[i]) {
        return false;
      }
    }
    return true;
  }

  /** Takes the prices as multipliers, and adapts each constraint's weight. */
  void update(double[] excess, double tolerance) {
    for (int i = 0; i < excess.length; i++) {
      double residual = (price(i, excess[i]) - multiplier[i]) / weight[i];
      double margin = constraints.get(i).margin();
      multiplier[i] = price(i, excess[i]);
      boolean matters = multiplier[i] * Math.abs(residual) > tolerance / 4
          || margin > 0 && Math.abs(residual) > margin / 4;
      adapt(i, lastResidual[i] == 0 ? 0 : residual / lastResidual[i], matters);
      lastResidual[i] = residual;
    }
  }

  /**
   * A large weight speeds the multipliers up and slows the descent down, so it is kept as low as works.
   *
   * @param ratio this update's residual over the last one's
   */
  private void adapt(int i, double ratio, boolean matters) {
    if (matters && ratio > 0.5) {
      weight[i] = Math.min(LARGEST, GROWTH * weight[i]);
    } else if (matters && ratio < -0.4) {
      // A swing comes from too large a weight, or from one too small to outweigh a concave cost. So
      // the weight falls but its floor rises, which ends the swings either way.
      smallest[i] = Math.min(LARGEST, 2 * smallest[i]);
      weight[i] = Math.max(smallest[i], weight[i] / 2);
    } else if (ratio < 0.1) {
      weight[i] = Math.max(smallest[i], weight[i] / 2);
    }
  }

  /** Raises the weight at once where doses far exceed the people: the model means nothing out there. */
  void raiseForLargeExcess(double[] excess) {
    for (int i = 0; i < excess.length; i++) {
      if (excess[i] > LARGE_EXCESS && constraints.get(i).kind() == Constraint.Kind.PEOPLE) {
        weight[i] = Math.min(LARGEST, GROWTH * weight[i]);
      }
    }
  }

  private double residual(int i, double excess) {
    return Math.abs(price(i, excess) - multiplier[i]) / weight[i];
  }
}
