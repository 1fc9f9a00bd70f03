package org.vaxplan.model;

import java.util.Objects;
import java.util.stream.IntStream;
import org.vaxplan.model.kernel.Availability;
import org.vaxplan.model.kernel.DoseIndex;

/**
 * One day's doses while they are being handed out. It knows who may have which dose, what is in
 * store and how much capacity is left, and gives no dose beyond that. Indices are those of {@link
 * Doses}. Not thread-safe.
 */
public final class DoseAllocation {
  private final Availability left;
  private final DoseIndex index;

  DoseAllocation(Availability left) {
    this.left = left;
    this.index = left.index();
  }

  /** The doses of any kind that can still be given today. */
  public double capacity() {
    return left.capacity();
  }

  /** A vaccine's doses that are delivered and not yet given; infinite if it has no deliveries. */
  public double inStore(int vaccine) {
    return left.inStore(vaccine);
  }

  /**
   * The people of a group who may still have this dose today, whatever the store, the capacity and its daily reach.
   * The same people wait for the first dose of every vaccine that is open to them.
   */
  public double eligible(int vaccine, int dose, int group) {
    return left.eligible(index.kind(vaccine, dose), Objects.checkIndex(group, index.groups()));
  }

  /** The most doses of all kinds that a group could still have today, if it alone drew on the stores. */
  public double eligible(int group) {
    return left.eligible(Objects.checkIndex(group, index.groups()));
  }

  /**
   * Gives as many of these doses as the people, the store and the capacity allow.
   *
   * @return the doses given
   */
  public double give(int vaccine, int dose, int group, double doses) {
    if (!(doses >= 0)) {
      throw new IllegalArgumentException(doses + " doses for group " + group);
    }
    return left.give(index.kind(vaccine, dose), Objects.checkIndex(group, index.groups()), doses);
  }

  /**
   * Gives a whole request. It is cut to the people, then scaled down to each store, and then to the
   * capacity.
   */
  public void give(Doses request) {
    left.giveByKind(request.values());
  }

  /**
   * The part of some doses of one kind that could still be given today; it gives none. Groups that share a limit,
   * such as the store, are cut by the same factor.
   *
   * @param doses one number for each group
   */
  public double[] possible(int vaccine, int dose, double[] doses) {
    if (doses.length != index.groups()) {
      throw new IllegalArgumentException(doses.length + " doses instead of " + index.groups());
    }
    double[] cut = doses.clone();
    left.fit(index.kind(vaccine, dose), IntStream.range(0, cut.length).toArray(), cut);
    return cut;
  }

  /** The doses given so far. */
  public Doses doses() {
    return new Doses(index, left.given().clone());
  }

  /** An independent copy. */
  public DoseAllocation copy() {
    return new DoseAllocation(left.copy());
  }

  /** A copy with another capacity. */
  public DoseAllocation withCapacity(double doses) {
    return new DoseAllocation(left.withCapacity(doses));
  }

  /** A copy with the capacity, the stores and the later doses due that another allocation has. */
  public DoseAllocation withSupplyOf(DoseAllocation other) {
    return new DoseAllocation(left.withSupplyOf(other.left));
  }
}
