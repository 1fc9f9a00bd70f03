package org.vaxplan.workbench.views;

import org.eclipse.swt.widgets.Composite;

/**
 * A plugin's view of the comparison. The workbench makes one for each open scenario, when its tab is
 * first shown, and calls it on the display's thread. If a method throws, the tab shows the fault.
 *
 * <p>Methods that later releases add will have defaults.
 *
 * @since 1.1
 */
public interface ResultsView {
  /** Makes the controls. The parent has a fill layout, and is disposed when the view ends. */
  void create(Composite parent);

  /** Shows results: after {@link #create}, and again after they change. It must return quickly. */
  void show(ComparisonResults results);
}
