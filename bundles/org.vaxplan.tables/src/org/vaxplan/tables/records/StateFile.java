package org.vaxplan.tables.records;

import java.util.List;
import java.util.Optional;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.ScenarioNames;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.guessing.Guesser;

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
    return of(source, doses.map(table -> doses(table, scenario)), scenario, day);
  }

  /** The same, with {@link #doses} that have been read. */
  public static StateFile of(
      TableSource source, Optional<Campaign> campaign, Scenario scenario, int day) {
    Remarks remarks = new Remarks();
    Optional<Campaign> known = campaign.map(doses -> doses.carriedOnTo(day - 1));
    known.ifPresent(doses -> tell(doses, remarks));
    Table table = Guesser.state(Guesser.open(source, "state"), ScenarioNames.of(scenario), remarks);
    return new StateFile(
        new StateReader(table, scenario, remarks).read(day, known),
        remarks.notes(),
        remarks.warnings());
  }

  /**
   * Reads the doses that lead to a state.
   *
   * @throws InvalidInputException unless every row tells its vaccine and its dose
   */
  public static Campaign doses(TableSource source, Scenario scenario) {
    Campaign campaign = Campaign.read(source, scenario, Optional.empty());
    if (!campaign.isExact()) {
      throw new InvalidInputException(
              "",
              "not every row says which vaccine and which dose it counts. Add or fill in the columns vaccine and dose.")
          .in(source.file().toString());
    }
    return campaign;
  }

  private static void tell(Campaign campaign, Remarks remarks) {
    campaign.notes().forEach(remarks::note);
    campaign.warnings().forEach(remarks::warn);
    campaign.unplaced().forEach((why, count) -> {
      if (count >= 0.5) {
        remarks.warn(campaign.about(
            "left out: " + Numbers.count(Math.round(count), "dose") + " " + why + "."));
      }
    });
  }
}
