package org.vaxplan.workbench;

/** The stack of tabs in which a view first appears. */
enum ViewPlace {
  /** Top left, narrow. */
  FORM,
  /** Bottom left, narrow. */
  STRATEGIES,
  /** Top right, low. */
  TABLE,

  /** The large stack. */
  MAIN
}
