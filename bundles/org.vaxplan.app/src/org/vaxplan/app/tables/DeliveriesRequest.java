package org.vaxplan.app.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;
import org.vaxplan.tables.importing.Imported;
import org.vaxplan.tables.records.Deliveries;

/**
 * A table of deliveries, to become a scenario's supply.
 *
 * @param deliveries doses by date or day, and by vaccine
 * @param startDate the date of day 0, in place of the scenario's
 */
public record DeliveriesRequest(TableSource deliveries, Optional<LocalDate> startDate) {
  /**
   * The scenario with these deliveries in place of those of the same vaccines.
   *
   * @throws org.vaxplan.model.InvalidInputException if the table is at fault
   */
  public Imported run(Scenario scenario) {
    Remarks remarks = new Remarks();
    Scenario supplied = new Deliveries(
            Guesser.open(deliveries, "deliveries"), Optional.of(scenario), remarks)
        .onto(scenario.toBuilder().startDate(startDate.or(scenario::startDate)).build());
    remarks.note(
        "The scenario's doses a day, and its stock if it has one, still limit what can be given.");
    return new Imported(supplied, remarks.notes(), remarks.warnings());
  }

  /**
   * The vaccines that the table names and the scenario lacks.
   *
   * @throws org.vaxplan.model.InvalidInputException if the table is at fault
   */
  public List<String> unknownVaccines(Scenario scenario) {
    return new Deliveries(
            Guesser.open(deliveries, "deliveries"), Optional.of(scenario), new Remarks())
        .unknown(scenario.vaccination().vaccines());
  }
}
