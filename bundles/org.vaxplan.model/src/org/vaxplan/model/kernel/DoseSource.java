package org.vaxplan.model.kernel;

import org.vaxplan.model.DoseAllocation;

/** What can still be given on one day, by kind of dose as {@link DoseIndex} numbers them. */
public interface DoseSource {
  /** The order of the doses. */
  DoseIndex index();

  /** The doses of any kind that can still be given. */
  double capacity();

  /** A vaccine's doses in store. */
  double inStore(int vaccine);

  /** The people of a group who may have one kind of dose. */
  double eligible(int kind, int group);

  /** The day's doses so far, by column; the array is reused. */
  double[] given();

  /** Gives as many of these doses as are possible, and returns how many. */
  double give(int kind, int group, double doses);

  /** A view of a strategy's fresh allocation. */
  static DoseSource of(DoseAllocation allocation, DoseIndex index) {
    double[] given = new double[index.columns()];
    return new DoseSource() {
      @Override
      public DoseIndex index() {
        return index;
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
      public double[] given() {
        return given;
      }

      @Override
      public double give(int kind, int group, double doses) {
        double possible = allocation.give(index.vaccine(kind), index.dose(kind), group, doses);
        given[kind * index.groups() + group] += possible;
        return possible;
      }
    };
  }
}
