package org.vaxplan.app.fit;

import java.util.Optional;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Observations;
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
 * @param to the last day to fit; by default the table's last
 * @param sameSupply whether the fitted scenario gets exactly the doses that were given on each day
 */
public record CalibrationRequest(FitInputs inputs, Optional<DayOrDate> to, boolean sameSupply) {
  /** Checks that the parts fit together. */
  public CalibrationRequest {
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
    DeathRecords deaths = DeathRecords.read(inputs, scenario, remarks);
    int last = to.map(moment -> deaths.day(Setting.of("to"), moment)).orElse(deaths.lastDay());
    Observations period = deaths.observations(last, remarks);
    DoseRecords doses = DoseRecords.read(inputs.doses(), deaths.dated());
    doses.requireSomeBy(
        sameSupply ? Math.max(scenario.days() - 1, deaths.lastDay()) : deaths.lastDay());
    FitProblem problem = new FitProblem(
        deaths.dated(),
        period,
        doses.given(period.lastDay(), remarks),
        deaths.changeDays(last),
        inputs.contactEvery(),
        inputs.reported());
    Calibration fit = FittedModel.fit(problem, Parallel.allCores(), monitor)
        .calibration()
        .withRemarks(remarks.notes(), remarks.warnings());
    return sameSupply
        ? SameSupply.in(fit, doses.given(fit.scenario().days() - 1, new Remarks()))
        : fit;
  }
}
