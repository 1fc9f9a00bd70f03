package org.vaxplan.strategy.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Days;
import org.vaxplan.model.text.Numbers;

/** What the user must be told about a course, whichever strategy led to it. */
final class CourseWarnings {
  private CourseWarnings() {}

  static List<String> of(Trajectory course, Outcomes outcomes) {
    return Stream.concat(overflow(course, outcomes).stream(), comeback(course).stream())
        .toList();
  }

  private static Optional<String> overflow(Trajectory course, Outcomes outcomes) {
    BitSet days = outcomes.icuOverflowDays();
    if (days.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of("Intensive care needs more than its "
        + Numbers.grouped(course.epidemic().scenario().icu().orElseThrow().beds(), 0) + " beds on "
        + Days.describe(days) + ": " + Numbers.grouped(outcomes.peakIcu().orElseThrow(), 1)
        + " at the peak, and " + Numbers.grouped(outcomes.icuOverflow().orElseThrow(), 1)
        + " bed-days too many in all.");
  }

  private static Optional<String> comeback(Trajectory course) {
    int day = course.eradicationDay().orElse(course.lastDay());
    double worst = course.epidemic().worstReproduction(course.state(day));
    if (worst <= 1) {
      return Optional.empty();
    }
    boolean later = worst > course.epidemic().reproduction(course.state(day));
    String figure =
        "R_eff is " + Numbers.grouped(worst, 2) + (later ? " with the contacts still to come" : "");
    return Optional.of(
        course.eradicationDay().isPresent()
            ? "The epidemic can return: vaccination ends with eradication on day " + day + ", but "
                + figure + "."
            : "The epidemic can return or keep growing after the last day: " + figure + ".");
  }
}
