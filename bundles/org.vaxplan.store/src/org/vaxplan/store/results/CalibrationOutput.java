package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.Estimate;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;

/** A calibration as text and as CSV. */
public final class CalibrationOutput {
  private CalibrationOutput() {}

  /** A table of the fit in each group, and one of the parameters. */
  public static String table(Calibration calibration) {
    TextTable fit = new TextTable(List.of(
        "Group",
        "Observed",
        "Fitted",
        "Difference",
        "Observed peak",
        "Fitted peak",
        "RMS error a day"));
    List<SeriesFit> rows = new ArrayList<>(calibration.series());
    if (rows.size() > 1) {
      rows.add(calibration.total());
    }
    for (SeriesFit one : rows) {
      boolean any = one.observedTotal() > 0;
      fit.row(List.of(
          one.name(),
          Numbers.grouped(one.observedTotal(), 1),
          Numbers.grouped(one.fittedTotal(), 1),
          any ? Numbers.grouped(100 * (one.fittedTotal() / one.observedTotal() - 1), 1) + "%" : "-",
          any ? day(calibration, one.observedPeak()) : "-",
          day(calibration, one.fittedPeak()),
          Numbers.grouped(one.error(), 2)));
    }
    TextTable parameters = new TextTable(List.of("Parameter", "Start", "Fitted", "95% interval"));
    for (Estimate estimate : calibration.estimates()) {
      parameters.row(List.of(
          estimate.name(),
          Numbers.significant(estimate.start(), 4),
          Numbers.significant(estimate.value(), 4),
          estimate.isDetermined()
              ? Numbers.significant(estimate.low(), 3) + " to "
                  + Numbers.significant(estimate.high(), 3)
              : "not determined"));
    }
    return fit + "\n" + parameters;
  }

  /** Writes the observed and the fitted deaths of each day and group, atomically. */
  public static void write(Path file, Calibration calibration) {
    AtomicFiles.writeText(file, out -> {
      CsvWriter csv = new CsvWriter(out);
      csv.row(List.of("day", "date", "group", "observed", "fitted"));
      for (int day = calibration.firstDay(); day <= calibration.lastDay(); day++) {
        int index = day - calibration.firstDay();
        for (SeriesFit one : calibration.series()) {
          csv.row(List.of(
              day,
              date(calibration, index),
              one.name(),
              one.observed().get(index),
              one.fitted().get(index)));
        }
      }
    });
  }

  private static String day(Calibration calibration, int index) {
    return date(calibration, index).orElse("day " + (calibration.firstDay() + index));
  }

  private static Optional<String> date(Calibration calibration, int index) {
    return calibration
        .scenario()
        .startDate()
        .map(start -> start.plusDays(calibration.firstDay() + index).toString());
  }
}
