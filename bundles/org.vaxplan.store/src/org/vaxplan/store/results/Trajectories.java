package org.vaxplan.store.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.io.RowWriter;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.kernel.Block;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.strategy.run.Run;

/** trajectories.csv: a row for each strategy, day and group. */
public final class Trajectories {
  /** One cell, from its run, the day's state and the group. */
  @FunctionalInterface
  private interface Cell {
    Object of(Run.Completed run, State state, int group);
  }

  private Trajectories() {}

  /** Writes the file atomically. */
  public static void write(Path file, Scenario scenario, List<Run.Completed> runs) {
    CsvWriter.write(file, out -> rows(out, scenario, runs));
  }

  /** Writes the header and the rows. */
  static void rows(RowWriter out, Scenario scenario, List<Run.Completed> runs) {
    List<Map.Entry<String, Cell>> columns = columns(scenario);
    DatedRows rows =
        new DatedRows(out, scenario, columns.stream().map(Map.Entry::getKey).toList());
    for (Run.Completed run : runs) {
      for (int day = run.course().firstDay(); day <= run.course().lastDay(); day++) {
        for (int k = 0; k < scenario.size(); k++) {
          List<Object> row = new ArrayList<>();
          for (Map.Entry<String, Cell> column : columns) {
            row.add(column.getValue().of(run, run.course().state(day), k));
          }
          rows.row(day, k, row);
        }
      }
    }
  }

  private static List<Map.Entry<String, Cell>> columns(Scenario scenario) {
    List<Map.Entry<String, Cell>> columns = new ArrayList<>();
    BiConsumer<String, Cell> add = (name, cell) -> columns.add(Map.entry(name, cell));
    add.accept("strategy", (run, state, k) -> run.strategy());
    add.accept("day", (run, state, k) -> state.day());
    add.accept("group", (run, state, k) -> Strata.group(scenario, k));
    add.accept("susceptible", (run, state, k) -> state.susceptible(k));
    add.accept("infected", (run, state, k) -> state.infected(k));
    add.accept("recovered", (run, state, k) -> state.get(Compartment.RECOVERED, k));
    add.accept("deceased", (run, state, k) -> state.get(Compartment.DECEASED, k));
    add.accept("doses", (run, state, k) -> run.course().doses(state.day(), k));
    add.accept("vaccinated", (run, state, k) -> state.get(Compartment.VACCINATED, k));
    add.accept("newInfections", (run, state, k) -> run.course().newInfections(state.day(), k));
    add.accept(StatusColumns.GIVEN, (run, state, k) -> state.dosesGiven(k));
    add.accept("totalIcu", (run, state, k) -> scenario.icu().map(icu -> state.intensiveCare()));
    add.accept("totalDeathBound", (run, state, k) -> run.bounds().held(state.day()));
    for (Stage stage : StatusColumns.furtherStages()) {
      add.accept(stage.key(), (run, state, k) -> state.people(stage, k));
    }
    StateLayout layout = StateLayout.of(scenario);
    for (Block block : StatusColumns.blocks(layout)) {
      add.accept(
          StatusColumns.of(block, scenario),
          (run, state, k) -> state.people(block.stage(), block.status(), k));
    }
    for (int kind = 0; layout.listsVaccines() && kind < layout.doses().kinds(); kind++) {
      int v = layout.doses().vaccine(kind);
      int d = layout.doses().dose(kind);
      add.accept(
          StatusColumns.ofDose(StatusColumns.GIVEN, scenario, v, d),
          (run, state, k) -> state.dosesGivenBefore(state.day(), v, d, k));
      add.accept(
          StatusColumns.ofDose(StatusColumns.WAITING, scenario, v, d),
          (run, state, k) -> state.dosesWaiting(v, d, k));
    }
    for (int outcome = 0; outcome < scenario.outcomes().size(); outcome++) {
      int o = outcome;
      String name = scenario.outcomes().get(o).name();
      add.accept("new:" + name, (run, state, k) -> run.course().newCases(state.day(), o, k));
      add.accept("inCare:" + name, (run, state, k) -> state.inCare(o, k));
    }
    return columns;
  }
}
