package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vaxplan.analysis.Frontier;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.FrontierReport;
import org.vaxplan.store.results.FrontierOutput;
import org.vaxplan.store.results.RunFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.RunSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code frontier}. */
@Command(name = "frontier", description = "Find the fewest deaths for each eradication deadline.")
final class FrontierCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The most deadlines to plan for (default: ${DEFAULT-VALUE}).")
  private int points = Frontier.DEFAULT_POINTS;

  @Mixin
  private FormatOption format = new FormatOption();

  @Option(names = "--out", paramLabel = "DIR|FILE.xlsx", description = RUNS_HELP)
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Mixin
  private RunOptions running = new RunOptions();

  @Override
  public Integer call() {
    RunSetup setting = running.setting(load(scenario));
    inRange("--points", points, 2, Scenario.MAX_DAYS);
    out.ifPresent(RunFiles::prepare);
    report.prepare();
    Frontier frontier = console()
        .withProgress(
            "Planning",
            monitor -> Frontier.compute(
                setting, Catalog.installed(), points, running.limits().threads(), monitor));
    FrontierOutput output = new FrontierOutput(frontier);
    console().result(format.render(output));
    if (frontier.points().isEmpty()) {
      console()
          .warning(
              "no plan was found that eradicates the disease by the scenario's last day. Raise days or the capacity.");
    }
    int status = console().report(output.plans());
    out.ifPresent(path -> output.writeTo(path, console().warnings()));
    report.write(provenance -> FrontierReport.html(frontier, points, provenance));
    return status;
  }

  @Override
  List<String> folderFiles() {
    return RunFiles.FILES;
  }
}
