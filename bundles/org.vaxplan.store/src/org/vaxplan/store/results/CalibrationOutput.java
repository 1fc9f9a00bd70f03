package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.Estimate;
import org.vaxplan.analysis.calibration.Reproduction;
import org.vaxplan.analysis.calibration.SeriesFit;
import org.vaxplan.analysis.calibration.StreamFit;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;

/** A calibration as text and as CSV. */
public final class CalibrationOutput {
  /** The columns of the CSV. Only a fit with a smooth contact factor has those from {@code r0} on, and deaths alone lack the last two. */
  private static final List<String> COLUMNS = List.of(
      "day",
      "date",
      "group",
      "observed",
      "fitted",
      "r0",
      "reff",
      "reffLow",
      "reffHigh",
      "stream",
      "perInfection");

  private static final int MOST_DAYS_LISTED = 26;

  private CalibrationOutput() {}

  /** A table of the fit in each group, one of the parameters, and one of the reproduction numbers. */
  public static String table(Calibration calibration) {
    TextTable fit = new TextTable(List.of(
        "Group",
        "Observed",
        "Fitted",
        "Difference",
        "Observed peak",
        "Fitted peak",
        "RMS error a day"));
    for (SeriesFit one : labelled(calibration)) {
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
          estimate.isDetermined() || calibration.isSmooth()
              ? Numbers.significant(estimate.low(), 3) + " to "
                  + Numbers.significant(estimate.high(), 3)
              : "not determined"));
    }
    return fit + "\n" + (calibration.estimates().isEmpty() ? "" : parameters + "\n")
        + (calibration.reproduction().isEmpty() ? "" : reproduction(calibration));
  }

  /** Each band and each total. Where the deaths are not alone, a name starts with its stream. */
  private static List<SeriesFit> labelled(Calibration calibration) {
    List<SeriesFit> rows = new ArrayList<>();
    for (StreamFit stream : calibration.streams()) {
      String prefix = stream.perInfection().isEmpty() ? "" : stream.kind().title() + ", ";
      Stream.concat(
              stream.bands().stream(),
              Stream.of(stream.total()).filter(total -> stream.bands().size() > 1))
          .forEach(
              one -> rows.add(new SeriesFit(prefix + one.name(), one.observed(), one.fitted())));
    }
    return rows;
  }

  /** Whole weeks apart, and ending with the last day. */
  private static TextTable reproduction(Calibration calibration) {
    List<String> header =
        new ArrayList<>(List.of("Day", "R0 with that day's contacts", "R_eff", "95% interval"));
    List<List<Double>> shares = new ArrayList<>();
    for (StreamFit stream :
        calibration.streams().size() > 1 ? calibration.streams() : List.<StreamFit>of()) {
      header.add(calibration.ratioTitle(stream));
      shares.add(calibration.ratios(stream));
    }
    TextTable table = new TextTable(header);
    int last = calibration.reproduction().size() - 1;
    int step = 7 * (last / (7 * MOST_DAYS_LISTED) + 1);
    for (int index = last % step; index <= last; index += step) {
      Reproduction day = calibration.reproduction().get(index);
      List<String> row = new ArrayList<>(List.of(
          day(calibration, index),
          Numbers.grouped(day.basic(), 2),
          Numbers.grouped(day.effective(), 2),
          Numbers.grouped(day.low(), 2) + " to " + Numbers.grouped(day.high(), 2)));
      for (List<Double> ratios : shares) {
        row.add(Numbers.significant(ratios.get(index), 3));
      }
      table.row(row);
    }
    return table;
  }

  /** Writes each day's observed and fitted counts atomically, as CSV or, with the parameters, as a workbook. */
  public static void write(Path file, Calibration calibration) {
    if (XlsxWriter.isWorkbook(file)) {
      new Sheets()
          .add("Fit", out -> rows(out, calibration))
          .add("Parameters", out -> parameterRows(out, calibration))
          .writeWorkbook(file);
    } else {
      CsvWriter.write(file, out -> rows(out, calibration));
    }
  }

  static void rows(RowWriter out, Calibration calibration) {
    boolean withR = calibration.isSmooth() && !calibration.reproduction().isEmpty();
    boolean withStreams = !calibration.streams().get(0).perInfection().isEmpty();
    out.row(COLUMNS.subList(0, withStreams ? COLUMNS.size() : withR ? 9 : 5));
    for (int day = calibration.firstDay(); day <= calibration.lastDay(); day++) {
      int index = day - calibration.firstDay();
      for (StreamFit stream : calibration.streams()) {
        for (SeriesFit one : stream.bands()) {
          List<Object> row = new ArrayList<>(List.of(
              day,
              DayNames.date(calibration.scenario(), day),
              one.name(),
              Optional.of(one.observed().get(index)).filter(count -> !count.isNaN()),
              one.fitted().get(index)));
          if (withR) {
            Reproduction r = calibration.reproduction().get(index);
            row.addAll(List.of(r.basic(), r.effective(), r.low(), r.high()));
          }
          if (withStreams) {
            row.addAll(List.of(stream.kind().key(), stream.perInfection().get(index)));
          }
          out.row(row);
        }
      }
    }
  }

  private static void parameterRows(RowWriter out, Calibration calibration) {
    out.row(List.of("parameter", "start", "fitted", "low", "high"));
    for (Estimate one : calibration.estimates()) {
      out.row(List.of(one.name(), one.start(), one.value(), one.low(), one.high()));
    }
  }

  private static String day(Calibration calibration, int index) {
    return DayNames.of(calibration.scenario(), calibration.firstDay() + index);
  }
}
