package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.Scenario;

/** The epidemics that explain the reports about equally well, to be run on. */
public interface Posterior {
  /**
   * One draw's figures for some days in a row.
   *
   * @param expected each stream's outcomes, before the weekdays and the noise of their reports. It always has the
   *     deaths, which are all of them, reported or not
   * @param infections the new infections during each day
   * @param infected the infectious people at its start
   * @param reproduction R_eff
   */
  record Course(
      Map<Target, double[]> expected,
      double[] infections,
      double[] infected,
      double[] reproduction) {
    /** Of a valid run, given each stream's outcomes from day 0 on. */
    static Optional<Course> of(RecordedRun run, Period days, Map<Target, double[]> streams) {
      int[] each = IntStream.rangeClosed(days.first(), days.last()).toArray();
      Map<Target, double[]> expected = new HashMap<>();
      streams.forEach((target, daily) ->
          expected.put(target, Arrays.copyOfRange(daily, days.first(), days.last() + 1)));
      return run.isValid()
          ? Optional.of(new Course(
              expected,
              Arrays.stream(each).mapToDouble(run::infections).toArray(),
              Arrays.stream(each).mapToDouble(run::infected).toArray(),
              run.reproduction(each)))
          : Optional.empty();
    }

    /** One stream's outcomes. */
    public double[] of(Target target) {
      return Objects.requireNonNull(expected.get(target));
    }
  }

  /** The fitted scenario, with the draws in its uncertainty. */
  Scenario scenario();

  /** The doses that were given up to today. */
  DosesGiven doses();

  /** The fit for its user: how well it matches the reports, and what it found. */
  Calibration calibration();

  /** The number of draws. */
  default int size() {
    return scenario().uncertainty().fit().orElseThrow().draws().size();
  }

  /**
   * Runs a draw; empty if its force of infection becomes too high.
   *
   * @param doses all doses, those of the days ahead included
   */
  Optional<Course> course(int draw, DosesGiven doses, Period days);

  /** The α of a day's reports, whose variance is mean + α·mean²; 0 where it is not known. */
  double overdispersion(StreamKind kind);

  /** How many times more a region's share of a stream scatters than chance explains. */
  default double splitDispersion(StreamKind kind) {
    return 1;
  }
}
