package org.vaxplan.workbench.views;

import java.util.List;
import org.eclipse.swt.graphics.RGB;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;

/**
 * One strategy's run. Immutable.
 *
 * @noimplement Later releases may add methods.
 * @since 1.1
 */
public interface StrategyResult {
  /** The strategy with its options, as in {@code mpc:horizon=30}. */
  String strategy();

  /** Every day's state and doses. */
  Trajectory course();

  /** The course in a few numbers. */
  Outcomes outcomes();

  /** Whole sentences that the user should read before trusting the run. */
  List<String> warnings();

  /** The strategy's colour in the workbench's charts. */
  RGB colour();
}
