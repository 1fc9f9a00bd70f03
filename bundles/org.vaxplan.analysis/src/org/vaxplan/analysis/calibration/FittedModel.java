package org.vaxplan.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;

/** A scenario fitted to reported deaths, with all that a forecast needs to know of the fit. Immutable. */
public final class FittedModel {
  /** The number of draws of the fit's uncertainty. */
  public static final int DRAWS = 200;

  /** With fewer deaths, the result would say more about the starting scenario than about the epidemic. */
  private static final int FEWEST_DEATHS = 10;

  private final FisherScoring best;
  private final Optional<ContactWalk> walk;
  private final PosteriorDraws posterior;
  private final List<PosteriorDraws.Draw> draws;
  private final Scenario scenario;

  private FittedModel(ParameterSpace parameters, int threads, Monitor monitor) {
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
    scenario = parameters.fitted(
        best.expected().point(), draws.stream().map(PosteriorDraws.Draw::point).toList());
  }

  /**
   * Fits each series' transmission and initial infections, and the contact factors. The scenario is
   * lengthened if the period needs it. The result does not depend on the threads.
   *
   * @throws InvalidInputException if the deaths are too few, or no parameters give a valid epidemic
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static FittedModel fit(FitProblem problem, int threads, Monitor monitor) {
    Observations deaths = problem.deaths();
    double total = Arrays.stream(deaths.flat()).sum();
    if (total < FEWEST_DEATHS) {
      throw new InvalidInputException(
          Setting.of("deaths"),
          "too few deaths to fit: " + Numbers.significant(total, 2) + " from "
              + DayNames.of(problem.start(), deaths.firstDay()) + " to "
              + DayNames.of(problem.start(), deaths.lastDay()) + ", where a fit needs at least "
              + FEWEST_DEATHS + ". Take a longer period or a larger region.");
    }
    return new FittedModel(new ParameterSpace(problem), threads, monitor);
  }

  /** What was fitted to what. */
  public FitProblem problem() {
    return best.expected().parameters().problem();
  }

  /** The fitted scenario, with the fit's draws in its uncertainty. */
  public Scenario scenario() {
    return scenario;
  }

  /** The scenarios that explain the deaths about equally well. */
  public List<Scenario> draws() {
    FitDraws fit = scenario.uncertainty().fit().orElseThrow();
    return IntStream.range(0, draws.size())
        .mapToObj(index -> fit.draw(scenario, index))
        .toList();
  }

  /** The α of a day's reported deaths, whose variance is mean + α·mean²; 0 without a smooth factor. */
  public double overdispersion() {
    return best.likelihood().overdispersion();
  }

  /** The fit for its user: how well it matches the deaths, and what it found. */
  public Calibration calibration() {
    return new FitReport(this, best, walk)
        .of(
            posterior.information(),
            draws.stream().filter(PosteriorDraws.Draw::narrowed).count());
  }
}
