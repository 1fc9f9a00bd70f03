package org.vaxplan.strategy.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.vaxplan.model.LimitWorth;
import org.vaxplan.model.Outcomes;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.Announcement;

/** What came of trying one strategy. */
public sealed interface Run {
  /** The strategy with its options, as typed. */
  String strategy();

  /** Wall-clock time. */
  double seconds();

  /**
   * A run that reached the last day.
   *
   * @param strategy the strategy with its options, as typed
   * @param course every day's state and delivered doses
   * @param outcomes the course in a few numbers
   * @param bounds the guarantees that the strategy gave
   * @param rankedWarnings whole sentences for the user
   * @param seconds wall-clock time
   * @param deadline the days within which the strategy aimed to eradicate
   * @param announcement its plan as phases
   * @param worthChanging the limits that bind a planner's plan, worked out on first use
   */
  record Completed(
      String strategy,
      Trajectory course,
      Outcomes outcomes,
      Bounds bounds,
      List<Message> rankedWarnings,
      double seconds,
      OptionalInt deadline,
      Optional<Announcement> announcement,
      Supplier<List<LimitWorth>> worthChanging)
      implements Run {

    /** Puts the warnings in the order of harm. */
    public Completed {
      rankedWarnings = Harm.ordered(rankedWarnings);
    }

    /** A run that knows nothing of its limits' worth. */
    public Completed(
        String strategy,
        Trajectory course,
        Outcomes outcomes,
        Bounds bounds,
        List<Message> rankedWarnings,
        double seconds,
        OptionalInt deadline,
        Optional<Announcement> announcement) {
      this(
          strategy,
          course,
          outcomes,
          bounds,
          rankedWarnings,
          seconds,
          deadline,
          announcement,
          List::of);
    }

    /** A run with no deadline and no phases. */
    public Completed(
        String strategy,
        Trajectory course,
        Outcomes outcomes,
        Bounds bounds,
        List<String> warnings,
        double seconds) {
      this(
          strategy,
          course,
          outcomes,
          bounds,
          warnings.stream().map(Message::of).toList(),
          seconds,
          OptionalInt.empty(),
          Optional.empty());
    }

    /** Whether it had a deadline, and did not eradicate the disease by then. */
    public boolean missesDeadline() {
      return deadline.isPresent()
          && outcomes.eradicationDays().orElse(Integer.MAX_VALUE) > deadline.getAsInt();
    }

    /** The warnings as text, in the order of harm. */
    public List<String> warnings() {
      return rankedWarnings.stream().map(Message::toString).toList();
    }

    /** What it misses of {@code deadline}, {@code beds} and {@code overdue}, which stands for the longest gaps. */
    public List<String> misses() {
      List<String> misses = new ArrayList<>();
      if (missesDeadline()) {
        misses.add("deadline");
      }
      if (outcomes.icuOverflow().orElse(0) > 0) {
        misses.add("beds");
      }
      if (course.overdue() > 0) {
        misses.add("overdue");
      }
      return misses;
    }
    /** The guarantee on the first day of vaccination, unless there was none or it was withdrawn. */
    public OptionalDouble deathBound() {
      return bounds.first();
    }
  }

  /**
   * A run that the strategy's own fault ended.
   *
   * @param strategy the strategy with its options, as typed
   * @param error a sentence with the strategy's id, the day and the fault
   * @param seconds wall-clock time
   * @param advice how the user may avoid the fault; often empty
   */
  record Failed(String strategy, String error, double seconds, Message advice) implements Run {
    /** A failure that no setting cures. */
    public Failed(String strategy, String error, double seconds) {
      this(strategy, error, seconds, Message.EMPTY);
    }

    /** The error, and then the advice. */
    public Message message() {
      return Message.join(" ", advice.isEmpty() ? List.of(error) : List.of(error, advice));
    }
  }
}
