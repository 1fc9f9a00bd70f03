package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;

/**
 * A scenario fitted to reported counts.
 *
 * @param scenario the fitted scenario; its start date, if any, dates the days
 * @param firstDay the day that each series starts on
 * @param streams the fit of each stream, in the order of their kinds
 * @param estimates the fitted parameters
 * @param reproduction R0 and R_eff on each day of the series; empty if they are not known
 * @param notes what was assumed or left out
 * @param warnings why the fit may mislead
 */
public record Calibration(
    Scenario scenario,
    int firstDay,
    List<StreamFit> streams,
    List<Estimate> estimates,
    List<Reproduction> reproduction,
    List<Message> notes,
    List<Message> warnings) {
  /** Copies the lists. */
  public Calibration {
    streams = List.copyOf(streams);
    estimates = List.copyOf(estimates);
    reproduction = List.copyOf(reproduction);
    notes = List.copyOf(notes);
    warnings = Harm.ordered(warnings);
  }

  /** A fit to deaths alone, without its reproduction numbers. */
  public Calibration(
      Scenario scenario,
      int firstDay,
      List<SeriesFit> series,
      List<Estimate> estimates,
      List<Message> notes,
      List<Message> warnings) {
    this(
        scenario,
        firstDay,
        List.of(new StreamFit(StreamKind.DEATHS, series, List.of())),
        estimates,
        List.of(),
        notes,
        warnings);
  }

  /** The last day of each series. */
  public int lastDay() {
    return firstDay + series().get(0).observed().size() - 1;
  }

  /** What the first stream counts: the deaths, if they were fitted. */
  public StreamKind counted() {
    return streams.get(0).kind();
  }

  /** That stream's fit, band by band. */
  public List<SeriesFit> series() {
    return streams.get(0).bands();
  }

  /** Whether any count was observed. A fit that a scenario kept has none. */
  public boolean hasReports() {
    return total().observed().stream().anyMatch(count -> !count.isNaN());
  }

  /** The first stream's bands added up. */
  public SeriesFit total() {
    return streams.get(0).total();
  }

  /** The stream to which the others are compared: the cases, or else the last. */
  public StreamFit reference() {
    return streams.stream()
        .filter(stream -> stream.kind() == StreamKind.CASES)
        .findFirst()
        .orElse(streams.get(streams.size() - 1));
  }

  /** For each day's infections, a stream's counts for 100 of the {@link #reference}; the reference's own are for 100 infections. */
  public List<Double> ratios(StreamFit stream) {
    List<Double> own = stream.perInfection();
    return IntStream.range(0, own.size())
        .mapToObj(day -> {
          double below = stream.kind() == reference().kind()
              ? 1
              : reference().perInfection().get(day);
          return below > 0 ? 100 * own.get(day) / below : 0;
        })
        .toList();
  }

  /** What those are, such as {@code Deaths per 100 cases}. */
  public String ratioTitle(StreamFit stream) {
    return stream.kind().title() + " per 100 "
        + (stream.kind() == reference().kind()
            ? "infections"
            : reference().kind().noun());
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
        streams,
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
        streams,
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
}
