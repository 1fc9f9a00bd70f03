package org.vaxplan.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.io.TextTable;
import org.vaxplan.model.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How long whole runs of the fit take on public data, beside another release's fit to deaths alone. It needs GNU time. */
@Command(
    name = "fits",
    description = "Time the fit of Belgium's three streams, and one hub forecast.")
final class FitBenchmark implements Runnable {
  private static final String HUB_SCENARIO = """
      {"format": 1, "name": "Hub", "startDate": "2020-10-26", "days": 222, "contacts": [[10]],
       "disease": {"latentDays": 3, "deathDelayDays": 14, "deathDelayStages": 3},
       "groups": [{"name": "0+", "population": 11372068, "transmission": 0.024, "recoveryRate": 0.1988,
                   "deathRate": 0.0012, "infected": 11372, "immune": 1137207}],
       "outcomes": [{"name": "cases", "risk": 0.4, "severe": false, "delayDays": 7, "delayStages": 3}],
       "vaccination": {"startDay": 0, "dailyCapacity": 0}}
      """;

  @Option(
      names = "--scenario",
      required = true,
      description = "Belgium, as the manual's walk-through makes it.")
  private String scenario = "";

  @Option(names = "--belgium", required = true, description = "The folder with Sciensano's files.")
  private String belgium = "";

  @Option(
      names = "--hub",
      required = true,
      description = "The folder with deaths.csv and cases.csv, by location, date and as_of.")
  private String hub = "";

  @Option(
      names = "--release",
      required = true,
      description = "The start script of the release to compare with.")
  private String release = "";

  @Option(
      names = "--repeats",
      description = "Runs of each, of which the median counts (default: ${DEFAULT-VALUE}).")
  private int repeats = 3;

  @Override
  public void run() {
    String own = System.getProperty("vaxplan.command");
    List<String> deaths = List.of(
        "calibrate",
        scenario,
        "--contact-every",
        "7",
        "--to",
        "2021-06-29",
        "--deaths",
        belgium + "/COVID19BE_MORT.csv",
        "--doses",
        belgium + "/VACC_2021-06-30.csv");
    List<String> streams = new ArrayList<>(deaths);
    streams.addAll(List.of(
        "--admissions",
        belgium + "/COVID19BE_HOSP.csv",
        "--admissions-column",
        "NEW_IN",
        "--cases",
        belgium + "/COVID19BE_tests.csv",
        "--cases-column",
        "TESTS_ALL_POS"));
    TextTable table = new TextTable(List.of("Run", "Seconds", "CPU seconds"));
    table.row(timed("The other release, deaths", release, deaths));
    table.row(timed("Deaths", own, deaths));
    table.row(timed("Three streams", own, streams));
    try {
      Path file = Files.writeString(Files.createTempFile("vaxplan-hub", ".json"), HUB_SCENARIO);
      try {
        table.row(timed(
            "One hub forecast",
            own,
            List.of(
                "forecast",
                file.toString(),
                "--date",
                "2021-04-26",
                "--deaths",
                hub + "/deaths.csv",
                "--deaths-where",
                "location=BE",
                "--cases",
                hub + "/cases.csv",
                "--cases-where",
                "location=BE")));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    System.out.print(table);
  }

  private List<String> timed(String name, String script, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("time", "-f", "%e %U %S", script));
    command.addAll(arguments);
    List<double[]> runs = Stream.generate(
            () -> Launch.lastLine(new ProcessBuilder(command).redirectErrorStream(true)))
        .limit(repeats)
        .map(line ->
            Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
    return List.of(
        name,
        Numbers.grouped(Stopwatch.median(runs.stream().mapToDouble(run -> run[0])), 2),
        Numbers.grouped(Stopwatch.median(runs.stream().mapToDouble(run -> run[1] + run[2])), 2));
  }
}
