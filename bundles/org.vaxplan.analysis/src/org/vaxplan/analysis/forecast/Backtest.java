package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vaxplan.analysis.calibration.DosesGiven;
import org.vaxplan.analysis.calibration.FitProblem;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.calibration.Observations;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Monitor;

/**
 * Forecasts from past dates, each made with only the data up to and including its date, beside what
 * followed.
 *
 * @param scenario the starting scenario; its start date, if any, dates the days
 * @param deaths all the reported deaths
 * @param origins the forecasts, by their dates
 * @param aheads the numbers of days ahead that are scored, in order
 * @param notes what was assumed or left out
 * @param warnings why the scores may mislead
 */
public record Backtest(
    Scenario scenario,
    Observations deaths,
    List<Backtest.Origin> origins,
    List<Integer> aheads,
    List<Message> notes,
    List<Message> warnings) {
  /** The naive forecast, and the doses ahead, carry on the mean of this many days. */
  private static final int WEEK = 7;

  /**
   * What was forecast on one day.
   *
   * @param day the last day whose data were used
   * @param outlook the reported deaths of the days after it
   * @param naive the mean deaths of the last seven days that were fitted
   */
  public record Origin(int day, Outlook outlook, double naive) {
    /** Forecasts from a model that knows nothing after the day. The doses go on as in the last week. */
    public static Origin of(FittedModel model, int day, int days, Monitor monitor) {
      FitProblem known = model.problem();
      double[] daily = Arrays.stream(known.doses().between(day + 1 - WEEK, day + 1))
          .map(sum -> sum / WEEK)
          .toArray();
      DosesGiven doses = known.doses().continuedFrom(day + 1, days, later -> daily);
      int lastComplete = known.deaths().lastDay();
      int first = Math.max(known.deaths().firstDay(), lastComplete + 1 - WEEK);
      return new Origin(
          day,
          Outlook.of(model, day + 1, days, doses, known.reported(), monitor),
          known.deaths().total(first, lastComplete) / (lastComplete + 1 - first));
    }
  }

  /**
   * The deaths of some days together, as forecast and as reported.
   *
   * @param day the last day whose data were used
   * @param ahead the number of days after it
   * @param observed the deaths that were reported for those days
   * @param predicted the model's forecast of them
   * @param naive the last seven days' mean, carried on
   */
  public record ScoredForecast(
      int day, int ahead, double observed, Interval predicted, double naive) {}

  /**
   * How good the forecasts were for one number of days ahead.
   *
   * @param ahead that number
   * @param forecasts how many were scored
   * @param error the mean of |ln(forecast / observed)|; 0.1 is about 10%
   * @param naiveError the same for the naive forecast
   * @param coverage the share of the outcomes that lay in the 95% interval
   */
  public record Score(int ahead, int forecasts, double error, double naiveError, double coverage) {
    /** The error as a share of the naive forecast's; below 1, the model is the better. */
    public double relativeError() {
      return error / naiveError;
    }
  }

  /** Copies the lists. */
  public Backtest {
    origins = List.copyOf(origins);
    aheads = List.copyOf(aheads);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Every forecast whose days have all been reported, by date and then by days ahead. */
  public List<ScoredForecast> forecasts() {
    return origins.stream()
        .flatMap(origin -> aheads.stream()
            .filter(ahead -> origin.day() + ahead <= deaths.lastDay())
            .map(ahead -> new ScoredForecast(
                origin.day(),
                ahead,
                deaths.total(origin.day() + 1, origin.day() + ahead),
                origin.outlook().deathsWithin(ahead),
                ahead * origin.naive())))
        .toList();
  }

  /** A score for each number of days ahead that has forecasts. */
  public List<Score> scores() {
    List<Score> scores = new ArrayList<>();
    for (int ahead : aheads) {
      List<ScoredForecast> some =
          forecasts().stream().filter(one -> one.ahead() == ahead).toList();
      if (!some.isEmpty()) {
        scores.add(new Score(
            ahead,
            some.size(),
            mean(some, one -> logError(one.predicted().median(), one.observed())),
            mean(some, one -> logError(one.naive(), one.observed())),
            mean(some, one -> one.predicted().holds(one.observed()) ? 1 : 0)));
      }
    }
    return scores;
  }

  /** No deaths count as half a death, so that the logarithm is finite. */
  private static double logError(double forecast, double observed) {
    return Math.abs(Math.log(Math.max(0.5, forecast) / Math.max(0.5, observed)));
  }

  private static double mean(
      List<ScoredForecast> forecasts, ToDoubleFunction<ScoredForecast> figure) {
    return forecasts.stream().mapToDouble(figure).average().orElseThrow();
  }
}
