package org.vaxplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.scenario.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The time and memory of {@code optimal} on a real disease, as the days and the statuses grow. */
@Command(
    name = "vaccines",
    description = "Time optimal on 16 groups with vaccines of two doses, beside a peer.")
final class VaccinesBenchmark implements Callable<Integer> {
  private static final int GROUPS = 16;

  /** The days and the vaccines. */
  private static final int[][] SIZES = {{365, 2}, {730, 2}, {1460, 2}, {365, 4}, {365, 8}};

  @Mixin
  private Peer peer = new Peer();

  @Override
  public Integer call() throws IOException {
    Path file = Files.createTempFile("country", ".json");
    TextTable table = new TextTable(List.of("Days", "Vaccines", "Statuses", "Whole process"));
    for (int[] size : SIZES) {
      Scenario country = Country.withVaccines(GROUPS, size[0], size[1]);
      ScenarioFiles.write(file, country);
      table.row(List.of(
          "" + size[0],
          "" + size[1],
          "" + Epidemic.of(country).initialState().statuses(Stage.SUSCEPTIBLE).size(),
          Launch.of("", List.of("compare", file.toString(), "-s", "optimal")).toString()));
    }
    Files.delete(file);
    System.out.print(table);
    peer.run()
        .ifPresent(other ->
            System.out.println("The peer's loop: " + Numbers.grouped(other.seconds(), 2) + " s"));
    return 0;
  }
}
