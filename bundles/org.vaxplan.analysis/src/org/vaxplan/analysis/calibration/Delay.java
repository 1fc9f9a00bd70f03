package org.vaxplan.analysis.calibration;

/**
 * A wait through a chain of equal parts, as the model's outcomes and deaths have it.
 *
 * @param days the mean; 0 for no wait
 * @param stages the parts. The more there are, the less the wait varies
 */
record Delay(double days, int stages) {

  /**
   * What leaves the chain on each day.
   *
   * @param before what had entered it on each day before day 0
   */
  double[] applied(double[] entering, double before) {
    // A step of a whole day cannot empty a part more than once.
    int parts = (int) Math.min(stages, days);
    double share = parts / days;
    double[] flow = entering.clone();
    for (int part = 0; part < parts; part++) {
      double waiting = before / share;
      for (int day = 0; day < flow.length; day++) {
        double leaving = share * waiting;
        waiting += flow[day] - leaving;
        flow[day] = leaving;
      }
    }
    return flow;
  }

  /** Whether it can be made shorter. */
  boolean isFlexible() {
    return days > stages;
  }

  /** A copy whose days beyond the least possible are multiplied. */
  Delay stretched(double factor) {
    return new Delay(stages + (days - stages) * factor, stages);
  }
}
