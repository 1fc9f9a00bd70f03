package org.vaxplan.workbench.editing;

import java.util.List;
import java.util.stream.Collectors;
import org.vaxplan.app.backtest.BacktestRequest;
import org.vaxplan.app.fit.FitInputs;
import org.vaxplan.app.fit.ForecastRequest;
import org.vaxplan.app.plan.PlanFromDeaths;
import org.vaxplan.app.plan.PlanRequest;

/** The fields of a fit, a forecast, a backtest and a plan. Each stands for the command line's flag of the same name. */
public enum SurveillanceField {
  DATE(
      "date",
      'T',
      "as in 2021-03-01",
      "The first day to plan or to forecast, as a date or a day's number. What was reported before it is fitted."),
  STRATEGY("strategy", 'g', PlanRequest.USUAL_STRATEGY, "The strategy to follow."),
  PACE(
      "pace",
      'P',
      "automatic",
      "Record: the limits that the scenario leaves open are filled in from the doses so far. That is automatic if doses are given. Scenario: only its own limits hold."),
  OUTLOOK(
      "outlook",
      'k',
      Integer.toString(PlanRequest.USUAL_OUTLOOK),
      "How many days to forecast, today included."),
  DRAWS(
      "draws",
      'w',
      Integer.toString(PlanFromDeaths.USUAL_DRAWS),
      "The strategy is asked again in so many draws of the fit, to see how sure its advice is. Each takes as long as the plan."),
  WEEKS(
      "weeks",
      'k',
      Integer.toString(ForecastRequest.USUAL_WEEKS),
      "How many weeks to forecast. The first is the one that holds today."),
  WEEK_ENDS("weekEnds", 'n', "Saturday", "The last day of each week."),
  FIRST("first", 't', "as in 2020-10-15", "The first date to forecast from, or its day's number."),
  LAST("last", 'L', "as in 2021-06-01", "No forecast is made from a later date."),
  EVERY(
      "every",
      'w',
      Integer.toString(BacktestRequest.USUAL_EVERY),
      "The days from one forecast to the next."),
  AHEAD(
      "ahead",
      'y',
      BacktestRequest.USUAL_AHEADS.stream().map(String::valueOf).collect(Collectors.joining(", ")),
      "The counts of so many days after each date are scored."),
  TO("to", 'T', "the table's last day", "The last day to fit, as a date or a day's number."),
  SAME_SUPPLY(
      "sameSupply",
      'u',
      "",
      "Gives the fitted scenario exactly the doses that were given on each day, so that other orders are compared like for like."),
  FROM("from", 'F', "the table's first day", "The first day to fit, as a date or a day's number."),
  CONTACT_EVERY(
      "contactEvery",
      'v',
      FitInputs.USUAL_CONTACT_EVERY + " days",
      "Fits contacts that change smoothly, in steps of so many days, so that you need not know the dates of measures."),
  CONTACT_CHANGE(
      "contactChange",
      'h',
      "no known dates",
      "The days on which contacts changed at once, as at a lockdown: 2020-03-18, 2020-05-11. The fit finds by how much."),
  REPORTED("reported", 'r', "100%", "The share of all deaths that the table counts."),
  INCOMPLETE_DAYS(
      "incompleteDays", 'I', "0", "Leaves out the last days, whose reports are still coming in."),
  START_DATE(
      "startDate",
      '0',
      "the scenario's",
      "By default the scenario's, or else the first date that is fitted.");

  /** Those that say how to fit, which all tasks have. */
  public static final List<SurveillanceField> OF_FIT =
      List.of(FROM, CONTACT_EVERY, CONTACT_CHANGE, REPORTED, INCOMPLETE_DAYS, START_DATE);

  private final String key;
  private final char mnemonic;
  private final String whenEmpty;
  private final String help;

  SurveillanceField(String key, char mnemonic, String whenEmpty, String help) {
    this.key = key;
    this.mnemonic = mnemonic;
    this.whenEmpty = whenEmpty;
    this.help = help;
  }

  /** The words beside the field. */
  public String label() {
    return FieldNames.label(key);
  }

  /** The label with an ampersand before the letter that leads to the field. */
  public String labelWithMnemonic() {
    return new StringBuilder(label()).insert(label().indexOf(mnemonic), '&').toString();
  }

  /** Whether it holds one date, or a day's number. */
  public boolean isDate() {
    return List.of(DATE, FIRST, LAST, TO, FROM, START_DATE).contains(this);
  }

  /** What an empty field means, or an example if it must be filled. */
  public String whenEmpty() {
    return whenEmpty;
  }

  /** What the value means. */
  public String help() {
    return help;
  }
}
