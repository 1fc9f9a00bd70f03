package org.vaxplan.app.tables;

import java.util.Optional;
import org.vaxplan.model.Scenario;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.inspection.Inspection;
import org.vaxplan.tables.inspection.TableKind;

/**
 * A table to be read by itself, to see what is understood of it.
 *
 * @param source the table, and what the user says about it
 * @param kind what it holds; if absent, that is guessed
 * @param scenario the groups and vaccines that its labels refer to
 */
public record InspectRequest(
    TableSource source, Optional<TableKind> kind, Optional<Scenario> scenario) {
  /**
   * Reads it.
   *
   * @throws org.vaxplan.model.InvalidInputException if not even its rows can be read
   */
  public InspectionOutput run() {
    return new InspectionOutput(Inspection.of(source, kind, scenario));
  }
}
