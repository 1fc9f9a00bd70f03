package org.vaxplan.workbench.views;

import java.util.List;
import org.vaxplan.model.Scenario;

/**
 * The runs of the ticked strategies, all on one scenario. Immutable, so another thread may read it.
 *
 * @noimplement Later releases may add methods.
 * @since 1.1
 */
public interface ComparisonResults {
  /** What the strategies were run on. It lags behind the edits until a run on them has ended. */
  Scenario scenario();

  /** The runs that reached the last day, in the table's order. */
  List<StrategyResult> runs();
}
