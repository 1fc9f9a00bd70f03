package org.vaxplan.tables.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Remarks;

/**
 * A scenario made from the user's tables.
 *
 * @param scenario the scenario
 * @param notes what was assumed or done on the way
 * @param warnings what is probably wrong
 * @param people the population by year of age, where the scenario has just been made from one
 */
public record Imported(
    Scenario scenario,
    List<Message> notes,
    List<Message> warnings,
    Optional<IntToDoubleFunction> people) {
  /** Copies the remarks. */
  public Imported {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** A changed scenario, whose people are known only by group. */
  public Imported(Scenario scenario, List<Message> notes, List<Message> warnings) {
    this(scenario, notes, warnings, Optional.empty());
  }

  /**
   * Reads the tables and makes the scenario.
   *
   * @throws InvalidInputException if a table is at fault, or could be read in two ways
   */
  public static Imported from(ImportRequest request) {
    Remarks remarks = new Remarks();
    Importer importer = new Importer(request, remarks);
    Scenario scenario = importer.scenario();
    return new Imported(
        scenario, remarks.notes(), remarks.warnings(), Optional.of(importer.people()));
  }
}
