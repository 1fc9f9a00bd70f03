package org.vaxplan.analysis.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.vaxplan.analysis.calibration.FittedModel;
import org.vaxplan.analysis.calibration.Interval;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Message;
import org.vaxplan.strategy.run.Monitor;

/**
 * Forecasts from past dates, each made with only the data up to and including its date, beside what
 * followed.
 *
 * @param scenario the starting scenario; its start date, if any, dates the days
 * @param streams all the reports, as they stand today, in the order of their kinds
 * @param origins the forecasts, by their dates
 * @param aheads the numbers of days ahead that are scored, in order
 * @param notes what was assumed or left out
 * @param warnings why the scores may mislead
 */
public record Backtest(
    Scenario scenario,
    List<CountStream> streams,
    List<Backtest.Origin> origins,
    List<Integer> aheads,
    List<Message> notes,
    List<Message> warnings) {
  /**
   * What was forecast of one stream on one day.
   *
   * @param target the stream, or one of its regions
   * @param day the last day whose data were used
   * @param daily for each day after it, the median of the expected reports and the 95% interval of their count
   * @param predicted for each number of days ahead, the model's forecast
   * @param naive likewise the naive one
   */
  public record Origin(
      Target target,
      int day,
      List<Interval> daily,
      List<QuantileForecast> predicted,
      List<QuantileForecast> naive) {
    /** Each stream's, from a model that knows nothing after the day. The doses go on as in the last week. */
    public static List<Origin> of(
        FittedModel model, int day, List<Integer> aheads, Monitor monitor) {
      Period days = new Period(day + 1, day + aheads.get(aheads.size() - 1));
      Predictive predictive =
          new Predictive(model, model.doses().carriedOn(day + 1, days.days()), days, monitor);
      List<Origin> origins = new ArrayList<>();
      for (CountStream stream : model.problem().targets()) {
        StreamKind kind = stream.kind();
        IntToDoubleFunction reported = Predictive.reported(model.problem(), stream);
        List<double[]> counts = predictive.counts(stream.target(), reported);
        List<Interval> daily = new ArrayList<>();
        for (int later = days.first(); later <= days.last(); later++) {
          int t = later - days.first();
          Interval count = Interval.of(predictive.figures(kind, counts, new Period(later, later)));
          double expected =
              predictive.over(course -> course.of(stream.target())[t]).median();
          daily.add(
              new Interval(count.low(), reported.applyAsDouble(later) * expected, count.high()));
        }
        origins.add(new Origin(
            stream.target(),
            day,
            daily,
            aheads.stream()
                .map(ahead -> predictive.figures(kind, counts, new Period(day + 1, day + ahead)))
                .map(QuantileForecast::of)
                .toList(),
            aheads.stream().map(ahead -> NaiveForecast.of(stream, day, ahead)).toList()));
      }
      return origins;
    }
  }

  /**
   * A stream's figure for some days, as forecast and as reported.
   *
   * @param day the last day whose data were used
   * @param ahead the number of days after it
   * @param observed what was reported for those days together; of people in care, for the last
   * @param model the model's forecast of that
   * @param baseline the naive forecast
   */
  public record ScoredForecast(
      int day, int ahead, double observed, QuantileForecast model, QuantileForecast baseline) {
    /** The model's median and 95% interval. */
    public Interval predicted() {
      return model.interval();
    }

    /** The last seven days' mean, carried on. */
    public double naive() {
      return baseline.at(0.5);
    }
  }

  /**
   * How good the forecasts were for one number of days ahead.
   *
   * @param ahead that number
   * @param forecasts how many were scored
   * @param error the mean of |ln(forecast / observed)|; 0.1 is about 10%
   * @param naiveError the same for the naive forecast
   * @param wis the mean of {@link QuantileForecast#score}
   * @param naiveWis the same for the naive forecast
   * @param coverage50 the share of the outcomes that lay in the 50% interval
   * @param coverage the same for the 95% interval
   */
  public record Score(
      int ahead,
      int forecasts,
      double error,
      double naiveError,
      double wis,
      double naiveWis,
      double coverage50,
      double coverage) {
    /** The error as a share of the naive forecast's; below 1, the model is the better. */
    public double relativeError() {
      return error / naiveError;
    }

    /** Likewise the weighted interval score. */
    public double relativeWis() {
      return wis / naiveWis;
    }
  }

  /** Copies the lists. */
  public Backtest {
    streams = List.copyOf(streams);
    origins = List.copyOf(origins);
    aheads = List.copyOf(aheads);
    notes = List.copyOf(notes);
    warnings = Harm.ordered(warnings);
  }

  /** The first stream: the deaths, if they were given. */
  public CountStream lead() {
    return streams.get(0);
  }

  /** One stream's forecasts, by their dates. */
  public List<Origin> origins(CountStream stream) {
    return origins.stream()
        .filter(origin -> origin.target().equals(stream.target()))
        .toList();
  }

  /** A stream's forecasts whose days have all been reported, by date and then by days ahead. */
  public List<ScoredForecast> forecasts(CountStream stream) {
    List<ScoredForecast> forecasts = new ArrayList<>();
    for (Origin origin : origins(stream)) {
      for (int i = 0; i < aheads.size(); i++) {
        double observed = stream.over(new Period(origin.day() + 1, origin.day() + aheads.get(i)));
        if (!Double.isNaN(observed)) {
          forecasts.add(new ScoredForecast(
              origin.day(),
              aheads.get(i),
              Math.max(0, observed),
              origin.predicted().get(i),
              origin.naive().get(i)));
        }
      }
    }
    return forecasts;
  }

  /** Those of one number of days ahead. */
  public List<ScoredForecast> forecasts(CountStream stream, int ahead) {
    return forecasts(stream).stream().filter(one -> one.ahead() == ahead).toList();
  }

  /** The scores of the {@link #lead}. */
  public List<Score> scores() {
    return scores(lead());
  }

  /** A stream's score for each number of days ahead that has forecasts. */
  public List<Score> scores(CountStream stream) {
    return scores(forecasts(stream));
  }

  /** The same over the forecasts for all of a stream's regions; none if it tells no regions apart. */
  public List<Score> regionalScores(CountStream stream) {
    return scores(stream.withRegions().stream()
        .skip(1)
        .flatMap(region -> forecasts(region).stream())
        .toList());
  }

  private List<Score> scores(List<ScoredForecast> forecasts) {
    List<Score> scores = new ArrayList<>();
    for (int ahead : aheads) {
      List<ScoredForecast> some =
          forecasts.stream().filter(one -> one.ahead() == ahead).toList();
      if (!some.isEmpty()) {
        scores.add(new Score(
            ahead,
            some.size(),
            mean(some, one -> logError(one.predicted().median(), one.observed())),
            mean(some, one -> logError(one.naive(), one.observed())),
            mean(some, one -> one.model().score(one.observed())),
            mean(some, one -> one.baseline().score(one.observed())),
            mean(some, one -> one.model().quartiles().holds(one.observed()) ? 1 : 0),
            mean(some, one -> one.predicted().holds(one.observed()) ? 1 : 0)));
      }
    }
    return scores;
  }

  /** A count of 0 is taken as a half, so that the logarithm is finite. */
  private static double logError(double forecast, double observed) {
    return Math.abs(Math.log(Math.max(0.5, forecast) / Math.max(0.5, observed)));
  }

  private static double mean(
      List<ScoredForecast> forecasts, ToDoubleFunction<ScoredForecast> figure) {
    return forecasts.stream().mapToDouble(figure).average().orElseThrow();
  }
}
