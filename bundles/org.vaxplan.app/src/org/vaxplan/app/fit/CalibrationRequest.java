package org.vaxplan.app.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Observed deaths to fit a scenario to.
 *
 * @param deaths the table of deaths by date or day, and by age
 * @param from the first day to fit; by default the table's first
 * @param to the last day to fit; by default the table's last
 * @param startDate the date of day 0; by default the scenario's, or else the first date fitted
 * @param contactChanges the days from which a contact factor is to be fitted
 */
public record CalibrationRequest(
    TableSource deaths,
    Optional<DayOrDate> from,
    Optional<DayOrDate> to,
    Optional<LocalDate> startDate,
    List<DayOrDate> contactChanges) {
  /** Copies the changes. */
  public CalibrationRequest {
    contactChanges = List.copyOf(contactChanges);
  }

  /**
   * Reads the deaths and fits the scenario.
   *
   * @throws InvalidInputException if the table or the period is at fault
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public Calibration run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    DeathRecords records = new DeathRecords(this, scenario, remarks);
    List<Integer> changeDays = records.changeDays();
    return Calibration.fit(records.dated(), records.observations(), changeDays, monitor)
        .withRemarks(remarks.notes(), remarks.warnings());
  }
}
