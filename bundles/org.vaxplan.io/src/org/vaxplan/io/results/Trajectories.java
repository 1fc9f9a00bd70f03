package org.vaxplan.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.io.CsvWriter;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.strategy.run.Run;

/** trajectories.csv: a row for each strategy, day and group. */
public final class Trajectories {
  /** Its name in an output folder. */
  public static final String FILE = "trajectories.csv";

  private static final List<String> HEADER = List.of(
      "strategy",
      "day",
      "group",
      "susceptible",
      "infected",
      "recovered",
      "deceased",
      "doses",
      "vaccinated",
      "newInfections",
      "dosesGiven",
      "totalIcu",
      "totalDeathBound");

  private Trajectories() {}

  /** Writes the file atomically. */
  public static void write(Path file, List<Run.Completed> runs) {
    AtomicFiles.writeText(file, out -> {
      CsvWriter csv = new CsvWriter(out);
      csv.row(HEADER);
      runs.forEach(run -> rows(csv, run));
    });
  }

  private static void rows(CsvWriter csv, Run.Completed run) {
    Trajectory course = run.course();
    Scenario scenario = course.epidemic().scenario();
    for (int day = course.firstDay(); day <= course.lastDay(); day++) {
      State state = course.state(day);
      OptionalDouble icu = scenario.icu().isPresent()
          ? OptionalDouble.of(state.intensiveCare())
          : OptionalDouble.empty();
      for (int k = 0; k < state.size(); k++) {
        csv.row(List.of(
            run.strategy(),
            day,
            scenario.groups().get(k).name(),
            state.susceptible(k),
            state.infected(k),
            state.get(Compartment.RECOVERED, k),
            state.get(Compartment.DECEASED, k),
            course.doses(day, k),
            state.get(Compartment.VACCINATED, k),
            course.newInfections(day, k),
            state.dosesGiven(k),
            icu,
            run.bounds().held(day)));
      }
    }
  }
}
