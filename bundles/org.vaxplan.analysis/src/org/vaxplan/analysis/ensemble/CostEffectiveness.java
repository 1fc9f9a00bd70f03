package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an ensemble's draws say of value for money. Each list has an entry for each strategy, in the
 * order given.
 *
 * @param values what a quality-adjusted life-year (QALY) may be worth, rising from 0
 * @param acceptability for each of those values, the share of the draws in which the strategy has the
 *     highest net benefit; a tie is split evenly
 * @param differences against the baseline in the same draw, in the first draws in which both completed
 */
public record CostEffectiveness(
    List<Double> values, List<List<Double>> acceptability, List<List<Difference>> differences) {
  /** The key of a run's cost. */
  public static final String COST = "cost";

  /** The key of the QALYs that it loses. */
  public static final String QALYS_LOST = "qalysLost";

  /** The values go up to three times the scenario's own, which is the one at this index. */
  public static final int OWN_VALUE = 20;

  /** More dots than this only hide each other. */
  private static final int MOST_DIFFERENCES = 500;

  /** Net costs within this share of each other tie: solvers with one plan differ by rounding. */
  private static final double TIE = 1e-9;

  /**
   * One draw's difference from the baseline.
   *
   * @param draw its place among the draws that are summed up, from 0
   * @param qalysGained negative if more are lost
   * @param extraCost negative if money is saved
   */
  public record Difference(int draw, double qalysGained, double extraCost) {}

  /**
   * @param costs by strategy and draw; NaN where the run failed
   * @param losses the QALYs lost, likewise
   */
  static CostEffectiveness of(double[][] costs, double[][] losses, int baseline, double qalyValue) {
    List<Double> values = IntStream.rangeClosed(0, 3 * OWN_VALUE)
        .mapToObj(step -> qalyValue * step / OWN_VALUE)
        .toList();
    List<double[]> shares =
        values.stream().map(value -> wins(costs, losses, value)).toList();
    List<List<Double>> acceptability = new ArrayList<>();
    List<List<Difference>> differences = new ArrayList<>();
    for (int s = 0; s < costs.length; s++) {
      int own = s;
      acceptability.add(shares.stream().map(each -> each[own]).toList());
      differences.add(IntStream.range(0, costs[own].length)
          .mapToObj(draw -> new Difference(
              draw,
              losses[baseline][draw] - losses[own][draw],
              costs[own][draw] - costs[baseline][draw]))
          .filter(difference -> Double.isFinite(difference.extraCost()))
          .limit(MOST_DIFFERENCES)
          .toList());
    }
    return new CostEffectiveness(values, acceptability, differences);
  }

  private static double[] wins(double[][] costs, double[][] losses, double value) {
    double[] wins = new double[costs.length];
    double[] net = new double[costs.length];
    int contested = 0;
    for (int draw = 0; draw < costs[0].length; draw++) {
      double least = Double.POSITIVE_INFINITY;
      for (int s = 0; s < net.length; s++) {
        net[s] = costs[s][draw] + value * losses[s][draw];
        least = net[s] < least ? net[s] : least;
      }
      double bar = least + TIE * Math.abs(least);
      int level = 0;
      for (double each : net) {
        level += each <= bar ? 1 : 0;
      }
      for (int s = 0; s < net.length; s++) {
        wins[s] += net[s] <= bar ? 1.0 / level : 0;
      }
      contested += level > 0 ? 1 : 0;
    }
    int draws = Math.max(1, contested);
    return Arrays.stream(wins).map(count -> count / draws).toArray();
  }
}
