package org.vaxplan.analysis.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.StreamKind;

/**
 * One stream against its fit, day by day over the period of a calibration.
 *
 * @param kind what it counts
 * @param bands the fit in each of its bands
 * @param perInfection for each day, the share of that day's infections which come to be counted in it; empty if that
 *     is not fitted, as with deaths alone
 */
public record StreamFit(StreamKind kind, List<SeriesFit> bands, List<Double> perInfection) {
  /** Copies the lists. */
  public StreamFit {
    bands = List.copyOf(bands);
    perInfection = List.copyOf(perInfection);
  }

  /** All bands added up. */
  public SeriesFit total() {
    return new SeriesFit("all", added(SeriesFit::observed), added(SeriesFit::fitted));
  }

  private List<Double> added(Function<SeriesFit, List<Double>> part) {
    return IntStream.range(0, bands.get(0).fitted().size())
        .mapToObj(
            day -> bands.stream().mapToDouble(one -> part.apply(one).get(day)).sum())
        .toList();
  }
}
