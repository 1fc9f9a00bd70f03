package org.vaxplan.strategy;

import org.vaxplan.model.State;

/** A day as a strategy sees it. */
record DayView(State state, double capacity, double[] people) implements Today {
  @Override
  public double eligible(int group) {
    return people[group];
  }
}
