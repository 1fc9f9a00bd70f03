package org.vaxplan.solver.kernel;

/** Lowers the merit step by step, while the solver sets the prices of the constraints. */
interface Descent {
  /** Takes some steps, and returns by how much the merit fell. */
  double steps(int count);

  /** Updates the multipliers at the current doses. */
  void updateMultipliers(double tolerance);

  /** The current doses; the array is reused. */
  double[][] doses();

  /** Each constraint's excess at the current doses. */
  double[] excess();

  /** The merit at the current doses. */
  double value();

  /** The length of the steps, as a start for the next problem. */
  double length();

  /** Whether the last steps' small fall says little about how near the minimum is. */
  boolean isInconclusive();
}
