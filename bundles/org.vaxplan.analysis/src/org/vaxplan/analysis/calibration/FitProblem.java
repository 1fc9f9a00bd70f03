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
 * @param contactEvery the days between the steps of a smooth contact factor, if one is fitted. Only the nation's deaths alone can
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
    if (streams.isEmpty() || contactEvery.isEmpty() && needsSmoothContacts(streams)) {
      throw new IllegalArgumentException(
          "A fit needs a stream, and smooth contacts for all but national deaths");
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

  /** Each stream, followed by its regions' parts. */
  public List<CountStream> targets() {
    return streams.stream().flatMap(stream -> stream.withRegions().stream()).toList();
  }

  /** The first day that a stream covers. */
  public int firstDay() {
    return streams.stream().mapToInt(CountStream::firstDay).min().orElseThrow();
  }

  /** The last. */
  public int lastDay() {
    return streams.stream().mapToInt(CountStream::lastDay).max().orElseThrow();
  }

  /** Whether these streams can be fitted only with a smooth contact factor. */
  public static boolean needsSmoothContacts(List<CountStream> streams) {
    return streams.stream()
        .anyMatch(
            stream -> stream.kind() != StreamKind.DEATHS || !stream.regions().isEmpty());
  }

  /** Whether the nation's deaths are its only stream. */
  public boolean isOfDeathsAlone() {
    return !needsSmoothContacts(streams);
  }

  /** Whether a stream tells regions apart. */
  boolean isRegional() {
    return streams.stream().anyMatch(stream -> !stream.regions().isEmpty());
  }
}
