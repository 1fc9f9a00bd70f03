package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;

/** Says how well a fit matches the deaths, and how well they fix its parameters. */
final class FitReport {
  private static final double NORMAL_95 = 1.959964;

  /** Added to the information, so that what the data leave open gets a huge and finite error. */
  private static final double LEAST_INFORMATION = 1e-4;

  /** Above this dispersion, the misfit is more than the noise of real reports explains. */
  private static final double POOR_DISPERSION = 5;

  private static final double FEWEST_INFECTED = 0.1;
  private static final int MOST_LISTED = 12;

  private final Parameters parameters;
  private final Likelihood likelihood;
  private final Observations deaths;

  FitReport(Parameters parameters, Likelihood likelihood, Observations deaths) {
    this.parameters = parameters;
    this.likelihood = likelihood;
    this.deaths = deaths;
  }

  Calibration of(FisherScoring best) {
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
    List<String> missed = series.stream()
        .filter(FitReport::misses)
        .map(one -> one.name() + " (" + Numbers.grouped(one.fittedTotal(), 0) + " for "
            + Numbers.grouped(one.observedTotal(), 0) + " observed)")
        .toList();
    if (!missed.isEmpty()) {
      warnings.add("The fit misses the total of deaths in " + list(missed)
          + ". Check the death rates and populations, which are not fitted.");
    }
    List<String> open = estimates.stream()
        .filter(estimate -> !estimate.isDetermined())
        .map(Estimate::name)
        .toList();
    if (!open.isEmpty()) {
      warnings.add(
          "The deaths do not determine these to within a factor of two, so they lean on the starting scenario: "
              + list(open) + ".");
    }
    warnings.addAll(seedWarnings(fitted));
    return new Calibration(
        fitted,
        deaths.firstDay(),
        series,
        estimates,
        notes(fitted, dispersion).stream().map(Message::of).toList(),
        warnings.stream().map(Message::of).toList());
  }

  /** By more than a tenth, after allowing for chance. */
  private static boolean misses(SeriesFit one) {
    return Math.abs(one.fittedTotal() - one.observedTotal())
        > 0.1 * one.observedTotal() + 2 * Math.sqrt(one.observedTotal() + 1);
  }

  private static String list(List<String> items) {
    return String.join("; ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
        + (items.size() > MOST_LISTED ? "; and " + (items.size() - MOST_LISTED) + " more" : "");
  }

  private static List<String> seedWarnings(Scenario fitted) {
    List<String> warnings = new ArrayList<>();
    double infected = fitted.groups().stream().mapToDouble(Group::infected).sum();
    if (infected < FEWEST_INFECTED) {
      warnings.add(
          "The fit starts from " + Numbers.significant(infected, 2)
              + " infected people, so do not trust its early growth or its R0. The model has no delay"
              + " before death: try a later start, and put each contact change on the day when it shows in the deaths, some weeks after the measure.");
    }
    int startDay = fitted.vaccination().startDay();
    if (Epidemic.of(fitted).withoutVaccination().state(startDay).isEradicated()) {
      warnings.add(
          "On day " + startDay
              + ", when vaccination starts, no group has a whole infected person. That counts as eradication, so no dose would be given. Change vaccination.startDay.");
    }
    return warnings;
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
  private List<Estimate> estimates(FisherScoring best, Scenario fitted, double dispersion) {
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
