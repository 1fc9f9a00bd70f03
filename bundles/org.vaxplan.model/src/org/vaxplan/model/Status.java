package org.vaxplan.model;

/**
 * What vaccination has done for a person. It changes when a dose takes effect, not when it is given.
 *
 * @param vaccine the index of the vaccine; -1 without a dose
 * @param dose the index, from 0, of the last dose that has taken effect; -1 without a dose
 * @param effect what is left of that dose's protection
 */
public record Status(int vaccine, int dose, Status.Effect effect) {
  /** No dose has taken effect. */
  public static final Status NO_DOSE = new Status(-1, -1, Effect.NONE);

  /** How well a person is protected; later releases may add cases. */
  public enum Effect {
    /** No dose has taken effect. */
    NONE,
    /** The dose works, but the person can still be infected. */
    PARTIAL,
    /** An all-or-nothing dose has made the person immune. */
    FULL,
    /** The protection has worn off. */
    WANED
  }

  /** Whether a dose has taken effect, even if it has since worn off. */
  public boolean isDosed() {
    return effect != Effect.NONE;
  }
}
