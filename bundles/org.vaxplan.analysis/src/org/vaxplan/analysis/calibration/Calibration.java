package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Monitor;

/**
 * A scenario fitted to observed deaths.
 *
 * @param scenario the fitted scenario; its start date, if any, dates the days
 * @param firstDay the day that each series starts on
 * @param series the fit, group by group
 * @param estimates the fitted parameters
 * @param notes what was assumed or left out
 * @param warnings why the fit may mislead
 */
public record Calibration(
    Scenario scenario,
    int firstDay,
    List<SeriesFit> series,
    List<Estimate> estimates,
    List<Message> notes,
    List<Message> warnings) {
  /** Copies the lists. */
  public Calibration {
    series = List.copyOf(series);
    estimates = List.copyOf(estimates);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * Fits each series' transmission and initial infections, and the contact factor from each of
   * some days on. The scenario is simulated without doses, and lengthened if the period needs it.
   *
   * @param changeDays different days, each after day 0
   * @throws InvalidInputException if no parameters give a valid epidemic with deaths
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static Calibration fit(
      Scenario start, Observations deaths, List<Integer> changeDays, Monitor monitor) {
    Parameters parameters = new Parameters(start, deaths, changeDays);
    Likelihood likelihood = new Likelihood(parameters, deaths);
    return new FitReport(parameters, likelihood, deaths)
        .of(new MultiStartFit(parameters, likelihood).best(monitor));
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
        Stream.concat(firstNotes.stream(), notes.stream()).toList(),
        Stream.concat(firstWarnings.stream(), warnings.stream()).toList());
  }

  private List<Double> added(Function<SeriesFit, List<Double>> part) {
    return IntStream.rangeClosed(0, lastDay() - firstDay)
        .mapToObj(
            day -> series.stream().mapToDouble(one -> part.apply(one).get(day)).sum())
        .toList();
  }
}
