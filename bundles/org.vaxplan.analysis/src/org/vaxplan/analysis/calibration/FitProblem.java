package org.vaxplan.analysis.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Scenario;

/**
 * What to fit to what.
 *
 * @param start the scenario to start from
 * @param streams the reports, in the order of their kinds; each has counts, and none is negative
 * @param doses the doses that were given
 * @param changeDays the days from which a new contact factor is fitted; different, and after day 0
 * @param contactEvery the days between the steps of a smooth contact factor, if one is fitted. Only deaths alone can
 *     do without
 * @param reported the share of all deaths that the reports count
 */
public record FitProblem(
    Scenario start,
    List<CountStream> streams,
    DosesGiven doses,
    List<Integer> changeDays,
    OptionalInt contactEvery,
    double reported) {
  /** Checks that the parts fit together. */
  public FitProblem {
    streams = List.copyOf(
        streams.stream().sorted(Comparator.comparing(CountStream::kind)).toList());
    changeDays = List.copyOf(changeDays);
    if (streams.isEmpty()
        || contactEvery.isEmpty() && streams.get(streams.size() - 1).kind() != StreamKind.DEATHS) {
      throw new IllegalArgumentException(
          "A fit needs deaths, or other streams and smooth contacts");
    }
  }

  /** A fit to complete reports of deaths, with no doses and no smooth contact factor. */
  public static FitProblem of(Scenario start, CountStream deaths, List<Integer> changeDays) {
    return new FitProblem(
        start,
        List.of(deaths),
        DosesGiven.of(start, List.of()),
        changeDays,
        OptionalInt.empty(),
        1);
  }

  /** The first day that a stream covers. */
  public int firstDay() {
    return streams.stream().mapToInt(CountStream::firstDay).min().orElseThrow();
  }

  /** The last. */
  public int lastDay() {
    return streams.stream().mapToInt(CountStream::lastDay).max().orElseThrow();
  }

  /** Whether the deaths are its only stream. */
  public boolean isOfDeathsAlone() {
    return streams.size() == 1 && streams.get(0).kind() == StreamKind.DEATHS;
  }
}
