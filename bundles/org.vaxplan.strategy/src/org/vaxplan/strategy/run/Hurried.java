package org.vaxplan.strategy.run;

/** A run's context that can ask the planners for a short search, as when only their first decision is wanted, many times over. */
public interface Hurried {
  /** Whether a short search will do. */
  boolean isHurried();
}
