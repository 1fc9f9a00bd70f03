package org.vaxplan.tables.importing;

import java.util.List;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Remarks;

/**
 * A scenario made from the user's tables.
 *
 * @param scenario the scenario
 * @param notes what was assumed or done on the way
 * @param warnings what is probably wrong
 */
public record Imported(Scenario scenario, List<Message> notes, List<Message> warnings) {
  /** Copies the remarks. */
  public Imported {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads the tables and makes the scenario.
   *
   * @throws InvalidInputException if a table is at fault, or could be read in two ways
   */
  public static Imported from(ImportRequest request) {
    Remarks remarks = new Remarks();
    Scenario scenario = new Importer(request, remarks).scenario();
    return new Imported(scenario, remarks.notes(), remarks.warnings());
  }
}
