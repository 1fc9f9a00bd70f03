package org.vaxplan.io.records;

import java.util.List;
import org.vaxplan.io.tables.Flags;
import org.vaxplan.io.tables.Remarks;
import org.vaxplan.io.tables.Table;
import org.vaxplan.io.tables.TableSource;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;

/**
 * An observed state, read from a table with a row for each group.
 *
 * @param state the people in each compartment
 * @param notes what was derived or assumed
 * @param warnings what is probably wrong
 */
public record StateFile(State state, List<String> notes, List<String> warnings) {
  /** Copies the remarks. */
  public StateFile {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads the state at the start of a day. Of a table with several days, such as trajectories.csv,
   * that day's rows are taken.
   *
   * @throws InvalidInputException if the table does not fit the scenario
   */
  public static StateFile read(TableSource source, Scenario scenario, int day) {
    Remarks remarks = new Remarks();
    State state =
        new StateReader(Table.read(source, Flags.of("state")), scenario, remarks).read(day);
    return new StateFile(state, remarks.notes(), remarks.warnings());
  }
}
