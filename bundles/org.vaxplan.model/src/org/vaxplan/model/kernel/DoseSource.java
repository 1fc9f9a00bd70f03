package org.vaxplan.model.kernel;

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

  /**
   * Cuts doses of one kind to what can be given, in place. Groups that share a limit are cut by the same factor.
   *
   * @param doses one for each of the groups
   */
  void fit(int kind, int[] groups, double[] doses);

  /** Gives as many of these doses as are possible, and leaves those numbers in the array. */
  void give(int kind, int[] groups, double[] doses);

  /** Gives as many of one group's doses as are possible, and returns how many. */
  default double give(int kind, int group, double doses) {
    double[] one = {doses};
    give(kind, new int[] {group}, one);
    return one[0];
  }
}
