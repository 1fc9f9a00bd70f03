package org.vaxplan.analysis.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;

/** A scenario fitted to reported counts, with all that a forecast needs to know of the fit. Immutable. */
public final class FittedModel implements Posterior {
  /** The number of draws of the fit's uncertainty. */
  public static final int DRAWS = 200;

  /** With fewer events, the result would say more about the starting scenario than about the epidemic. */
  private static final int FEWEST_EVENTS = 10;

  private final ParameterSpace parameters;
  private final int threads;
  private final FisherScoring best;
  private final Optional<ContactWalk> walk;
  private final PosteriorDraws posterior;
  private final List<PosteriorDraws.Draw> draws;
  private final Scenario scenario;

  private FittedModel(ParameterSpace parameters, int threads, Monitor monitor) {
    this.parameters = parameters;
    this.threads = threads;
    Monitor search = Subtasks.part(monitor, 0, 0.6);
    if (parameters.isSmooth()) {
      SmoothFit fit = new SmoothFit(parameters);
      best = fit.best(search);
      walk = Optional.of(fit.walk());
      posterior = new PosteriorDraws(best, 1);
    } else {
      best = new MultiStartFit(parameters, threads).best(search);
      walk = Optional.empty();
      posterior =
          new PosteriorDraws(best, Math.max(1, best.likelihood().dispersion(best.expected())));
    }
    draws = posterior.draw(threads, Subtasks.part(monitor, 0.6, 1));
    scenario = new FittedScenario(best.expected()).with(draws, overdispersion(StreamKind.DEATHS));
  }

  /**
   * Fits each band's transmission and initial infections, the contact factors, and how each stream is reported.
   * The scenario is lengthened if the period needs it. The result does not depend on the threads.
   *
   * @throws InvalidInputException if the counts are too few, or no parameters give a valid epidemic
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static FittedModel fit(FitProblem problem, int threads, Monitor monitor) {
    CountStream most =
        Collections.max(problem.streams(), Comparator.comparingDouble(CountStream::total));
    if (most.total() < FEWEST_EVENTS) {
      throw new InvalidInputException(
          Setting.of(most.kind().setting()),
          "too few " + most.kind().noun() + " to fit: " + Numbers.significant(most.total(), 2)
              + " from " + DayNames.of(problem.start(), most.firstDay()) + " to "
              + DayNames.of(problem.start(), most.lastDay()) + ", where a fit needs at least "
              + FEWEST_EVENTS + ". Take a longer period or a larger region.");
    }
    return new FittedModel(new ParameterSpace(problem), threads, monitor);
  }

  /** What was fitted to what. */
  public FitProblem problem() {
    return parameters.problem();
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public Optional<Course> course(int draw, DosesGiven doses, Period days) {
    double[] point = draws.get(draw).point();
    int end = days.last() + 1;
    RecordedRun run = parameters.simulator().run(parameters.factors(point), doses, end);
    Map<Target, double[]> streams = new HashMap<>();
    for (StreamModel stream : parameters.streams()) {
      double share = stream.kind() == StreamKind.DEATHS ? problem().reported() : 1;
      stream
          .totals(run, point, end)
          .forEach((target, daily) -> streams.put(target, Matrices.times(1 / share, daily)));
    }
    if (!streams.containsKey(Target.of(StreamKind.DEATHS))) {
      Delay delay = Observable.of(StreamKind.DEATHS, scenario, 1).delay();
      streams.put(
          Target.of(StreamKind.DEATHS),
          delay.applied(IntStream.range(0, end).mapToDouble(run::deaths).toArray(), 0));
    }
    return Course.of(run, days, streams);
  }

  @Override
  public double overdispersion(StreamKind kind) {
    return noise(kind).overdispersion();
  }

  @Override
  public double splitDispersion(StreamKind kind) {
    return noise(kind).splitDispersion();
  }

  @Override
  public DosesGiven doses() {
    return problem().doses();
  }

  @Override
  public Calibration calibration() {
    FitEstimates estimates = new FitEstimates(best.expected(), scenario, points());
    return new FitReport(this, best, walk)
        .of(
            estimates.streams(),
            parameters.isSmooth()
                ? estimates.fromDraws()
                : estimates.byWald(posterior.information()),
            estimates.reproduction(threads),
            draws.stream().filter(PosteriorDraws.Draw::narrowed).count());
  }

  private List<double[]> points() {
    return draws.stream().map(PosteriorDraws.Draw::point).toList();
  }

  private Noise noise(StreamKind kind) {
    return IntStream.range(0, parameters.streams().size())
        .filter(s -> parameters.streams().get(s).kind() == kind)
        .mapToObj(best.likelihood().noise()::get)
        .findAny()
        .orElse(Noise.POISSON);
  }
}
