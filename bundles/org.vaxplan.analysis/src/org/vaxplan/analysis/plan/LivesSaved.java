package org.vaxplan.analysis.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.RunSetup;

/**
 * A plan's lead over a simple alternative that has the same supply and keeps the same limits. It counts
 * the deaths from today on, the later ones included.
 *
 * @param against the alternative
 * @param bestFit the lives saved in the scenario that was planned for
 * @param otherwise the deaths to come under the alternative, in that scenario
 * @param interval the lives saved by the same doses in the draws of a fit, if there is one
 */
public record LivesSaved(
    Alternative against, double bestFit, double otherwise, Optional<Interval> interval) {
  /** Below this share of the deaths to come, a gain is smaller than the model's errors. */
  private static final double LEAST_SHARE = 0.01;

  /** What could be done in place of the plan. */
  public enum Alternative {
    /** The rule of that name. */
    OLDEST_FIRST("oldest-first", "vaccinating the oldest first"),
    /** New courses are shared among the groups as in the last days on record. */
    AS_NOW("as-now", "carrying on as now");

    private final String key;
    private final String phrase;

    Alternative(String key, String phrase) {
      this.key = key;
      this.phrase = phrase;
    }

    /** Its name in JSON. */
    public String key() {
      return key;
    }

    /** Its name in a sentence. */
    public String phrase() {
      return phrase;
    }
  }

  /**
   * An alternative with its doses.
   *
   * @param alternative which one it is
   * @param course its course from today on
   */
  public record Rival(Alternative alternative, Trajectory course) {}

  /** Compares a plan with each rival, in the scenario that was planned for. */
  public static List<LivesSaved> of(Trajectory plan, List<Rival> rivals) {
    double deaths = plan.deathsFrom(plan.firstDay());
    return rivals.stream()
        .map(rival -> {
          double otherwise = rival.course().deathsFrom(plan.firstDay());
          return new LivesSaved(
              rival.alternative(), otherwise - deaths, otherwise, Optional.empty());
        })
        .toList();
  }

  /**
   * The same with intervals. In a draw all keep their doses, so the interval shows what it costs
   * to have planned for the wrong epidemic.
   *
   * @param draws how many there are; 0 for no interval
   * @param draw the world from today on in one of them
   */
  public static List<LivesSaved> of(
      Trajectory plan,
      List<Rival> rivals,
      int draws,
      IntFunction<RunSetup> draw,
      int threads,
      Monitor monitor) {
    List<double[]> gains = Parallel.map(
            IntStream.range(0, rivals.isEmpty() ? 0 : draws).boxed().toList(),
            threads,
            monitor,
            (index, own) -> {
              Optional<double[]> lives = inDraw(plan, rivals, draw.apply(index));
              own.progress(1);
              return lives;
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
    List<LivesSaved> fitted = of(plan, rivals);
    return gains.isEmpty()
        ? fitted
        : IntStream.range(0, rivals.size())
            .mapToObj(r -> fitted
                .get(r)
                .within(gains.stream().mapToDouble(lives -> lives[r]).toArray()))
            .toList();
  }

  /** The figure to quote: the median of the draws, or else the {@link #bestFit}. */
  public double lives() {
    return interval.map(Interval::median).orElse(bestFit);
  }

  /** Whether the two differ by under one life, or by under 1% of the deaths to come. */
  public boolean isTooSmallToMatter() {
    return Math.abs(lives()) < Math.max(1, LEAST_SHARE * otherwise);
  }

  /** The figure with its interval, and what to make of it. */
  public String sentence() {
    String opening = "Against " + against.phrase + ", the ";
    if (isTooSmallToMatter()) {
      return opening + "gain is too small to matter: "
          + (Math.round(lives()) < 0 ? "a loss of " : "") + amount() + ", of about "
          + Numbers.roughly(otherwise) + " deaths to come. Either will do.";
    }
    if (lives() < 0) {
      return opening + "plan costs about " + amount() + ".";
    }
    return opening + "plan saves about " + amount() + "."
        + (interval.filter(ends -> ends.low() <= -0.5).isPresent()
            ? " The gain is not certain: in some epidemics that fit the data, it is a loss."
            : "");
  }

  /** The lives saved or, if they are below 0, lost. */
  private String amount() {
    double sign = Math.round(lives()) < 0 ? -1 : 1;
    return Numbers.roughly(sign * lives())
        + (Math.round(sign * lives()) == 1 ? " life" : " lives")
        + interval
            .map(ends -> " (95% interval " + Numbers.roughly(sign > 0 ? ends.low() : -ends.high())
                + " to " + Numbers.roughly(sign > 0 ? ends.high() : -ends.low()) + ")")
            .orElse("");
  }

  private LivesSaved within(double[] draws) {
    return new LivesSaved(against, bestFit, otherwise, Optional.of(Interval.of(draws)));
  }

  /** Empty if the draw's transmission outgrows a step of the model. */
  private static Optional<double[]> inDraw(Trajectory plan, List<Rival> rivals, RunSetup world) {
    try {
      double deaths = deaths(plan, world);
      return Optional.of(rivals.stream()
          .mapToDouble(rival -> deaths(rival.course(), world) - deaths)
          .toArray());
    } catch (InvalidInputException tooFast) {
      return Optional.empty();
    }
  }

  private static double deaths(Trajectory doses, RunSetup world) {
    return world
        .truth()
        .simulateDoses(world.from(), state -> doses.dosesOn(state.day()))
        .deathsFrom(doses.firstDay());
  }
}
