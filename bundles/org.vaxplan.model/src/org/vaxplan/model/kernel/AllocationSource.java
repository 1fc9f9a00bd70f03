package org.vaxplan.model.kernel;

import org.vaxplan.model.DoseAllocation;

/** A strategy's fresh allocation, as a source that a rule or a queue can draw on. */
public record AllocationSource(DoseAllocation allocation, DoseIndex index, double[] given)
    implements DoseSource {
  /** Nothing must have been given from the allocation yet. */
  public AllocationSource(DoseAllocation allocation, DoseIndex index) {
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
  public void fit(int kind, int[] groups, double[] doses) {
    double[] all = new double[index.groups()];
    for (int i = 0; i < groups.length; i++) {
      all[groups[i]] = doses[i];
    }
    all = allocation.possible(index.vaccine(kind), index.dose(kind), all);
    for (int i = 0; i < groups.length; i++) {
      doses[i] = all[groups[i]];
    }
  }

  @Override
  public void give(int kind, int[] groups, double[] doses) {
    if (groups.length > 1) {
      fit(kind, groups, doses);
    }
    for (int i = 0; i < groups.length; i++) {
      doses[i] = allocation.give(index.vaccine(kind), index.dose(kind), groups[i], doses[i]);
      given[kind * index.groups() + groups[i]] += doses[i];
    }
  }
}
