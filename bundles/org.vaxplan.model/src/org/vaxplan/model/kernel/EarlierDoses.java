package org.vaxplan.model.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;

/** Lets the doses from before day 0 take effect and wane among the people of day 0, as if they had been given on their days. */
public final class EarlierDoses {
  private EarlierDoses() {}

  /**
   * The running totals of the doses on the days before day 0, as far back as they matter, and then the state of day 0.
   *
   * @param undosed the state of day 0 without those doses
   */
  public static double[][] history(Scenario scenario, Dynamics dynamics, double[] undosed) {
    Vaccination supply = scenario.vaccination();
    List<GivenDoses> given =
        supply.given().stream().sorted(Comparator.comparingInt(GivenDoses::day)).toList();
    DoseIndex index = dynamics.layout().doses();
    int days = given.isEmpty() ? 0 : -given.get(0).day();
    double[][] states = new double[days + 1][];
    double[] work = dynamics.newWork();
    double[] x = undosed;
    int next = 0;
    for (int t = 0; t < days; t++) {
      double[] doses = new double[index.columns()];
      for (; next < given.size() && given.get(next).day() == t - days; next++) {
        GivenDoses each = given.get(next);
        doses[index.column(supply.vaccineOf(each), each.dose() - 1, scenario.stratumOf(each))] +=
            each.doses();
      }
      double[] after = x.clone();
      dynamics.wane(after);
      dynamics.vaccinate(x, states, t, doses, work, after);
      states[t] = Arrays.copyOf(x, index.columns());
      x = after;
    }
    states[days] = x;
    return Arrays.copyOfRange(states, Math.max(0, days - dynamics.rules().memory() - 1), days + 1);
  }
}
