package org.vaxplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import picocli.CommandLine.Command;

/** Time and memory as the problem grows. */
@Command(
    name = "growth",
    description = "Time and memory at ten times the days, and at ten times the groups.")
final class GrowthBenchmark implements Callable<Integer> {
  private static final int[][] SIZES = {{16, 180}, {16, 1800}, {160, 180}};

  @Override
  public Integer call() throws IOException {
    Path file = Files.createTempFile("country", ".json");
    TextTable table =
        new TextTable(List.of("Strategy", "Groups", "Days", "Warmed up, s", "Whole process"));
    for (String strategy : List.of("optimal", "mpc")) {
      Candidate candidate = Catalog.installed().candidate(strategy);
      for (int[] size : SIZES) {
        Scenario country = Country.of(size[0], size[1]);
        ScenarioFiles.write(file, country);
        double seconds = Stopwatch.seconds(() -> LoopBenchmark.deaths(country, candidate));
        table.row(List.of(
            strategy,
            "" + size[0],
            "" + size[1],
            Numbers.grouped(seconds, 2),
            Launch.of("", List.of("compare", file.toString(), "-s", strategy)).toString()));
      }
    }
    Files.delete(file);
    System.out.print(table);
    return 0;
  }
}
