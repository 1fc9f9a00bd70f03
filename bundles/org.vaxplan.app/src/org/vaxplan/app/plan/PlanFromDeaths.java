package org.vaxplan.app.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vaxplan.analysis.calibration.Calibration;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Posterior;
import org.vaxplan.analysis.calibration.RecordedRun;
import org.vaxplan.analysis.calibration.Subtasks;
import org.vaxplan.analysis.forecast.Agreement;
import org.vaxplan.analysis.forecast.Outlook;
import org.vaxplan.analysis.forecast.PlanEvidence;
import org.vaxplan.analysis.plan.LivesSaved;
import org.vaxplan.app.RunLimits;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.SurveillanceFiles;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.strategy.run.Candidate;
import org.vaxplan.strategy.run.Monitor;
import org.vaxplan.strategy.run.Run;
import org.vaxplan.strategy.run.RunSetup;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * Plans from surveillance files: it fits the scenario to the reports before today, and takes today's state
 * from the fit. Without reports it takes the fit that the scenario has kept.
 *
 * @param inputs the files, and how to fit to them
 * @param date today
 * @param strategy the strategy to follow
 * @param outlookDays how many days to show, today included
 * @param draws in how many of the fit's draws the strategy is asked again, to see how sure its advice is
 * @param limits the threads, and the strategy's time
 * @param pace where the limits come from; by default from the record, if there are doses
 */
public record PlanFromDeaths(
    FitInputs inputs,
    DayOrDate date,
    Candidate strategy,
    int outlookDays,
    int draws,
    RunLimits limits,
    Optional<Pace> pace)
    implements PlanRequest {
  /** The draws unless the user says otherwise. Each costs as much as the plan itself. */
  public static final int USUAL_DRAWS = 20;

  /** The draws in which the lives saved are counted. Each costs a simulation for every alternative. */
  private static final int GAIN_DRAWS = 100;

  /** A forecast from deaths says little beyond this many days. */
  private static final int MOST_OUTLOOK = 365;

  /** Checks the ranges. */
  public PlanFromDeaths {
    FitInputs.checkRange("outlook", outlookDays, 1, MOST_OUTLOOK);
    FitInputs.checkRange("draws", draws, 0, FittedModel.DRAWS);
    Pace.of(pace, inputs.doses().isPresent());
  }

  /** A plan at the usual pace. */
  public PlanFromDeaths(
      FitInputs inputs,
      DayOrDate date,
      Candidate strategy,
      int outlookDays,
      int draws,
      RunLimits limits) {
    this(inputs, date, strategy, outlookDays, draws, limits, Optional.empty());
  }

  @Override
  public PlanResult run(Scenario scenario, Monitor monitor) {
    Remarks remarks = new Remarks();
    SurveillanceFiles files = new SurveillanceFiles(inputs, scenario, remarks);
    int today = files.day(Setting.of("date"), date);
    Posterior model = files.before(
        today, Setting.of("date"), limits.threads(), remarks, Subtasks.part(monitor, 0, 0.2));
    DosesGiven doses = model.doses();
    Calibration fit = model.calibration();
    fit.notes().forEach(remarks::note);
    fit.warnings().forEach(remarks::warn);
    Scenario fitted = Stores.settle(
        lengthened(model.scenario(), today, remarks),
        doses,
        vaccine -> files.ungroupedDoses(vaccine, today - 1),
        files::earlierDoses,
        today,
        remarks);
    CampaignSoFar record = CampaignSoFar.of(fitted, 0, today, day -> doses.between(day, day + 1));
    PacedScenario paced =
        PacedScenario.of(fitted, Pace.of(pace, inputs.doses().isPresent()), record, today);
    PlanRuns runs = new PlanRuns(strategy, paced, record, setup(paced.scenario(), doses, today));
    return PlanResult.of(
        runs.run(Subtasks.part(monitor, 0.2, 0.3)),
        run -> {
          DosesGiven planned = doses.continuedFrom(
              today, outlookDays, day -> run.course().dosesOn(day).toArray());
          Outlook outlook =
              Outlook.of(model, today, outlookDays, planned, 1, Subtasks.part(monitor, 0.3, 0.35));
          List<LivesSaved> lives = LivesSaved.of(
              run.course(),
              runs.rivals(Subtasks.part(monitor, 0.35, 0.35)),
              Math.min(GAIN_DRAWS, model.size()),
              index -> world(paced.scenario(), index, doses, today),
              limits.threads(),
              Subtasks.part(monitor, 0.35, 0.45));
          Optional<Agreement> agreement =
              agreement(run, runs.strategy(), doses, Subtasks.part(monitor, 0.45, 1));
          return runs.plan(
              run,
              outlookDays,
              Optional.of(new PlanEvidence(fit, inputs.reported(), outlook, agreement)),
              lives);
        },
        remarks);
  }

  private Optional<Agreement> agreement(
      Run.Completed advised, Candidate asked, DosesGiven doses, Monitor monitor) {
    int today = advised.course().firstDay();
    if (advised.course().dosesOn(today).total() < 1) {
      return Optional.empty();
    }
    Scenario fitted = advised.course().epidemic().scenario();
    List<RunSetup> worlds = IntStream.range(
            0, Math.min(draws, fitOf(fitted).draws().size()))
        .mapToObj(index -> world(fitted, index, doses, today))
        .toList();
    return Optional.of(Agreement.of(advised, asked, worlds, limits.threads(), monitor))
        .filter(agreement -> agreement.draws() > 0);
  }

  /** One of the fit's draws, from today on. */
  private RunSetup world(Scenario fitted, int index, DosesGiven doses, int today) {
    return setup(
        fitOf(fitted).draw(fitted, index).toBuilder()
            .uncertainty(fitted.uncertainty())
            .build(),
        doses,
        today);
  }

  private static FitDraws fitOf(Scenario fitted) {
    return fitted.uncertainty().fit().orElseThrow();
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
