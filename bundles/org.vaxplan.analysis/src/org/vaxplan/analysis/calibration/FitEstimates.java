package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.Parallel;
import org.vaxplan.analysis.streams.Count;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.analysis.streams.StreamKind;
import org.vaxplan.model.Scenario;
import org.vaxplan.strategy.run.Monitor;

/**
 * What a fit has found, with intervals.
 *
 * @param best the best point's counts
 * @param fitted its scenario
 * @param draws the points of the draws
 */
record FitEstimates(ExpectedCounts best, Scenario fitted, List<double[]> draws) {
  private static final double NORMAL_95 = 1.959964;

  /** Added to the information, so that what the data leave open gets a huge and finite error. */
  private static final double LEAST_INFORMATION = 1e-4;

  /** Each stream's reports and their fit. A count of several days is spread over them. */
  List<StreamFit> streams() {
    ParameterSpace parameters = best.parameters();
    int first = parameters.problem().firstDay();
    List<StreamFit> fits = new ArrayList<>();
    for (StreamModel model : parameters.streams()) {
      double[][] daily = model.daily(best.run(), best.point(), parameters.days());
      CountStream stream = model.cells().stream();
      List<SeriesFit> bands = new ArrayList<>();
      for (int band = 0; band < daily.length; band++) {
        double[] observed = new double[parameters.days()];
        Arrays.fill(observed, Double.NaN);
        for (Count count : stream.counts()) {
          double days = stream.kind().isOccupancy() ? 1 : count.period().days();
          for (int day = count.period().first(); day <= count.period().last(); day++) {
            observed[day] = count.value(band) / days;
            daily[band][day] *= stream.exposure(count) / days;
          }
        }
        bands.add(new SeriesFit(
            stream.bands().get(band).title(), from(first, observed), from(first, daily[band])));
      }
      fits.add(new StreamFit(
          model.kind(),
          bands,
          parameters.problem().isOfDeathsAlone()
              ? List.of()
              : from(first, model.perInfection(best.run(), best.point(), parameters.start()))));
    }
    return fits;
  }

  /** The steps of the smooth factor are left to {@link Reproduction}. */
  List<Estimate> fromDraws() {
    ParameterSpace parameters = best.parameters();
    List<Estimate> estimates = new ArrayList<>();
    for (int index = 0; index < parameters.endOfContacts(); index++) {
      int p = index;
      if (!parameters.isSmoothStep(p)) {
        Interval range = over(draw -> Math.exp(draw[p] - best.point()[p]));
        estimates.add(estimate(p, range.low(), range.high()));
      }
    }
    for (StreamModel stream : parameters.streams()) {
      if (stream.fitsDelay()) {
        Interval range = over(draw -> stream.delay(draw).days());
        estimates.add(new Estimate(
            stream.kind() == StreamKind.DEATHS
                ? "days from the end of being infectious to death"
                : "days from infection to " + stream.kind().noun(),
            stream.observable().delay().days(),
            stream.delay(best.point()).days(),
            range.low(),
            range.high()));
      }
    }
    return estimates;
  }

  /** Wald's intervals on the logarithms, from Fisher's information in the data alone. */
  List<Estimate> byWald(double[][] information) {
    Cholesky precision = new Cholesky(Matrices.shifted(information, LEAST_INFORMATION));
    List<Estimate> estimates = new ArrayList<>();
    for (int p = 0; p < information.length; p++) {
      double[] unit = new double[information.length];
      unit[p] = 1;
      double factor = Math.exp(NORMAL_95 * Math.sqrt(precision.variance(unit)));
      estimates.add(estimate(p, 1 / factor, factor));
    }
    return estimates;
  }

  /**
   * R_eff is an eigenvalue, too dear for every day of every draw. So a draw's ratio to the best fit's is
   * taken only once a week and where the contacts change; between those days it hardly moves.
   */
  List<Reproduction> reproduction(int threads) {
    ParameterSpace parameters = best.parameters();
    FitProblem problem = parameters.problem();
    int first = problem.firstDay();
    int[] all = IntStream.range(first, parameters.days()).toArray();
    int[] marks = Arrays.stream(all)
        .filter(day ->
            day == first || day % 7 == 0 || parameters.simulator().contactDays().contains(day))
        .toArray();
    List<double[]> drawn = Parallel.map(
        draws,
        threads,
        Monitor.NONE,
        (draw, own) -> parameters
            .simulator()
            .run(parameters.factors(draw), problem.doses(), problem.lastDay())
            .reproduction(marks));
    double[] effective = best.run().reproduction(all);
    List<Reproduction> days = new ArrayList<>();
    for (int m = 0; m < marks.length; m++) {
      int mark = m;
      Interval range =
          Interval.of(drawn.stream().mapToDouble(each -> each[mark]).toArray());
      double basic = best.run().basicReproduction(marks[m]);
      double then = effective[marks[m] - first];
      int until = m + 1 < marks.length ? marks[m + 1] : parameters.days();
      for (int day = marks[m]; day < until; day++) {
        double now = effective[day - first];
        double ratio = then > 0 ? now / then : 1;
        days.add(new Reproduction(basic, now, ratio * range.low(), ratio * range.high()));
      }
    }
    return days;
  }

  /** With the interval's ends as factors on the fitted value. */
  private Estimate estimate(int p, double low, double high) {
    ParameterSpace parameters = best.parameters();
    double value = parameters.value(p, fitted);
    return new Estimate(
        parameters.name(p),
        parameters.value(p, parameters.problem().start()),
        value,
        low * value,
        high * value);
  }

  private Interval over(ToDoubleFunction<double[]> figure) {
    return Interval.of(draws.stream().mapToDouble(figure).toArray());
  }

  private static List<Double> from(int first, double[] values) {
    return Arrays.stream(values, first, values.length).boxed().toList();
  }
}
