package org.vaxplan.model;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The doses that an uncertain number applies to.
 *
 * @param vaccine the vaccine's name or, for a number that outcomes have, the outcome's; if absent, all
 * @param dose the dose's number in its course, counted from 1; if absent, all doses
 */
public record DoseChoice(Optional<String> vaccine, OptionalInt dose) {
  /** Every dose of every vaccine. */
  public static final DoseChoice ALL = new DoseChoice(Optional.empty(), OptionalInt.empty());

  /** Checks the range. */
  public DoseChoice {
    dose.ifPresent(number -> Check.between("dose", number, 1, Vaccine.MAX_DOSES));
  }

  /** Whether it applies to a vaccine, whose name may be given in any letter case. */
  public boolean covers(Vaccine product) {
    return vaccine.map(product.name()::equalsIgnoreCase).orElse(true);
  }

  /** Whether it applies to a vaccine's dose, indexed from 0. */
  public boolean covers(Vaccine product, int index) {
    return covers(product) && dose.orElse(index + 1) == index + 1;
  }

  /** Whether it applies to an outcome, whose name may be given in any letter case. */
  public boolean coversOutcome(String name) {
    return vaccine.map(name::equalsIgnoreCase).orElse(true);
  }

  /** Whether some dose is in both. */
  boolean overlaps(DoseChoice other) {
    return (vaccine.isEmpty()
            || other.vaccine.map(vaccine.get()::equalsIgnoreCase).orElse(true))
        && (dose.isEmpty() || other.dose.isEmpty() || dose.equals(other.dose));
  }
}
