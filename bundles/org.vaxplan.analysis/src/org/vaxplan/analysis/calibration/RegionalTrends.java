package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.vaxplan.model.InvalidInputException;

/**
 * How each region differs from the nation: by a factor on its infected people of day 0, and by one on its
 * transmission that changes in steps. The steps' logarithms are autoregressive around 0, so a region whose counts
 * are small follows the nation. Its parameters are, region by region, the first factor and then the steps.
 *
 * @param first the index of its first parameter
 * @param regions the number of regions; 0 if no stream tells them apart
 * @param days the first day of each step, from day 0. The last lies after the reports
 */
record RegionalTrends(int first, int regions, List<Integer> days) {
  /** Each region needs about ten simulations for a Jacobian, and each of those grows with the regions. */
  static final int MOST_REGIONS = 120;

  /** The standard deviations of the logarithms of the two factors. */
  private static final double INFECTED_SPREAD = 1;

  private static final double SPREAD = 0.12;

  /** The days in which a region's difference from the nation fades to 1/e of it. */
  private static final double MEMORY_DAYS = 21;

  private static final int STEP_DAYS = 14;

  /** Each step is longer than the next by this factor, since the distant past matters less. */
  private static final double LENGTHENING = 1.2;

  /**
   * @param contactDays the first days of the nation's steps, in order
   * @throws InvalidInputException if there are too many regions
   */
  static RegionalTrends of(FitProblem problem, int first, List<Integer> contactDays) {
    int regions = problem.start().regions().size();
    if (!problem.isRegional() || contactDays.size() < 2) {
      return new RegionalTrends(first, 0, List.of());
    }
    if (regions > MOST_REGIONS) {
      throw new InvalidInputException(
          "regions",
          "a fit tells at most " + MOST_REGIONS + " regions apart, and the scenario has " + regions
              + ". Use larger regions, or tables for the whole nation.");
    }
    int ahead = contactDays.get(contactDays.size() - 1);
    TreeSet<Integer> days = new TreeSet<>(List.of(0, ahead));
    double length = STEP_DAYS;
    for (double day = ahead - 1.5 * STEP_DAYS; day > length / 2; day -= length) {
      days.add((int) day);
      length *= LENGTHENING;
    }
    return new RegionalTrends(first, regions, List.copyOf(days));
  }

  /** The index after that of its last parameter. */
  int end() {
    return infected(regions);
  }

  /** The index of a region's factor on its infected people. */
  int infected(int region) {
    return first + region * (1 + days.size());
  }

  /** The index of one of its steps. */
  int step(int region, int step) {
    return infected(region) + 1 + step;
  }

  /** The first day on which one of its parameters acts. */
  int dayOf(int parameter) {
    return days.get(Math.max(0, (parameter - first) % (1 + days.size()) - 1));
  }

  List<Prior.Term> prior() {
    List<Prior.Term> terms = new ArrayList<>();
    for (int region = 0; region < regions; region++) {
      terms.add(Prior.Term.around(infected(region), INFECTED_SPREAD));
      terms.add(Prior.Term.around(step(region, 0), SPREAD));
      for (int j = 1; j < days.size(); j++) {
        double kept = Math.exp((days.get(j - 1) - days.get(j)) / MEMORY_DAYS);
        double[] weights = new double[step(region, j) + 1];
        weights[step(region, j)] = 1;
        weights[step(region, j - 1)] = -kept;
        terms.add(new Prior.Term(weights, 0, SPREAD * SPREAD * (1 - kept * kept)));
      }
    }
    return terms;
  }
}
