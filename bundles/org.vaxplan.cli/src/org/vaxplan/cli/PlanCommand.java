package org.vaxplan.cli;

import java.util.List;
import java.util.OptionalInt;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.store.results.DailyPlanOutput;
import org.vaxplan.store.scenario.ScenarioFiles;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Catalog;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.tables.records.Counts;
import org.vaxplan.tables.records.StateFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code plan}. */
@Command(
    name = "plan",
    description = "Plan today's doses from an observed state, and show the outlook.")
final class PlanCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = SCENARIO_HELP)
  private String scenario = "";

  @Mixin
  private TableOptions state = TableOptions.required(
          "state",
          "Today's state: a row for each group, with the columns group, susceptible, infected, recovered and deceased.")
      .withoutColumn();

  @Mixin
  private TableOptions doses = TableOptions.optional(
          "doses", "The doses given so far, by date, age, vaccine and dose.")
      .withUnits(Counts.UNITS)
      .withDates();

  @Option(
      names = "--day",
      required = true,
      paramLabel = "N",
      description = "Today, as a day of the scenario.")
  private int day;

  @Option(
      names = {"-s", "--strategy"},
      paramLabel = "STRATEGY",
      description = "The strategy to follow (default: ${DEFAULT-VALUE}).")
  private String strategy = "mpc";

  @Option(
      names = "--outlook",
      paramLabel = "DAYS",
      description = "The days to show (default: ${DEFAULT-VALUE}).")
  private int outlook = 14;

  @Mixin
  private FormatOption format = new FormatOption();

  @Mixin
  private RunOptions running = new RunOptions();

  @Override
  public Integer call() {
    Scenario model = ScenarioFiles.load(scenario);
    if (day >= model.days()) {
      throw new InvalidInputException(
          "--day",
          "the scenario ends on day " + model.days() + ". Give an earlier day, or raise its days.");
    }
    inRange("--day", day, 0, model.days() - 1);
    inRange("--outlook", outlook, 1, Scenario.MAX_DAYS);
    Candidate candidate = Catalog.installed().candidate(strategy);
    StateFile observed = StateFile.read(state.source(), doses.find(), model, day);
    observed.notes().forEach(console()::note);
    observed.warnings().forEach(console()::warning);
    RunSetup setting = running.setting(model).startingAt(observed.state());
    Run run =
        console().withProgress("Planning", monitor -> ClosedLoop.run(candidate, setting, monitor));
    if (!(run instanceof Run.Completed completed)) {
      return console().report(List.of(run));
    }
    DailyPlan plan = new DailyPlan(completed);
    console().result(format.render(new DailyPlanOutput(plan, outlook)));
    if (day < model.vaccination().startDay()) {
      console()
          .note("there are no doses today: vaccination starts on day "
              + model.vaccination().startDay() + ".");
    } else if (completed.course().stopDay().equals(OptionalInt.of(day))) {
      console()
          .note(
              "there are no doses today: with under one infected person in every group, the disease counts as eradicated.");
    }
    plan.warnings().forEach(console()::warning);
    return Vaxplan.DONE;
  }
}
