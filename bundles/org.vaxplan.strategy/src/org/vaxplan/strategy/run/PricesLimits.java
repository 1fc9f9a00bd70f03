package org.vaxplan.strategy.run;

import java.util.List;
import java.util.function.Supplier;
import org.vaxplan.model.LimitWorth;

/** A controller that can tell what is worth changing. */
public interface PricesLimits {
  /** The limits that bind its plan, from the one most worth raising down. They are worked out when they are first asked for. */
  Supplier<List<LimitWorth>> worthChanging();
}
