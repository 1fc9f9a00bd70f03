package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/**
 * Points to start a fit from, whatever transmission and infections the given scenario has.
 *
 * @param parameters what is fitted
 * @param likelihood of the observed counts
 * @param prior on the parameters
 */
record StartingPoints(ParameterSpace parameters, Likelihood likelihood, Prior prior) {
  /** Daily growth rates to start from, from a slow decline to a doubling in two days. */
  private static final double[] GROWTH = {-0.03, 0.03, 0.1, 0.2, 0.4};

  /** R just after a change in contacts, with everyone susceptible. */
  private static final double[] AFTER_CHANGE = {0.8, 1.2};

  /** The error for a scenario that has no start. */
  static InvalidInputException none() {
    return new InvalidInputException(
        "",
        "no transmission gives this scenario a valid epidemic with deaths. Check its contacts and death rates.");
  }

  /** Epidemics that grow at several rates. */
  List<FisherScoring> growing() {
    Scenario scenario = parameters.start();
    double r0 = Epidemic.of(scenario).basicReproduction();
    double removal =
        scenario.groups().stream().mapToDouble(Group::removalRate).average().orElseThrow();
    List<FisherScoring> starts = new ArrayList<>();
    for (double growth : GROWTH) {
      double reproduction = Math.max(0.5, 1 + growth / removal);
      for (double factor : parameters.size() > parameters.firstContact()
          ? Arrays.stream(AFTER_CHANGE).map(after -> after / reproduction).toArray()
          : new double[] {1}) {
        seeded(reproduction / r0, factor).ifPresent(starts::add);
      }
    }
    return starts;
  }

  /**
   * An epidemic that neither grows nor shrinks. It makes few people immune, so the logarithm of its
   * counts is almost linear in the contact factors, and a fit finds each wave from there.
   */
  FisherScoring steady() {
    Epidemic epidemic = Epidemic.of(parameters.start());
    return seeded(1 / epidemic.worstReproduction(epidemic.initialState()), 1)
        .orElseThrow(StartingPoints::none);
  }

  /** The start at a point, if its epidemic is valid and has the deaths that it is fitted to. */
  Optional<FisherScoring> at(double[] point) {
    return ExpectedCounts.at(parameters, point)
        .filter(counts -> !parameters.problem().isOfDeathsAlone()
            || IntStream.range(0, parameters.days())
                .anyMatch(day -> counts.run().deaths(day) > 0))
        .map(counts -> new FisherScoring(likelihood, prior, counts));
  }

  /** A start whose initial infections give about the observed counts. */
  private Optional<FisherScoring> seeded(double transmission, double contacts) {
    return IntStream.rangeClosed(-8, 10)
        .mapToObj(power -> parameters.uniform(transmission, Math.pow(3, power), contacts))
        .flatMap(point -> at(point).stream())
        .min(Comparator.comparingDouble(descent -> descent.cost(0)));
  }
}
