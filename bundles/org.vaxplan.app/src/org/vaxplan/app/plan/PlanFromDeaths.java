package org.vaxplan.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.DailyPlan;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.RecordedRun;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.analysis.forecast.Agreement;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.SurveillanceFiles;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.ClosedLoop;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Plans from surveillance files: it fits the scenario to the days before today, and takes today's state
 * from the fit.
 *
 * @param inputs the files, and how to fit to them
 * @param date today
 * @param strategy the strategy to follow
 * @param outlookDays how many days to show, today included
 * @param draws in how many of the fit's draws the strategy is asked again, to see how sure its advice is
 * @param limits the threads, and the strategy's time
 */
public record PlanFromDeaths(
    FitInputs inputs,
    DayOrDate date,
    Candidate strategy,
    int outlookDays,
    int draws,
    RunLimits limits)
    implements PlanRequest {
  /** The draws unless the user says otherwise. Each costs as much as the plan itself. */
  public static final int USUAL_DRAWS = 20;

  /** A forecast from deaths says little beyond this many days. */
  private static final int MOST_OUTLOOK = 365;

  /** Checks the ranges. */
  public PlanFromDeaths {
    FitInputs.checkRange("outlook", outlookDays, 1, MOST_OUTLOOK);
    FitInputs.checkRange("draws", draws, 0, FittedModel.DRAWS);
  }

  @Override
  public PlanResult run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    SurveillanceFiles files = new SurveillanceFiles(inputs, scenario, remarks);
    int today = files.day(Setting.of("date"), date);
    FitProblem problem = files.knownOn(today - 1, Setting.of("date"), remarks);
    FittedModel model = FittedModel.fit(problem, limits.threads(), Subtasks.part(monitor, 0, 0.2));
    Calibration fit = model.calibration();
    fit.notes().forEach(remarks::note);
    fit.warnings().forEach(remarks::warn);
    Scenario fitted = Stores.settle(
        lengthened(model.scenario(), today, remarks),
        problem.doses(),
        vaccine -> files.ungroupedDoses(vaccine, today - 1),
        today,
        remarks);
    Run run = ClosedLoop.run(
        strategy, setup(fitted, problem.doses(), today), Subtasks.part(monitor, 0.2, 0.3));
    return PlanResult.of(
        run,
        completed -> {
          DosesGiven planned = problem
              .doses()
              .continuedFrom(
                  today, outlookDays, day -> completed.course().dosesOn(day).toArray());
          Outlook outlook =
              Outlook.of(model, today, outlookDays, planned, 1, Subtasks.part(monitor, 0.3, 0.35));
          Optional<Agreement> agreement =
              agreement(completed, problem.doses(), Subtasks.part(monitor, 0.35, 1));
          return new DailyPlan(
              completed,
              outlookDays,
              Optional.of(new PlanEvidence(fit, inputs.reported(), outlook, agreement)));
        },
        remarks);
  }

  private Optional<Agreement> agreement(Run.Completed advised, DosesGiven doses, Monitor monitor) {
    int today = advised.course().firstDay();
    if (advised.course().dosesOn(today).total() < 1) {
      return Optional.empty();
    }
    Scenario fitted = advised.course().epidemic().scenario();
    FitDraws fit = fitted.uncertainty().fit().orElseThrow();
    List<RunSetup> worlds = IntStream.range(0, draws)
        .mapToObj(index -> fit.draw(fitted, index).toBuilder()
            .uncertainty(fitted.uncertainty())
            .build())
        .map(draw -> setup(draw, doses, today))
        .toList();
    return Optional.of(Agreement.of(advised, strategy, worlds, limits.threads(), monitor))
        .filter(agreement -> agreement.draws() > 0);
  }

  private RunSetup setup(Scenario scenario, DosesGiven doses, int today) {
    return RunSetup.of(scenario)
        .withPatience(limits.patience())
        .startingAt(RecordedRun.of(scenario, doses, today).state(today));
  }

  private Scenario lengthened(Scenario fitted, int today, Remarks remarks) {
    if (today + outlookDays <= fitted.days()) {
      return fitted;
    }
    remarks.warn(
        "The scenario ends before the outlook does, so it is lengthened to "
            + DayNames.of(fitted, today + outlookDays)
            + ". The plan takes no dose to be given after that day; raise the scenario's days if the campaign goes on.");
    return fitted.toBuilder().days(today + outlookDays).build();
  }
}
