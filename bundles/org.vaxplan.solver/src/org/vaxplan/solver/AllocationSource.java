package org.vaxplan.solver;

import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseSource;

/** A strategy's fresh allocation, as a source that a queue can draw on. */
record AllocationSource(DoseAllocation allocation, DoseIndex index, double[] given)
    implements DoseSource {
  AllocationSource(DoseAllocation allocation, DoseIndex index) {
    this(allocation, index, new double[index.columns()]);
  }

  @Override
  public double capacity() {
    return allocation.capacity();
  }

  @Override
  public double inStore(int vaccine) {
    return allocation.inStore(vaccine);
  }

  @Override
  public double eligible(int kind, int group) {
    return allocation.eligible(index.vaccine(kind), index.dose(kind), group);
  }

  @Override
  public double give(int kind, int group, double doses) {
    double possible = allocation.give(index.vaccine(kind), index.dose(kind), group, doses);
    given[kind * index.groups() + group] += possible;
    return possible;
  }
}
