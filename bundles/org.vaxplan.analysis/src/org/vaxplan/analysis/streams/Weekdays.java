package org.vaxplan.analysis.streams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * How much is reported on each day of the week.
 *
 * @param factors for the scenario's days 0 to 6, and so on; their mean is 1
 */
public record Weekdays(List<Double> factors) {
  /** No pattern. */
  public static final Weekdays EVEN = new Weekdays(Collections.nCopies(7, 1.0));

  private static final int WEEK = 7;

  /** Habits of reporting change, so only the last weeks count. */
  private static final int MOST_WEEKS = 10;

  private static final int FEWEST_WEEKS = 3;

  /** Chance gives a χ² with six degrees of freedom above this once in 10,000 times. */
  private static final double SIGNIFICANT = 28;

  private static final double LEAST_FACTOR = 0.02;

  /** A day's count, and the mean of the week around it. */
  private record Day(double count, double mean) {}

  /** Copies the factors. */
  public Weekdays {
    factors = List.copyOf(factors);
  }

  /** The pattern of a stream's last weeks, or {@link #EVEN} where chance explains it. */
  static Weekdays of(CountStream stream) {
    if (stream.kind().isOccupancy() || stream.counts().isEmpty()) {
      return EVEN;
    }
    double[] factors = new double[WEEK];
    double signal = 0;
    double scatter = 0;
    int freedom = 0;
    for (int weekday = 0; weekday < WEEK; weekday++) {
      List<Day> days = days(stream, weekday);
      if (days.size() < FEWEST_WEEKS) {
        return EVEN;
      }
      // One backlog moves only the highest or the lowest week of each weekday.
      List<Day> usual =
          days.size() > FEWEST_WEEKS ? days.subList(1, days.size() - 1) : days.subList(1, 2);
      double mean = usual.stream().mapToDouble(Day::mean).sum();
      double factor =
          Math.max(LEAST_FACTOR, usual.stream().mapToDouble(Day::count).sum() / mean);
      factors[weekday] = factor;
      signal += mean * Math.pow(factor - 1, 2);
      for (Day day : usual) {
        scatter += Math.pow(day.count() - factor * day.mean(), 2) / day.mean();
      }
      freedom += usual.size() - 1;
    }
    double mean = Arrays.stream(factors).average().orElseThrow();
    // Leaving out the highest and the lowest week about halves the scatter, and leaves little to
    // judge it by.
    return signal > SIGNIFICANT * Math.max(1, 3 * scatter / Math.max(1, freedom))
        ? new Weekdays(
            Arrays.stream(factors).map(factor -> factor / mean).boxed().toList())
        : EVEN;
  }

  /** The factor of a scenario's day. */
  public double on(int day) {
    return factors.get(day % WEEK);
  }

  double sum(Period period) {
    double sum = 0;
    for (int day = period.first(); day <= period.last(); day++) {
      sum += on(day);
    }
    return sum;
  }

  /** One weekday's last days, from the lowest against its week to the highest. */
  private static List<Day> days(CountStream stream, int weekday) {
    List<Day> days = new ArrayList<>();
    int first = Math.max(stream.firstDay(), stream.lastDay() - WEEK * (MOST_WEEKS + 1));
    for (int day = first + WEEK / 2; day + WEEK / 2 <= stream.lastDay(); day++) {
      if (day % WEEK == weekday) {
        double mean = stream.over(new Period(day - WEEK / 2, day + WEEK / 2)) / WEEK;
        if (mean >= 1) {
          days.add(new Day(stream.on(day), mean));
        }
      }
    }
    days.sort(Comparator.comparingDouble(day -> day.count() / day.mean()));
    return days;
  }
}
