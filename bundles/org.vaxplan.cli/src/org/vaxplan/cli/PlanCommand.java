package org.vaxplan.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vaxplan.app.plan.Pace;
import org.vaxplan.app.plan.PlanFromDeaths;
import org.vaxplan.app.plan.PlanFromState;
import org.vaxplan.app.plan.PlanRequest;
import org.vaxplan.app.plan.PlanResult;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.report.PlanReport;
import org.vaxplan.store.results.DailyPlanOutput;
import org.vaxplan.store.results.RunFiles;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.tables.records.DayOrDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code plan}. */
@Command(
    name = "plan",
    description =
        "Plan the coming week's doses from the reports and doses so far, from a fitted scenario, or from an observed state, and show the outlook.",
    customSynopsis = {
      "vaxplan plan SCENARIO --deaths=FILE [--doses=FILE] --date=DATE [OPTIONS]",
      "  or:  vaxplan plan FITTED-SCENARIO [--doses=FILE] --date=DATE [OPTIONS]",
      "  or:  vaxplan plan SCENARIO --state=FILE --day=N [OPTIONS]"
    })
final class PlanCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private StreamOptions streams = new StreamOptions();

  @Mixin
  private TableOptions doses = FitOptions.doses();

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Today, as in 2021-03-01. The reports and doses before it are fitted.")
  private Optional<String> date = Optional.empty();

  @Mixin
  private FitOptions fitting = new FitOptions();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "Ask the strategy again in so many draws of the fit, to see how sure its advice is (default: "
              + PlanFromDeaths.USUAL_DRAWS + ").")
  private Optional<Integer> draws = Optional.empty();

  @Mixin
  private TableOptions state = TableOptions.optional(
          "state",
          "In place of reports, today's state: a row for each group, with the columns group, susceptible, infected, recovered and deceased.")
      .withoutColumn();

  @Option(names = "--day", paramLabel = "N", description = "Today, as a day of the scenario.")
  private Optional<Integer> day = Optional.empty();

  @Option(
      names = {"-s", "--strategy"},
      paramLabel = "STRATEGY",
      description = "The strategy to follow (default: ${DEFAULT-VALUE}).")
  private String strategy = PlanRequest.USUAL_STRATEGY;

  @Option(
      names = "--pace",
      paramLabel = "record|scenario",
      description =
          "record fills in the limits that the scenario leaves open from the doses so far, and is the default with --doses. scenario keeps only the scenario's.")
  private Optional<Pace> pace = Optional.empty();

  @Option(
      names = "--outlook",
      paramLabel = "DAYS",
      description = "The days to show (default: ${DEFAULT-VALUE}).")
  private int outlook = PlanRequest.USUAL_OUTLOOK;

  @Mixin
  private FormatOption format = new FormatOption();

  @Option(
      names = "--out",
      paramLabel = "DIR|FILE.xlsx",
      description =
          "Also write the week's doses, the outlook and the whole plan there, as a folder of CSV files or as one workbook.")
  private Optional<Path> out = Optional.empty();

  @Mixin
  private ReportOption report = new ReportOption();

  @Mixin
  private RunOptions running = new RunOptions();

  @Override
  public Integer call() {
    Scenario model = load(scenario);
    boolean reports = !streams.sources().isEmpty();
    if (state.find().isPresent()
        ? reports
        : !reports && model.uncertainty().fit().isEmpty()) {
      throw new InvalidInputException(
          "",
          "plan needs either --deaths FILE with --date DATE, or --state FILE with --day N. In place of the deaths, or with them, it takes --cases, --admissions and --in-care, or a scenario that calibrate has fitted.");
    }
    PlanRequest request = state.find().isPresent() ? fromState() : fromFit();
    out.ifPresent(RunFiles::prepare);
    report.prepare();
    PlanResult result = console().withProgress("Planning", monitor -> request.run(model, monitor));
    result.plan().ifPresent(plan -> console().result(format.render(new DailyPlanOutput(plan))));
    result.notes().forEach(console()::note);
    result.warnings().forEach(console()::warning);
    result.plan().ifPresent(plan -> {
      out.ifPresent(path -> new DailyPlanOutput(plan).writeTo(path, console().warnings()));
      report.write(
          provenance -> PlanReport.html(plan, result.notes(), result.warnings(), provenance));
    });
    return result.plan().isPresent() ? Vaxplan.DONE : console().report(List.of(result.run()));
  }

  @Override
  List<String> folderFiles() {
    return DailyPlanOutput.FILES;
  }

  private PlanRequest fromFit() {
    fitting.given().filter(any -> streams.sources().isEmpty()).ifPresent(flag -> {
      throw new InvalidInputException(
          flag,
          "a plan from a fitted scenario fits nothing. Leave this out, or give the reports, as with --deaths FILE.");
    });
    return new PlanFromDeaths(
        fitting.inputs(streams, doses),
        today(),
        Catalog.installed().candidate(strategy),
        outlook,
        draws.orElse(PlanFromDeaths.USUAL_DRAWS),
        running.limits(),
        pace);
  }

  private PlanRequest fromState() {
    fitting.given().or(() -> draws.map(any -> "--draws")).ifPresent(flag -> {
      throw new InvalidInputException(
          flag,
          "a plan from a state fits nothing. Leave this out, or give --deaths in place of --state.");
    });
    return new PlanFromState(
        state.source(),
        doses.find(),
        today(),
        Catalog.installed().candidate(strategy),
        outlook,
        running.limits(),
        pace);
  }

  private DayOrDate today() {
    if (date.isPresent() == day.isPresent()) {
      throw new InvalidInputException(
          "", "say which day it is, with either --date DATE or --day N.");
    }
    return FlagValue.value("--date", date, DayOrDate::parse)
        .orElseGet(() -> new DayOrDate.OnDay(day.orElseThrow()));
  }
}
