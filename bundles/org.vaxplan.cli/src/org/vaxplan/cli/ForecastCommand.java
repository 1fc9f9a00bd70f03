package org.vaxplan.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.forecast.WeeklyForecast;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.app.fit.ForecastRequest;
import org.vaxplan.io.AtomicFiles;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.ForecastReport;
import org.vaxplan.store.results.ForecastOutput;
import org.vaxplan.store.results.RunFiles;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code forecast}. */
@Command(
    name = "forecast",
    description =
        "Forecast deaths, cases and admissions week by week, with today's infections and R_eff.",
    customSynopsis =
        "vaxplan forecast SCENARIO [--deaths=FILE] [--cases=FILE] [--admissions=FILE] --date=DATE [OPTIONS]")
final class ForecastCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private StreamOptions streams = new StreamOptions();

  @Mixin
  private TableOptions doses = FitOptions.doses();

  @Option(
      names = "--date",
      required = true,
      paramLabel = "DATE",
      description =
          "Today, as in 2021-03-01, or its day's number. The reports before it are fitted.")
  private String date = "";

  @Option(
      names = "--weeks",
      paramLabel = "N",
      description = "The weeks to forecast; the first holds today (default: ${DEFAULT-VALUE}).")
  private int weeks = ForecastRequest.USUAL_WEEKS;

  @Option(
      names = "--week-ends",
      paramLabel = "WEEKDAY",
      description = "The last day of each week (default: ${DEFAULT-VALUE}).")
  private String weekEnds = "Saturday";

  @Mixin
  private FitOptions fitting = new FitOptions();

  @Mixin
  private FormatOption format = new FormatOption();

  @Option(
      names = "--out",
      paramLabel = "DIR|FILE.xlsx",
      description =
          "Also write the forecast and the fit there, as a folder of CSV files or as one workbook.")
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Option(
      names = "--hub",
      paramLabel = "FILE",
      description =
          "Also write the quantiles there, as the CSV table that hubverse forecast hubs collect.")
  private Optional<Path> hub = Optional.empty();

  @Option(
      names = "--location",
      paramLabel = "NAME",
      description = "The location in the hub's table (default: the scenario's name).")
  private Optional<String> location = Optional.empty();

  @Option(
      names = "--target",
      paramLabel = "STREAM=NAME",
      description =
          "A stream's name in the hub's table, as in \"deaths=wk inc death\"; repeatable.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Draws at a time (default: one for each core).")
  private int threads = Parallel.allCores();

  @Override
  public Integer call() {
    ForecastRequest request = new ForecastRequest(
        fitting.inputs(streams, doses),
        FlagValue.value("--date", Optional.of(date), DayOrDate::parse).orElseThrow(),
        weeks,
        weekday(),
        threads);
    Map<StreamKind, String> names = names();
    if (hub.isEmpty() && (location.isPresent() || !targets.isEmpty())) {
      throw new InvalidInputException(
          location.isPresent() ? "--location" : "--target",
          "it fills a column of the hub's table. Add --hub FILE.");
    }
    Scenario start = load(scenario);
    out.ifPresent(RunFiles::prepare);
    hub.ifPresent(file -> AtomicFiles.prepareFolder(file.toAbsolutePath().getParent()));
    report.prepare();
    WeeklyForecast forecast =
        console().withProgress("Forecasting", monitor -> request.run(start, monitor));
    if (hub.isPresent() && forecast.fit().scenario().startDate().isEmpty()) {
      throw new InvalidInputException(
          "--hub",
          "a hub needs dates, and neither the scenario nor the tables have any. Add --start-date DATE.");
    }
    ForecastOutput output = new ForecastOutput(forecast);
    console().result(format.render(output));
    forecast.fit().notes().forEach(console()::note);
    forecast.fit().warnings().forEach(console()::warning);
    out.ifPresent(path -> output.writeTo(path, console().warnings()));
    hub.ifPresent(file -> output.writeHub(file, location.orElse(start.name()), names));
    report.write(provenance -> ForecastReport.html(forecast, provenance));
    return Vaxplan.DONE;
  }

  @Override
  List<String> folderFiles() {
    return ForecastOutput.FILES;
  }

  private DayOfWeek weekday() {
    String typed = weekEnds.strip().toUpperCase(Locale.ROOT);
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> typed.length() >= 2 && day.name().startsWith(typed))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(
            "--week-ends", "\"" + weekEnds + "\" is no day of the week. Give one such as Sunday."));
  }

  private Map<StreamKind, String> names() {
    Set<StreamKind> given = streams.sources().keySet();
    Map<StreamKind, String> names = new EnumMap<>(StreamKind.class);
    for (String target : targets) {
      String[] parts = target.split("=", 2);
      StreamKind kind = given.stream()
          .filter(one -> one.key().equalsIgnoreCase(parts[0].strip()))
          .filter(one -> parts.length == 2 && !parts[1].isBlank())
          .findFirst()
          .orElseThrow(() -> new InvalidInputException(
              "--target",
              "\"" + target + "\" is not STREAM=NAME. The streams here are "
                  + given.stream().map(StreamKind::key).collect(Collectors.joining(", ")) + "."));
      names.put(kind, parts[1].strip());
    }
    if (given.stream()
            .map(kind -> names.getOrDefault(kind, kind.key()))
            .distinct()
            .count()
        < given.size()) {
      throw new InvalidInputException(
          "--target", "two streams would have one name. Give each its own.");
    }
    return names;
  }
}
