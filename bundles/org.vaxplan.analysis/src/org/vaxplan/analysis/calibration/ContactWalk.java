package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;

/**
 * The prior of a smooth contact factor. Its logarithm c takes the steps
 *
 * <pre>c(j) = c(j-1) - (1 - ρ)·ln R_eff + ε(j)</pre>
 *
 * <p>where ε is normal and R_eff is that of the day before. So ln R_eff is an autoregressive process of
 * order 1 with mean 0: people meet less while an epidemic grows, and more while it shrinks. Contacts
 * that swing widely cannot wander off, so a week's persistence is tied to the drift σ, as ρ = 1/√(1 +
 * σ²/S²). Steady contacts have ρ near 1, and leave the forecast to the model's equations.
 *
 * <p>A few steps are jumps, such as a lockdown, and have a larger variance (a spike-and-slab prior). The
 * last step lies after the data and holds for ever, so it is distributed as the mean of the next four weeks.
 *
 * @param drift σ: the standard deviation of a week's ε
 * @param jumps the parameters whose steps are jumps
 */
record ContactWalk(double drift, Set<Integer> jumps) {
  /** What a jump adds to the variance of its step. */
  static final double JUMP_VARIANCE = 0.4 * 0.4;

  /** Three or four a year. */
  private static final double JUMPS_A_WEEK = 0.07;

  /** S: while the drift is small, ln R_eff has this standard deviation in the long run. */
  private static final double SPREAD = 0.3;

  /** The standard deviation of ln R_eff on day 0: from 0.25 to 4 in 95 cases of 100. */
  private static final double FIRST_SPREAD = 0.7;

  private static final int WEEKS_AHEAD = 4;

  /** The latest step has shown in the quickest stream for so many days. */
  private static final int SEEN_DAYS = 4;

  /** Reports end some days before the day of a forecast, so the latest step holds for so many days after them. */
  private static final int HELD_DAYS = 3;

  /**
   * Cases and admissions show brief swings, which fade sooner than the walk expects. So the share of ln R_eff that the
   * last step keeps is raised to this power, and its variance, which also covers the days that were held, is multiplied.
   */
  private static final double FADING = 3;

  private static final double WIDENING = 1.5;

  /** Copies the jumps. */
  ContactWalk {
    jumps = Set.copyOf(jumps);
  }

  /**
   * The first day of each step. The last lies after the reports, and stands for the contacts of the weeks ahead.
   * With deaths alone, the steps count from day 0. Otherwise they count back from the latest one of which the
   * quickest stream has seen some days, and that one holds until today: a later one would be a guess.
   */
  static List<Integer> days(FitProblem problem, Scenario scenario) {
    if (problem.contactEvery().isEmpty()) {
      return List.of();
    }
    int every = problem.contactEvery().getAsInt();
    IntStream days =
        IntStream.rangeClosed(1, problem.lastDay() / every + 1).map(step -> step * every);
    if (!problem.isOfDeathsAlone()) {
      int latest = problem.streams().stream()
          .mapToInt(stream -> stream.lastDay()
              + 1
              - SEEN_DAYS
              - (int) Math.round(Observable.of(stream.kind(), scenario, 1).daysToReport()))
          .max()
          .orElseThrow();
      days = IntStream.concat(
          IntStream.iterate(latest, day -> day > 0, day -> day - every),
          IntStream.of(problem.lastDay() + HELD_DAYS));
    }
    return days.map(day -> Math.min(Scenario.MAX_DAYS, day)).boxed().toList();
  }

  /** The chance that a step is a jump, before any data. */
  static double jumpChance(ParameterSpace parameters) {
    return Math.min(0.5, JUMPS_A_WEEK * weeksAStep(parameters));
  }

  /** Whether this step may be taken for a jump. Before it shows in the reports, a few odd counts would look like one. */
  static boolean canJump(ParameterSpace parameters, int parameter) {
    return parameters.isSmoothStep(parameter)
        && parameters.streams().stream()
            .anyMatch(stream -> age(stream, parameters.dayOf(parameter))
                >= 7 + stream.observable().daysToReport() / 3);
  }

  /** The whole prior, with R_eff linearised at some point. */
  Prior prior(LogReproduction reproduction) {
    List<Prior.Term> terms = new ArrayList<>(steps(reproduction));
    int first = reproduction.parameters().firstContact();
    terms.add(new Prior.Term(
        reproduction.weights(first), reproduction.onDayZero(), FIRST_SPREAD * FIRST_SPREAD));
    return Prior.of(reproduction.parameters()).with(terms);
  }

  /** The ε of each contact factor, in order. */
  List<Prior.Term> steps(LogReproduction reproduction) {
    ParameterSpace parameters = reproduction.parameters();
    double weeks = weeksAStep(parameters);
    double weekly = 1 / Math.sqrt(1 + Math.pow(drift / SPREAD, 2));
    double persistence = Math.pow(weekly, weeks);
    double variance = drift * drift * (1 - persistence * persistence) / (1 - weekly * weekly);
    List<Prior.Term> steps = new ArrayList<>();
    for (int p = parameters.firstContact(); p < parameters.endOfContacts() - 1; p++) {
      // The reports cannot yet rule out a recent jump, so such a step allows for the chance of one.
      int day = parameters.dayOf(p);
      boolean recent = parameters.streams().stream()
          .allMatch(stream -> age(stream, day) < stream.observable().daysToReport());
      double chance = jumps.contains(p) ? 1 : recent ? jumpChance(parameters) : 0;
      steps.add(
          parameters.isSmoothStep(p)
              ? step(reproduction, p, persistence, variance + chance * JUMP_VARIANCE)
              : step(reproduction, p, 1, Math.pow(Prior.NAMED_CHANGE, 2)));
    }
    // Over H steps, the mean of x(h) = ρ·x(h-1) + ε(h) has the share Σ ρ^k / H, k = 0..H-h, of each
    // ε(h).
    long ahead = Math.max(1, Math.round(WEEKS_AHEAD / weeks));
    double share = 0;
    double squares = 0;
    for (int k = 0; k < ahead; k++) {
      share += Math.pow(persistence, k) / ahead;
      squares += share * share;
    }
    boolean alone = parameters.problem().isOfDeathsAlone();
    steps.add(step(
        reproduction,
        parameters.endOfContacts() - 1,
        Math.pow(persistence * share, alone ? 1 : FADING),
        (alone ? 1 : WIDENING) * squares * (variance + jumpChance(parameters) * JUMP_VARIANCE)));
    return steps;
  }

  private static Prior.Term step(
      LogReproduction reproduction, int parameter, double persistence, double variance) {
    double pull = 1 - persistence;
    double[] weights = Matrices.times(pull, reproduction.weights(parameter));
    weights[parameter] = 1;
    if (parameter > reproduction.parameters().firstContact()) {
      weights[parameter - 1] -= 1;
    }
    return new Prior.Term(weights, pull * reproduction.constant(parameter), variance);
  }

  /** The days of a stream's reports that follow a day. */
  private static int age(StreamModel stream, int day) {
    return stream.cells().stream().lastDay() - day;
  }

  private static double weeksAStep(ParameterSpace parameters) {
    return parameters.problem().contactEvery().orElseThrow() / 7.0;
  }
}
