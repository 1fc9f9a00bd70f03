package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;

/**
 * A scenario fitted to observed deaths.
 *
 * @param scenario the fitted scenario; its start date, if any, dates the days
 * @param firstDay the day that each series starts on
 * @param series the fit, group by group
 * @param estimates the fitted parameters
 * @param reproduction R0 and R_eff on each day of the series; empty if they are not known
 * @param notes what was assumed or left out
 * @param warnings why the fit may mislead
 */
public record Calibration(
    Scenario scenario,
    int firstDay,
    List<SeriesFit> series,
    List<Estimate> estimates,
    List<Reproduction> reproduction,
    List<Message> notes,
    List<Message> warnings) {
  /** Copies the lists. */
  public Calibration {
    series = List.copyOf(series);
    estimates = List.copyOf(estimates);
    reproduction = List.copyOf(reproduction);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** A fit without its reproduction numbers. */
  public Calibration(
      Scenario scenario,
      int firstDay,
      List<SeriesFit> series,
      List<Estimate> estimates,
      List<Message> notes,
      List<Message> warnings) {
    this(scenario, firstDay, series, estimates, List.of(), notes, warnings);
  }

  /** The last day of each series. */
  public int lastDay() {
    return firstDay + series.get(0).observed().size() - 1;
  }

  /** All series added up. */
  public SeriesFit total() {
    return new SeriesFit("all", added(SeriesFit::observed), added(SeriesFit::fitted));
  }

  /** The parameters that the data leave open. */
  public List<Estimate> undetermined() {
    return estimates.stream().filter(estimate -> !estimate.isDetermined()).toList();
  }

  /** A copy that leads with the remarks from reading the records. */
  public Calibration withRemarks(List<Message> firstNotes, List<Message> firstWarnings) {
    return new Calibration(
        scenario,
        firstDay,
        series,
        estimates,
        reproduction,
        Stream.concat(firstNotes.stream(), notes.stream()).toList(),
        Stream.concat(firstWarnings.stream(), warnings.stream()).toList());
  }

  /** A copy whose scenario has been changed, with a note that says how. */
  public Calibration withScenario(Scenario changed, Message note) {
    return new Calibration(
        changed,
        firstDay,
        series,
        estimates,
        reproduction,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        warnings);
  }

  /** Whether it has a smooth contact factor. */
  public boolean isSmooth() {
    return scenario
        .uncertainty()
        .fit()
        .filter(fit -> !fit.smoothFactors().isEmpty())
        .isPresent();
  }

  private List<Double> added(Function<SeriesFit, List<Double>> part) {
    return IntStream.rangeClosed(0, lastDay() - firstDay)
        .mapToObj(
            day -> series.stream().mapToDouble(one -> part.apply(one).get(day)).sum())
        .toList();
  }
}
