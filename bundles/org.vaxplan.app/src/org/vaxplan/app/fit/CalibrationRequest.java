package org.vaxplan.app.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Fits a scenario to surveillance files.
 *
 * @param inputs the files, and how to fit to them
 * @param to the last day to fit; by default the tables' last. Versions that were reported after the next morning are not used
 * @param sameSupply whether the fitted scenario gets exactly the doses that were given on each day
 */
public record CalibrationRequest(FitInputs inputs, Optional<DayOrDate> to, boolean sameSupply) {
  /** Checks that the parts fit together. */
  public CalibrationRequest {
    inputs.requireStreams();
    if (sameSupply && inputs.doses().isEmpty()) {
      throw new InvalidInputException(
          Setting.of("sameSupply"),
          "it takes the supply from the doses that were given. Add ",
          Setting.of("doses").to("FILE"),
          ".");
    }
  }

  /**
   * Reads the files and fits the scenario.
   *
   * @throws InvalidInputException if a table or the period is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Calibration run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    StreamFiles files = new StreamFiles(inputs, scenario, remarks);
    Optional<Integer> end = to.map(moment -> files.day(Setting.of("to"), moment));
    List<StreamRecords> tables = end.map(day -> files.knownOn(day + 1, remarks))
        .filter(known -> known.size() == inputs.streams().size())
        .orElseGet(() -> files.all(remarks));
    int last = end.orElseGet(
        () -> tables.stream().mapToInt(StreamRecords::lastDay).max().orElseThrow());
    List<CountStream> streams = files.screened(
        tables.stream()
            .map(table -> end.map(day -> table.reportedBy(day + 1)).orElse(table))
            .toList(),
        last,
        remarks);
    int lastFitted = streams.stream().mapToInt(CountStream::lastDay).max().orElseThrow();
    DoseRecords doses = DoseRecords.read(inputs.doses(), files.dated());
    doses.requireSomeBy(sameSupply || to.isPresent() ? Math.max(scenario.days() - 1, last) : last);
    boolean ofDeaths = !FitProblem.needsSmoothContacts(streams);
    FitProblem problem = new FitProblem(
        files.dated(),
        streams,
        doses.given(lastFitted, remarks),
        files.changeDays(last),
        ofDeaths
            ? inputs.contactEvery()
            : OptionalInt.of(inputs.contactEvery().orElse(FitInputs.USUAL_CONTACT_EVERY)),
        inputs.reported());
    Calibration fit = FittedModel.fit(problem, Parallel.allCores(), monitor)
        .calibration()
        .withRemarks(remarks.notes(), remarks.warnings());
    return sameSupply
        ? SameSupply.in(fit, doses.given(fit.scenario().days() - 1, new Remarks()))
        : fit;
  }
}
