package org.vaxplan.analysis.ensemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Comparison;
import org.vaxplan.model.Distribution;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;
import org.vaxplan.model.Uncertainty.Input;
import org.vaxplan.model.Uncertainty.Parameter;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.RunSetup;

/**
 * Draws from a scenario's uncertainty. In each, the epidemic follows the drawn values, while the
 * strategies plan with the nominal scenario and the reported state.
 */
public final class Ensemble implements Experiment {
  /** The number of draws when the user names none. */
  public static final int DEFAULT_DRAWS = 200;

  /** The most draws. */
  public static final int MAX_DRAWS = 1_000_000;

  /** A starting point that suits any scenario, for a user who has no estimates yet. */
  public static final Uncertainty SUGGESTED = Uncertainty.NONE
      .withInputs(List.of(
          Input.factor(Parameter.R0, Distribution.lognormal(1, 0.02)),
          Input.factor(Parameter.DEATH_RATE, Distribution.triangular(0.7, 1, 1.3)),
          Input.factor(Parameter.INFECTED, Distribution.lognormal(1, 0.4)),
          Input.factor(Parameter.EFFICACY, Distribution.uniform(0.85, 1)),
          Input.factor(Parameter.DAILY_CAPACITY, Distribution.triangular(0.7, 1, 1.1))))
      .withNoise(0.2)
      .withDelayDays(3);

  /** Daily bands come from a sample of the draws, so that memory does not grow with their number. */
  private static final int MOST_CURVES = 250;

  private static final int FEWEST_CURVES = 40;

  /** Days times strategies times draws with curves: 16 MB of numbers. */
  private static final long CURVE_BUDGET = 1_000_000;

  private final Scenario scenario;
  private final List<String> strategies;
  private final int draws;
  private final long seed;
  private final List<VariedParameter> parameters = new ArrayList<>();
  private final List<Distribution> distributions = new ArrayList<>();
  private final List<LatinHypercube> strata = new ArrayList<>();

  /** Lays the draws out; nothing is run. */
  public Ensemble(Scenario scenario, List<String> strategies, int draws, long seed) {
    if (draws < 1 || draws > MAX_DRAWS) {
      throw new InvalidInputException(
          "draws",
          draws + " is out of range. Give a number from 1 to " + Numbers.grouped(MAX_DRAWS, 0)
              + ".");
    }
    this.scenario = scenario;
    this.strategies = StrategyLabels.checked(strategies);
    this.draws = draws;
    this.seed = seed;
    for (Input input : scenario.uncertainty().inputs()) {
      for (List<String> groups : input.drawnFor(scenario)) {
        VariedParameter varied =
            new VariedParameter(input.parameter(), input.isFactor(), groups, input.doses());
        parameters.add(varied);
        distributions.add(input.distribution());
        strata.add(new LatinHypercube(Seeds.derive(seed, varied.name()), draws));
      }
    }
  }

  /** The default strategy to measure gains against: oldest-first if it is run, or else the first. */
  public String defaultBaseline() {
    return strategies.contains(Comparison.DEFAULT_BASELINE)
        ? Comparison.DEFAULT_BASELINE
        : strategies.get(0);
  }

  /** The seed of all its randomness. */
  public long seed() {
    return seed;
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public List<String> strategies() {
    return strategies;
  }

  @Override
  public int size() {
    return draws;
  }

  @Override
  public String noun() {
    return "draw";
  }

  /** With a fit, one of its draws; each of them is used about equally often. */
  @Override
  public Scenario base(int index) {
    return new LatinHypercube(Seeds.derive(seed, "fit"), draws).fitDraw(scenario, index);
  }

  @Override
  public List<VariedParameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  @Override
  public List<Double> numbers(int index) {
    return IntStream.range(0, parameters.size())
        .mapToObj(
            varied -> distributions.get(varied).quantile(strata.get(varied).share(index)))
        .toList();
  }

  @Override
  public RunSetup setting(int index, Scenario variant) {
    RunSetup setting = RunSetup.of(variant).plannedWith(scenario);
    Uncertainty uncertainty = scenario.uncertainty();
    if (uncertainty.noise() == 0 && uncertainty.delayDays() == 0) {
      return setting;
    }
    long noiseSeed = Seeds.derive(Seeds.derive(seed, "observation"), index);
    return setting.observedBy(() -> new NoisyObserver(scenario, noiseSeed));
  }

  @Override
  public int withCurves() {
    long affordable = CURVE_BUDGET / ((scenario.days() + 1L) * strategies.size());
    return (int) Math.min(draws, Math.max(FEWEST_CURVES, Math.min(MOST_CURVES, affordable)));
  }

  /** Whether a parameter's number differs from draw to draw. */
  boolean varies(int varied) {
    return distributions.get(varied).min() < distributions.get(varied).max();
  }

  /** The rank, from 0, of a parameter's number in one draw among its numbers in all. */
  int rank(int varied, int index) {
    return strata.get(varied).of(index);
  }
}
