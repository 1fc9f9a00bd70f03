package org.vaxplan.analysis.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.ByGroup;
import org.vaxplan.model.Disease;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.Scenario;

/**
 * Turns the points of a fit into a scenario with its draws. A scenario's risks do not change over time, so it
 * gets those of the days just after the reports, on which plans are judged.
 *
 * @param counts those of the best point
 */
record FittedScenario(ExpectedCounts counts) {
  /** Over so many days after the reports, each draw's scenario has the deaths that the draw forecasts. */
  private static final int MATCHED_DAYS = 14;

  /** Five digits keep the scenario's file small, and move a draw's deaths by far less than draws differ. */
  static double rounded(double factor) {
    return new BigDecimal(factor, new MathContext(5)).doubleValue();
  }

  /** @param overdispersion that of a day's reported deaths */
  Scenario with(List<PosteriorDraws.Draw> draws, double overdispersion) {
    ParameterSpace parameters = counts.parameters();
    Scenario start = parameters.start();
    List<Integer> contactDays = parameters.simulator().contactDays();
    double[] factors = parameters.factors(counts.point());
    OptionalDouble fatality = fatality(counts);
    List<List<Double>> rows = new ArrayList<>();
    for (PosteriorDraws.Draw draw : draws) {
      double[] own = parameters.factors(draw.point());
      DoubleStream ratios = DoubleStream.concat(
          IntStream.range(0, own.length).mapToDouble(f -> own[f] / factors[f]),
          draw.fatality().stream().map(factor -> factor / fatality.orElseThrow()));
      rows.add(ratios.map(FittedScenario::rounded).boxed().toList());
    }
    FitDraws fit = new FitDraws(
        parameters.problem().lastDay(),
        contactDays,
        parameters.isSmooth()
            ? Arrays.stream(factors)
                .skip(2L * start.size())
                .limit(contactDays.size())
                .boxed()
                .toList()
            : List.of(),
        rows,
        overdispersion,
        parameters.regions().days());
    Scenario scenario = FitDraws.multiply(
        start,
        contactDays,
        fit.regionDays(),
        DoubleStream.concat(Arrays.stream(factors), fatality.stream()).toArray());
    // The admissions come last, as the people in care may share their outcome.
    for (int s = parameters.streams().size() - 1; s >= 0; s--) {
      scenario = withReporting(scenario, parameters.streams().get(s));
    }
    return scenario.toBuilder()
        .uncertainty(start.uncertainty().withFit(Optional.of(fit)))
        .build();
  }

  /** The factor on the scenario's death rates, with the best point's delay; empty if they are not fitted. */
  OptionalDouble fatality(ExpectedCounts at) {
    ParameterSpace parameters = at.parameters();
    StreamModel deaths = parameters.streams().get(0);
    if (deaths.kind() != StreamKind.DEATHS || !deaths.share().drifts()) {
      return OptionalDouble.empty();
    }
    int days = parameters.days() + MATCHED_DAYS;
    RecordedRun run = at.run().extended(days);
    double[] plain = deaths
        .delay(counts.point())
        .applied(IntStream.range(0, days).mapToDouble(run::deaths).toArray(), 0);
    double[] fitted = Matrices.sum(deaths.daily(run, at.point(), days));
    double expected = Arrays.stream(plain, parameters.days(), days).sum();
    return OptionalDouble.of(
        expected > 0
            ? Arrays.stream(fitted, parameters.days(), days).sum()
                / parameters.problem().reported()
                / expected
            : 1);
  }

  private Scenario withReporting(Scenario scenario, StreamModel stream) {
    double delay = stream.delay(counts.point()).days();
    if (stream.kind() == StreamKind.DEATHS) {
      return stream.fitsDelay()
          ? scenario.toBuilder()
              .disease(scenario.disease().with(Disease.Key.DEATH_DELAY_DAYS, delay))
              .build()
          : scenario;
    }
    HealthOutcome old = ObservedOutcomes.find(stream.kind(), scenario).orElseThrow();
    // A scenario has one risk for each group, so the regions' are averaged.
    double[] ofStrata = stream.risks(counts.point(), counts.parameters().days());
    double[] risks = new double[scenario.groupCount()];
    for (int k = 0; k < ofStrata.length; k++) {
      risks[scenario.groupOf(k)] += ofStrata[k] / scenario.regionCount();
    }
    HealthOutcome fitted = old.withRisk(ByGroup.each(
            Arrays.stream(risks).map(risk -> Math.min(1, risk)).boxed().toList()))
        .withDelayDays(delay);
    return scenario.toBuilder()
        .outcomes(scenario.outcomes().stream()
            .map(outcome -> outcome.equals(old) ? fitted : outcome)
            .toList())
        .build();
  }
}
