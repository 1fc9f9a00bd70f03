package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.Period;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.analysis.streams.Target;
import org.vaxplan.model.Scenario;

/**
 * How one stream's expected counts follow from a run: each group's risk, the delay, the share that is reported,
 * and then the weekday and the late reports of its {@link FitCells}. None of these acts back on the epidemic, so
 * their parameters need no run of their own. Immutable.
 */
final class StreamModel {
  /** The standard deviation of the level of an outcome: alone, and beside streams that can fix it. */
  private static final double LEVEL_ALONE = 0.5;

  private static final double LEVEL = 1.5;

  /** Likewise of the logarithm of a delay. */
  private static final double DELAY_SPREAD = 0.3;

  /** The first counts of so many days tell how many were on their way on day 0. */
  private static final int FIRST_DAYS = 3;

  private final FitCells cells;
  private final Observable observable;
  private final ReportedShare share;
  private final int first;
  private final boolean fitsDelay;

  /** Whether the run's deaths have had their delay. */
  private final boolean delayed;

  private final int[][] groups;
  private final double[] before;

  /** For each band and day, the reports of those who were on their way on day 0, at the scenario's delay. */
  private final double[][] carried;

  /** @param first the index of its first parameter */
  StreamModel(FitProblem problem, CountStream stream, Observable observable, int first) {
    this.observable = observable;
    this.first = first;
    boolean several = problem.streams().size() > 1;
    delayed = problem.isOfDeathsAlone();
    cells = new FitCells(stream, !delayed);
    groups = stream.bands().stream()
        .map(band -> band.groups().stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
    share = new ReportedShare(
        first,
        groups.length,
        stream.regions().size(),
        stream.kind() == StreamKind.DEATHS
            ? new double[0]
            : Arrays.stream(groups).mapToDouble(observable::highestRisk).toArray(),
        several ? LEVEL : LEVEL_ALONE,
        several ? OptionalInt.of(problem.lastDay()) : OptionalInt.empty());
    fitsDelay = several && observable.delay().isFlexible();
    before = IntStream.range(0, groups.length)
        .mapToDouble(band -> beforeStart(stream, band))
        .toArray();
    carried = carried(observable.delay(), problem.lastDay() + 1);
  }

  StreamKind kind() {
    return cells.stream().kind();
  }

  FitCells cells() {
    return cells;
  }

  ReportedShare share() {
    return share;
  }

  Observable observable() {
    return observable;
  }

  /** The index after that of its last parameter. */
  int end() {
    return first + share.size() + (fitsDelay ? 1 : 0);
  }

  boolean owns(int parameter) {
    return parameter >= first && parameter < end();
  }

  boolean fitsDelay() {
    return fitsDelay;
  }

  Delay delay(double[] point) {
    return fitsDelay
        ? observable.delay().stretched(Math.exp(point[end() - 1]))
        : observable.delay();
  }

  /** Its prior, with the standard deviation of a week's drift. */
  List<Prior.Term> prior(double drift) {
    List<Prior.Term> terms = new ArrayList<>(share.prior(drift));
    if (fitsDelay) {
      terms.add(Prior.Term.around(end() - 1, DELAY_SPREAD));
    }
    return terms;
  }

  /** The expected reports by band and day, before the weekdays and the late reports. */
  double[][] daily(RecordedRun run, double[] point, int days) {
    return daily(run, point, share.at(point, days));
  }

  /** The same with the point's factors of {@link #share} at hand, for as many days as they have. */
  double[][] daily(RecordedRun run, double[] point, double[][] factors) {
    int days = factors[0].length;
    Delay delay = delay(point);
    double[][] early = fitsDelay || days > carried[0].length ? carried(delay, days) : carried;
    double[][] daily = new double[groups.length][];
    for (int band = 0; band < groups.length; band++) {
      daily[band] = filtered(observable.entering(run, groups[band], days), delay);
      for (int day = 0; day < days; day++) {
        daily[band][day] = daily[band][day] * factors[band][day] + early[band][day];
      }
    }
    return daily;
  }

  /** The reports in the period of those who were on their way on day 0, as a scenario starts without them. */
  double carriedOver() {
    double[] values = new double[cells.size()];
    cells.expect(carried, values, 0);
    return Arrays.stream(values).sum();
  }

  /** The same for the whole stream, and for each of its regions. */
  Map<Target, double[]> totals(RecordedRun run, double[] point, int days) {
    double[][] daily = daily(run, point, days);
    Map<Target, double[]> totals = new HashMap<>(Map.of(Target.of(kind()), Matrices.sum(daily)));
    for (String region : cells.stream().regions()) {
      totals.put(
          new Target(kind(), region),
          Matrices.sum(Arrays.stream(cells.stream().bandsOf(region))
              .mapToObj(band -> daily[band])
              .toArray(double[][]::new)));
    }
    return totals;
  }

  /**
   * The transpose of {@link #daily} and {@link FitCells#expect}: adds the derivative of Σ weight·expected by each day's
   * source in each group.
   */
  void addGradient(double[] point, double[][] factors, double[] weights, double[][] bySource) {
    int days = bySource.length;
    // The transpose of a filter is the same filter, backwards in time.
    double[][] reversed = new double[groups.length][days];
    for (int cell = 0; cell < weights.length; cell++) {
      Period period = cells.counts().get(cells.countOf(cell)).period();
      int band = cells.bandOf(cell);
      for (int day = period.first(); day <= period.last(); day++) {
        reversed[band][days - 1 - day] =
            weights[cell] * cells.weight(cell, day) * factors[band][day];
      }
    }
    for (int band = 0; band < groups.length; band++) {
      double[] filtered = filtered(reversed[band], delay(point));
      for (int k : groups[band]) {
        for (int day = 0; day < days; day++) {
          bySource[day][k] += observable.risks()[k] * filtered[days - 1 - day];
        }
      }
    }
  }

  /** Each group's risk for those who are reported on a day. */
  double[] risks(double[] point, int day) {
    double[][] factors = share.at(point, day + 1);
    double[] risks = observable.risks().clone();
    for (int band = 0; band < groups.length; band++) {
      for (int k : groups[band]) {
        risks[k] = Math.min(1, risks[k] * factors[band][day]);
      }
    }
    return risks;
  }

  /** For each day of the fit, the share of its infections in these groups that come to be reported. */
  double[] perInfection(RecordedRun run, double[] point, Scenario start) {
    int wait = (int) Math.round(observable.daysBeforeDelay() + delay(point).days());
    boolean deaths = kind() == StreamKind.DEATHS;
    RecordedRun.Source source = deaths ? RecordedRun.Source.SEVERE_INFECTIONS : observable.source();
    double[] shares = new double[carried[0].length];
    double[][] factors = share.at(point, shares.length + wait);
    for (int day = 0; day < shares.length; day++) {
      double infections = 0;
      for (int band = 0; band < groups.length; band++) {
        for (int k : groups[band]) {
          infections += run.count(RecordedRun.Source.INFECTIONS, day, k);
          shares[day] += run.count(source, day, k)
              * observable.risks()[k]
              * factors[band][day + wait]
              * (deaths ? ObservedOutcomes.fatality(start.groups().get(k)) : 1);
        }
      }
      shares[day] = infections > 0 ? shares[day] / infections : 0;
    }
    return shares;
  }

  private double[] filtered(double[] entering, Delay delay) {
    return delayed ? entering : observable.present(delay.applied(entering, 0), 0);
  }

  private double[][] carried(Delay delay, int days) {
    double[][] early = new double[groups.length][];
    for (int band = 0; band < groups.length; band++) {
      double daily = before[band] / observable.stayDays();
      early[band] = observable.present(delay.applied(new double[days], daily), daily);
    }
    return early;
  }

  private double beforeStart(CountStream stream, int band) {
    double known = stream.bands().get(band).beforeStart();
    if (known > 0 || delayed) {
      return known;
    }
    double sum = 0;
    double exposure = 0;
    for (Count count : stream.counts()) {
      if (count.period().first() < FIRST_DAYS && !Double.isNaN(count.value(band))) {
        sum += count.value(band);
        exposure += stream.exposure(count);
      }
    }
    return exposure > 0 ? sum / exposure : 0;
  }
}
