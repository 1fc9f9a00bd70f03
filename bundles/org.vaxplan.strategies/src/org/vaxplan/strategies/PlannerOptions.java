package org.vaxplan.strategies;

import java.util.Arrays;
import java.util.Locale;
import org.vaxplan.model.Epidemic;
import org.vaxplan.solver.LaterDoses;
import org.vaxplan.solver.Planner;
import org.vaxplan.strategy.Option;
import org.vaxplan.strategy.RunContext;

/** The options that {@code optimal} and {@code mpc} share. */
final class PlannerOptions {
  static final Option<String> LATER_DOSES = Option.choice(
          "laterDoses",
          "Whether it is free to delay second doses and boosters, or must give them when they are due.",
          Arrays.stream(LaterDoses.values()).map(LaterDoses::key).toList())
      .withDefault(LaterDoses.FREE.key());

  static final Option<Boolean> HOLD_BACK = Option.flag(
          "holdBack",
          "Whether it may leave doses in store for a better day. If not, it keeps back only those for promised later doses.")
      .withDefault(true);

  private PlannerOptions() {}

  static LaterDoses laterDoses(RunContext context) {
    return LaterDoses.valueOf(context.get(LATER_DOSES).toUpperCase(Locale.ROOT));
  }

  static Planner planner(RunContext context, Epidemic epidemic) {
    return Planner.of(epidemic)
        .withLaterDoses(laterDoses(context))
        .withHoldBack(context.get(HOLD_BACK));
  }
}
