package org.vaxplan.model.kernel;

import java.util.Arrays;
import org.vaxplan.model.State;

/** Turns a {@link State} into the arrays that {@link Dynamics} works on. */
public final class StateArrays {
  private StateArrays() {}

  /** The state in a layout that has its stages and statuses. */
  public static double[] of(State state, StateLayout layout) {
    double[] x = Arrays.copyOf(dosesBefore(state.day(), state, layout.doses()), layout.width());
    DoseIndex index = layout.doses();
    for (Block block : layout.blocks()) {
      for (int k = 0; k < layout.groups(); k++) {
        x[layout.offset(block) + k] = state.people(block.stage(), block.status(), k);
      }
    }
    for (int c = 0; layout.listsVaccines() && c < index.columns(); c++) {
      int kind = c / index.groups();
      x[layout.waiting() + c] =
          state.dosesWaiting(index.vaccine(kind), index.dose(kind), c % index.groups());
    }
    x[x.length - 1] = state.intensiveCare();
    return x;
  }

  /** The doses that had been given before a day, which is the state's or an earlier one. */
  public static double[] dosesBefore(int day, State state, DoseIndex index) {
    double[] doses = new double[index.columns()];
    for (int c = 0; c < doses.length; c++) {
      int kind = c / index.groups();
      doses[c] =
          state.dosesGivenBefore(day, index.vaccine(kind), index.dose(kind), c % index.groups());
    }
    return doses;
  }
}
