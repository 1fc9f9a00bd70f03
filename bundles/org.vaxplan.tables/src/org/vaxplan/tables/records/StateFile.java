package org.vaxplan.tables.records;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;

/**
 * An observed state, read from a table with a row for each group.
 *
 * @param state the people in each compartment
 * @param notes what was derived or assumed
 * @param warnings what is probably wrong
 */
public record StateFile(State state, List<Message> notes, List<Message> warnings) {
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
    return read(source, Optional.empty(), scenario, day);
  }

  /** The same, with the doses so far from a table of doses by date, if one is given. */
  public static StateFile read(
      TableSource source, Optional<TableSource> doses, Scenario scenario, int day) {
    Remarks remarks = new Remarks();
    Optional<Campaign> campaign = doses.map(table -> campaign(table, scenario, remarks));
    State state =
        new StateReader(Table.read(source, "state"), scenario, remarks).read(day, campaign);
    return new StateFile(state, remarks.notes(), remarks.warnings());
  }

  private static Campaign campaign(TableSource source, Scenario scenario, Remarks remarks) {
    Campaign campaign = Campaign.read(source, scenario, Optional.empty());
    if (!campaign.isExact()) {
      throw new InvalidInputException(
              "",
              "not every row says which vaccine and which dose it counts. Add or fill in the columns vaccine and dose.")
          .in(source.file().toString());
    }
    campaign.notes().forEach(remarks::note);
    campaign.warnings().forEach(remarks::warn);
    campaign.unplaced().forEach((why, count) -> {
      if (count >= 0.5) {
        remarks.warn(source.file().getFileName() + ": left out: "
            + Numbers.count(Math.round(count), "dose") + " " + why + ".");
      }
    });
    return campaign;
  }
}
