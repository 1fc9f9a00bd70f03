package org.vaxplan.strategy;

import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.State;

/** A day as a strategy sees it. */
record DayView(State state, DoseAllocation whole) implements Today {
  @Override
  public double capacity() {
    return whole.capacity();
  }

  @Override
  public double eligible(int group) {
    return whole.eligible(group);
  }

  @Override
  public DoseAllocation allocation() {
    return whole.copy();
  }
}
