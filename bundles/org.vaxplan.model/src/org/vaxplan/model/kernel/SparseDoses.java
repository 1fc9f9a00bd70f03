package org.vaxplan.model.kernel;

import java.util.function.BiConsumer;

/** Spares the work on groups without doses. With hundreds of regions, most have none of a kind on a given day. */
final class SparseDoses {
  private static final int FEW = 8;

  private SparseDoses() {}

  /** Runs an action that cuts doses in place, on those groups alone that have any. */
  static void cut(int[] groups, double[] doses, BiConsumer<int[], double[]> action) {
    int count = 0;
    for (int i = 0; groups.length > FEW && i < doses.length; i++) {
      count += doses[i] > 0 ? 1 : 0;
    }
    if (groups.length <= FEW || count == groups.length) {
      action.accept(groups, doses);
      return;
    }
    int[] some = new int[count];
    double[] theirs = new double[count];
    for (int i = 0, j = 0; j < count; i++) {
      if (doses[i] > 0) {
        some[j] = groups[i];
        theirs[j++] = doses[i];
      }
    }
    action.accept(some, theirs);
    for (int i = 0, j = 0; j < count; i++) {
      if (doses[i] > 0) {
        doses[i] = theirs[j++];
      }
    }
  }
}
