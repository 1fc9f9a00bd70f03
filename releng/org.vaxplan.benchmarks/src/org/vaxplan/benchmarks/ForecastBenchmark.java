package org.vaxplan.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.Posterior;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.SurveillanceFiles;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How near a plan's forecast comes to a truth that is known. */
@Command(
    name = "forecasts",
    description =
        "Forecast from the noisy reports of simulated epidemics, and score the deaths of the next 14 days.")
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

  @Option(names = "--cases", description = "Also give the fit the confirmed cases.")
  private boolean cases;

  @Option(names = "--weekly", description = "Give the deaths by week.")
  private boolean weekly;

  @Option(names = "--contacts", split = ",", description = "The kinds of epidemics (default: all).")
  private List<SimulatedEpidemic.Contacts> kinds = new ArrayList<>();

  @Option(names = "--threads", description = "Epidemics at a time (default: one for each core).")
  private int threads = Parallel.allCores();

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
    for (SimulatedEpidemic.Contacts contacts :
        kinds.isEmpty() ? List.of(SimulatedEpidemic.Contacts.values()) : kinds) {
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
      Path folder = Files.createTempDirectory("vaxplan-forecast");
      Path daily = Files.writeString(folder.resolve("daily.csv"), epidemic.csv());
      Path weeks = Files.writeString(folder.resolve("weekly.csv"), epidemic.weeklyCsv());
      Path confirmed = Files.writeString(folder.resolve("cases.csv"), epidemic.casesCsv());
      try {
        Map<StreamKind, TableSource> streams = new EnumMap<>(StreamKind.class);
        streams.put(StreamKind.DEATHS, TableSource.of(weekly ? weeks : daily).withColumn("deaths"));
        if (cases) {
          streams.put(StreamKind.CASES, TableSource.of(confirmed));
        }
        Result result = new Result(
            number,
            plan(epidemic, TableSource.of(daily), streams),
            epidemic.trueDeaths(epidemic.today()),
            epidemic.reportedDeaths(epidemic.today()));
        System.err.println(contacts + " " + result);
        return result;
      } finally {
        for (Path path : List.of(daily, weeks, confirmed, folder)) {
          Files.delete(path);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** As a plan's outlook, with the doses going on as in the last week. */
  private static Interval plan(
      SimulatedEpidemic epidemic, TableSource table, Map<StreamKind, TableSource> streams) {
    FitInputs reports = FitInputs.of(table).withStreams(streams);
    int today = epidemic.today();
    Posterior fit = new SurveillanceFiles(
            epidemic.hasDoses() ? reports.withDoses(table.withColumn("doses")) : reports,
            epidemic.guess(),
            new Remarks())
        .before(today, Setting.of("date"), 1, new Remarks(), Monitor.NONE);
    return Outlook.of(
            fit,
            today,
            SimulatedEpidemic.AHEAD,
            fit.doses().carriedOn(today, SimulatedEpidemic.AHEAD),
            1,
            Monitor.NONE)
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
