package org.vaxplan.model;

import java.util.Optional;
import org.vaxplan.model.keys.ContactChangeKeys;

/**
 * A change in how people mix. It holds until the next change, and changes do not compound.
 *
 * @param day the first day on which it holds
 * @param factor multiplies the contact matrix
 * @param contacts a matrix in place of the scenario's, as for closed schools
 */
public record ContactChange(int day, double factor, Optional<ContactMatrix> contacts) {
  /** Checks the ranges. */
  public ContactChange {
    ContactChangeKeys.DAY.check(day);
    ContactChangeKeys.FACTOR.check(factor);
  }

  /** A factor on the scenario's own matrix. */
  public ContactChange(int day, double factor) {
    this(day, factor, Optional.empty());
  }

  /** A copy with another factor. */
  public ContactChange withFactor(double value) {
    return new ContactChange(day, value, contacts);
  }
}
