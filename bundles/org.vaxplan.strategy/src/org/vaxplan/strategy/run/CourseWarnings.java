package org.vaxplan.strategy.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/** What the user must be told about a course, whichever strategy led to it. */
final class CourseWarnings {
  /** From this share on, the later deaths are a large part. */
  private static final double LARGE_SHARE = 0.1;

  private static final double FEWEST_LATER_DEATHS = 0.5;

  private CourseWarnings() {}

  static List<Message> of(Trajectory course, Outcomes outcomes) {
    Stream<Message> overflows = IntStream.range(0, outcomes.names().size())
        .boxed()
        .flatMap(outcome -> overflow(course, outcomes, outcome).stream())
        .map(text -> Message.of(Harm.BROKEN_LIMIT, text));
    return Stream.concat(
            overflows,
            Stream.of(comeback(course), later(course, outcomes))
                .flatMap(Optional::stream)
                .map(Message::of))
        .toList();
  }

  private static Optional<String> later(Trajectory course, Outcomes outcomes) {
    double later = outcomes.laterDeaths();
    double share = later / (outcomes.deaths() + later);
    if (later < FEWEST_LATER_DEATHS || share < LARGE_SHARE) {
      return Optional.empty();
    }
    return Optional.of(
        "Of the deaths from the start of vaccination on, " + Numbers.grouped(100 * share, 0)
            + "% (" + Numbers.grouped(later, 1) + ") come in the "
            + Numbers.count(course.epidemic().scenario().laterDays(), "day")
            + " after the last day, when no more doses are given. Compare by all deaths, or raise the scenario's days to plan for that time too. If only these days matter, as for one season, set the scenario's laterDays to 0.");
  }

  private static Optional<String> overflow(Trajectory course, Outcomes outcomes, int o) {
    BitSet days = outcomes.overflowDays(o);
    if (days.isEmpty()) {
      return Optional.empty();
    }
    HealthOutcome outcome = course.epidemic().scenario().allOutcomes().get(o);
    String subject = outcome.name().equals(HealthOutcome.ICU)
        ? "Intensive care"
        : "The outcome \"" + outcome.name() + "\"";
    return Optional.of(subject + " needs more than its "
        + Numbers.grouped(outcome.beds().orElseThrow(), 0) + " beds on "
        + Days.describe(days) + ": " + Numbers.grouped(outcomes.peak(o), 1)
        + " at the peak, and " + Numbers.grouped(outcomes.overflow(o).orElseThrow(), 1)
        + " bed-days too many in all.");
  }

  private static Optional<String> comeback(Trajectory course) {
    int day = course.stopDay().orElse(course.lastDay());
    double worst = course.epidemic().worstReproduction(course.state(day));
    if (worst <= 1) {
      return Optional.empty();
    }
    boolean later = worst > course.epidemic().reproduction(course.state(day));
    String figure = "each case would infect " + Numbers.grouped(worst, 2) + " others (R_eff)"
        + (later ? " with the contacts still to come" : "");
    return Optional.of(
        course.stopDay().isPresent()
            ? "The epidemic can return: vaccination ends with eradication on day " + day + ", but "
                + figure + "."
            : "The epidemic can return or keep growing after the last day: " + figure + ".");
  }
}
