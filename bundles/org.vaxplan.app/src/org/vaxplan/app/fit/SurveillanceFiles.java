package org.vaxplan.app.fit;

import java.util.OptionalInt;
import org.vaxplan.analysis.calibration.DayNames;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.records.DayOrDate;

/**
 * The deaths and the doses, to forecast from. Each forecast reads the tables as if they ended on its
 * last known day, so that no later row can move it. Not thread-safe.
 */
public final class SurveillanceFiles {
  /** After this many days without reports, a forecast is warned of. */
  private static final int STALE_DAYS = 7;

  /** After this many, it is refused. */
  private static final int MOST_STALE_DAYS = 56;

  private final FitInputs inputs;
  private final DeathRecords allDeaths;
  private final DoseRecords allDoses;

  /**
   * Reads the tables.
   *
   * @throws InvalidInputException if one is at fault
   */
  public SurveillanceFiles(FitInputs inputs, Scenario scenario, Remarks remarks) {
    this.inputs = inputs;
    allDeaths = DeathRecords.read(inputs, scenario, remarks);
    allDoses = DoseRecords.read(inputs.doses(), allDeaths.dated());
    allDoses.requireSomeBy(Math.max(scenario.days(), allDeaths.lastDay()));
  }

  /** The scenario, with the date of day 0 if there is one. */
  public Scenario dated() {
    return allDeaths.dated();
  }

  /**
   * The scenario's day for what the user gave in a setting.
   *
   * @throws InvalidInputException if that is a date, and the days have none
   */
  public int day(Setting setting, DayOrDate moment) {
    return allDeaths.day(setting, moment);
  }

  /** Every complete day's deaths, to judge forecasts by. */
  public Observations allDeaths() {
    return allDeaths.observations(
        Math.min(allDeaths.lastDay(), Scenario.MAX_DAYS - 1), new Remarks());
  }

  /** A vaccine's doses that were known at the end of a day, and belong to no group of the scenario. */
  public double ungroupedDoses(int vaccine, int day) {
    return allDoses.upTo(day).ungrouped(vaccine, day);
  }

  /**
   * What could be fitted at the end of a day.
   *
   * @param setting the one that chose the day, for an error to name
   * @throws InvalidInputException if the deaths start after that day, or end long before it
   */
  public FitProblem knownOn(int day, Setting setting, Remarks remarks) {
    Scenario dated = dated();
    String span = "the deaths run from " + DayNames.of(dated, allDeaths.firstDay()) + " to "
        + DayNames.of(dated, allDeaths.lastDay()) + ", and the scenario starts on "
        + DayNames.of(dated, 0) + ". ";
    DeathRecords deaths = allDeaths
        .upTo(day)
        .filter(any -> day >= 0)
        .orElseThrow(() -> new InvalidInputException(
            setting, "there are no deaths to fit by then: " + span + "Give a later date."));
    if (day > deaths.lastDay() + MOST_STALE_DAYS) {
      throw new InvalidInputException(
          setting,
          "the reports are too old to forecast from: " + span
              + "Give an earlier date, or add the missing days, with 0 where nobody died.");
    }
    Observations period = deaths.observations(day, remarks);
    if (day - deaths.lastDay() > STALE_DAYS) {
      remarks.warn(
          "The deaths end on " + DayNames.of(dated, deaths.lastDay())
              + ", so the forecast knows nothing of the days after that. If nobody died on them, add rows with 0.");
    }
    dated
        .uncertainty()
        .fit()
        .filter(fit -> fit.lastDay() > day)
        .ifPresent(
            fit -> remarks.warn(
                "The scenario was fitted to deaths up to " + DayNames.of(dated, fit.lastDay())
                    + ", so its transmission carries some knowledge of later days. For a fair forecast, start from the scenario as it was before that fit."));
    return new FitProblem(
        dated,
        period,
        allDoses.upTo(day).given(day, remarks),
        deaths.changeDaysBefore(period.lastDay()),
        OptionalInt.of(inputs.contactEvery().orElse(FitInputs.USUAL_CONTACT_EVERY)),
        inputs.reported());
  }
}
