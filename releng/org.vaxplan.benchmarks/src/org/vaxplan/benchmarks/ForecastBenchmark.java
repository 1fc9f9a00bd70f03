package org.vaxplan.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.plan.PlanFromDeaths;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How near a plan's forecast comes to a truth that is known. */
@Command(
    name = "forecasts",
    description = "Plan from the noisy deaths of simulated epidemics, and score the next 14 days.")
final class ForecastBenchmark implements Runnable {
  @Option(
      names = "--count",
      description = "The number of epidemics of each kind (default: ${DEFAULT-VALUE}).")
  private int count = 100;

  @Option(
      names = "--first",
      description = "The number of the first epidemic (default: ${DEFAULT-VALUE}).")
  private int first;

  @Option(
      names = "--delay-stages",
      description =
          "The stages of the delay to death. With more than 1, the model's delay has the wrong shape.")
  private int delayStages = 1;

  @Option(names = "--threads", description = "Epidemics at a time (default: one for each core).")
  private int threads = Parallel.allCores();

  private final Catalog catalog = Catalog.installed();

  private record Result(int number, Interval forecast, double truth, int reported) {
    double error() {
      return Math.abs(forecast.median() / truth - 1);
    }
  }

  @Override
  public void run() {
    TextTable table = new TextTable(List.of(
        "Contacts", "Cases", "Median error", "Within 25%", "Holds the truth", "Holds the reports"));
    List<Result> all = new ArrayList<>();
    for (SimulatedEpidemic.Contacts contacts : SimulatedEpidemic.Contacts.values()) {
      List<Result> results = Parallel.map(
          IntStream.range(first, first + count).boxed().toList(),
          threads,
          Monitor.NONE,
          (number, monitor) -> forecast(contacts, number));
      table.row(row(contacts.name(), results));
      all.addAll(results);
    }
    table.row(row("All", all));
    System.out.print(table);
  }

  private Result forecast(SimulatedEpidemic.Contacts contacts, int number) {
    SimulatedEpidemic epidemic = SimulatedEpidemic.of(contacts, delayStages, number);
    try {
      Path file = Files.createTempFile("vaxplan-forecast", ".csv");
      try {
        Files.writeString(file, epidemic.csv());
        Result result = new Result(
            number,
            plan(epidemic, TableSource.of(file)),
            epidemic.trueDeaths(epidemic.today()),
            epidemic.reportedDeaths(epidemic.today()));
        System.err.println(contacts + " " + result);
        return result;
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Interval plan(SimulatedEpidemic epidemic, TableSource table) {
    FitInputs deaths = FitInputs.of(table.withColumn("deaths"));
    return new PlanFromDeaths(
            epidemic.hasDoses() ? deaths.withDoses(table.withColumn("doses")) : deaths,
            new DayOrDate.OnDay(epidemic.today()),
            catalog.candidate("oldest-first"),
            SimulatedEpidemic.AHEAD,
            0,
            new RunLimits(1, RunSetup.DEFAULT_PATIENCE))
        .run(epidemic.guess(), Monitor.NONE)
        .plan()
        .orElseThrow()
        .evidence()
        .orElseThrow()
        .outlook()
        .deathsWithin(SimulatedEpidemic.AHEAD);
  }

  private static List<String> row(String name, List<Result> results) {
    return List.of(
        name,
        Integer.toString(results.size()),
        Numbers.grouped(100 * Stopwatch.median(results.stream().mapToDouble(Result::error)), 1)
            + "%",
        share(results, result -> result.error() <= 0.25),
        share(results, result -> result.forecast().holds(result.truth())),
        share(results, result -> result.forecast().holds(result.reported())));
  }

  private static String share(List<Result> results, Predicate<Result> test) {
    return Numbers.grouped(100.0 * results.stream().filter(test).count() / results.size(), 0) + "%";
  }
}
