package org.vaxplan.model.kernel;

import org.vaxplan.model.Compartment;
import org.vaxplan.model.Stage;
import org.vaxplan.model.Status;

/**
 * The people of one stage and one status. In a state it is one number for each group.
 *
 * @param stage how far they are in the disease
 * @param status what vaccination has done for them
 */
public record Block(Stage stage, Status status) {
  /** A number that tells blocks apart, and sorts them by stage and then by status. */
  int code() {
    return stage.ordinal() << 24
        | (status.vaccine() + 1) << 16
        | (status.dose() + 1) << 8
        | status.effect().ordinal();
  }

  /** Whether its people count in a compartment. The exposed and the dying count in none. */
  public boolean isIn(Compartment compartment) {
    boolean immune = stage == Stage.SUSCEPTIBLE && status.effect() == Status.Effect.FULL;
    return switch (compartment) {
      case SUSCEPTIBLE -> stage == Stage.SUSCEPTIBLE && !status.isDosed();
      case VACCINATED -> stage == Stage.SUSCEPTIBLE && status.isDosed() && !immune;
      case INFECTED -> stage == Stage.INFECTIOUS;
      case RECOVERED -> stage == Stage.RECOVERED || immune;
      case DECEASED -> stage == Stage.DECEASED;
    };
  }
}
