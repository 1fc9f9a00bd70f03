package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;

/** Says how well a fit matches the deaths, and how well they fix its parameters. */
final class FitReport {
  private static final double NORMAL_95 = 1.959964;

  /** Added to the information, so that what the data leave open gets a huge and finite error. */
  private static final double LEAST_INFORMATION = 1e-4;

  /** Above this dispersion, the misfit is more than the noise of real reports explains. */
  private static final double POOR_DISPERSION = 5;

  private final Parameters parameters;
  private final Likelihood likelihood;
  private final Observations deaths;

  FitReport(Parameters parameters, Likelihood likelihood, Observations deaths) {
    this.parameters = parameters;
    this.likelihood = likelihood;
    this.deaths = deaths;
  }

  Calibration of(Descent best) {
    Scenario fitted = parameters.at(best.point()).orElseThrow();
    double dispersion = likelihood.dispersion(best.expected());
    List<SeriesFit> series = IntStream.range(0, deaths.series().size())
        .mapToObj(s -> new SeriesFit(
            deaths.series().get(s).name(),
            deaths.series().get(s).deaths(),
            Arrays.stream(best.expected(), s * deaths.length(), (s + 1) * deaths.length())
                .boxed()
                .toList()))
        .toList();
    List<Estimate> estimates = estimates(best, fitted, Math.max(1, dispersion));
    List<String> warnings = new ArrayList<>();
    if (!best.isSettled()) {
      warnings.add(
          "The search reached its limit of steps, so a slightly better fit may exist. Calibrate the result again to go on.");
    }
    if (dispersion > POOR_DISPERSION) {
      warnings.add(
          "The model follows these deaths poorly: they scatter "
              + Numbers.significant(dispersion, 2)
              + " times as much around it as chance explains. Fit a shorter period, or add a contact change where the trend turns.");
    }
    for (SeriesFit one : series) {
      if (Math.abs(one.fittedTotal() - one.observedTotal())
          > 0.1 * one.observedTotal() + 2 * Math.sqrt(one.observedTotal() + 1)) {
        warnings.add("The fit has " + Numbers.grouped(one.fittedTotal(), 0) + " deaths in "
            + one.name() + " for " + Numbers.grouped(one.observedTotal(), 0)
            + " observed. Check the group's deathRate and population, which are not fitted.");
      }
    }
    List<String> open = estimates.stream()
        .filter(estimate -> !estimate.isDetermined())
        .map(Estimate::name)
        .toList();
    if (!open.isEmpty()) {
      warnings.add(
          "The deaths do not determine these to within a factor of two, so they lean on the starting scenario: "
              + String.join("; ", open) + ".");
    }
    return new Calibration(
        fitted, deaths.firstDay(), series, estimates, notes(fitted, dispersion), warnings);
  }

  private List<String> notes(Scenario fitted, double dispersion) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "R0 is " + Numbers.significant(Epidemic.of(fitted).basicReproduction(), 4) + ", and was "
            + Numbers.significant(Epidemic.of(parameters.given()).basicReproduction(), 4)
            + ". The deviance is " + Numbers.grouped(dispersion, 2)
            + " for each degree of freedom; chance alone gives about 1.");
    if (fitted.days() > parameters.given().days()) {
      notes.add("The scenario is lengthened to day " + fitted.days() + ", to cover the period.");
    }
    if (deaths.lastDay() > fitted.vaccination().startDay()) {
      notes.add(
          "The fit takes nobody to be vaccinated, although the period runs past the scenario's start of vaccination on day "
              + fitted.vaccination().startDay() + ".");
    }
    return notes;
  }

  /** Wald's intervals on the logarithms, from the data alone, widened by the dispersion. */
  private List<Estimate> estimates(Descent best, Scenario fitted, double dispersion) {
    int size = parameters.size();
    MatrixStore<Double> information = likelihood
        .curvature(best.point(), best.expected(), R064Store.FACTORY.makeIdentity(size))
        .information();
    Eigenvalue<Double> axes = Eigenvalue.R064.make(information, true);
    axes.decompose(information);
    MatrixStore<Double> vectors = axes.getV();
    MatrixStore<Double> values = axes.getD();
    List<Estimate> estimates = new ArrayList<>();
    for (int p = 0; p < size; p++) {
      double variance = 0;
      for (int axis = 0; axis < size; axis++) {
        variance += Math.pow(vectors.doubleValue(p, axis), 2)
            / (Math.max(0, values.doubleValue(axis, axis)) / dispersion + LEAST_INFORMATION);
      }
      double factor = Math.exp(NORMAL_95 * Math.sqrt(variance));
      double value = parameters.value(p, fitted);
      estimates.add(new Estimate(
          parameters.name(p),
          parameters.value(p, parameters.given()),
          value,
          value / factor,
          value * factor));
    }
    return estimates;
  }
}
