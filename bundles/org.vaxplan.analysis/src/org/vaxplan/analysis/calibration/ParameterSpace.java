package org.vaxplan.analysis.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Uncertainty;

/**
 * The scenarios that a fit chooses among. A point is the logarithms of factors on the starting
 * values: each series' transmission, then each series' initial infections, then each contact factor.
 */
final class ParameterSpace {
  /** What a parameter is. */
  enum Kind {
    TRANSMISSION,
    INFECTED,
    CONTACTS
  }

  /** A factor on 0 stays 0, so a group without transmission starts from this. */
  private static final double SOME_TRANSMISSION = 0.01;

  /** Likewise the infected, as a share of the group. */
  private static final double SOME_INFECTED = 1e-7;

  /** In place of a parameter's index: the value is not fitted. */
  private static final int FIXED = -1;

  private final FitProblem problem;
  private final List<DeathSeries> series;
  private final Scenario start;

  /** The start without its deliveries, which a fit ignores and which slow each simulation's set-up. */
  private final Scenario undelivered;

  /** The days of the fitted contact factors. */
  private final List<Integer> changeDays;

  /** Those days, and those of the scenario's own contact changes. */
  private final List<Integer> contactDays;

  /** For each of the factors that {@link FitDraws#multiply} takes, the parameter that sets it. */
  private final int[] owners;

  private final double[] carriedOver;

  ParameterSpace(FitProblem problem) {
    this.problem = problem;
    series = problem.deaths().series();
    carriedOver = series.stream()
        .flatMapToDouble(one -> IntStream.rangeClosed(
                problem.deaths().firstDay(), problem.deaths().lastDay())
            .mapToDouble(day -> problem.carriedOver(one, day)))
        .toArray();
    TreeSet<Integer> days = new TreeSet<>(problem.changeDays());
    // The last step lies after the deaths, and stands for the contacts of the weeks ahead.
    problem
        .contactEvery()
        .ifPresent(every -> IntStream.rangeClosed(1, problem.deaths().lastDay() / every + 1)
            .forEach(step -> days.add(Math.min(Scenario.MAX_DAYS, step * every))));
    changeDays = List.copyOf(days);
    start = startingScenario();
    undelivered = start.toBuilder()
        .vaccination(start
            .vaccination()
            .withVaccines(start.vaccination().vaccines().stream()
                .map(vaccine -> vaccine.withDeliveries(List.of()))
                .toList()))
        .uncertainty(Uncertainty.NONE)
        .build();
    contactDays = start.contactChanges().stream().map(ContactChange::day).toList();
    int n = start.size();
    owners = new int[2 * n + contactDays.size()];
    Arrays.fill(owners, FIXED);
    for (int s = 0; s < series.size(); s++) {
      for (int k : series.get(s).groups()) {
        owners[k] = s;
        owners[n + k] = series.size() + s;
      }
    }
    for (int j = 0; j < contactDays.size(); j++) {
      // A smooth factor goes on through the scenario's own changes; a single one ends at the next.
      int change = isSmooth()
          ? days.headSet(contactDays.get(j), true).size() - 1
          : changeDays.indexOf(contactDays.get(j));
      owners[2 * n + j] = change < 0 ? FIXED : firstContact() + change;
    }
  }

  FitProblem problem() {
    return problem;
  }

  /** A new array of the expected deaths that no parameter moves, with one series after another. */
  double[] carriedOver() {
    return carriedOver.clone();
  }

  boolean isSmooth() {
    return problem.contactEvery().isPresent();
  }

  int size() {
    return firstContact() + changeDays.size();
  }

  /** The index of the first contact factor. */
  int firstContact() {
    return 2 * series.size();
  }

  Kind kind(int index) {
    if (index < series.size()) {
      return Kind.TRANSMISSION;
    }
    return index < firstContact() ? Kind.INFECTED : Kind.CONTACTS;
  }

  /** The first day on which a parameter acts. */
  int dayOf(int index) {
    return kind(index) == Kind.CONTACTS ? changeDays.get(index - firstContact()) : 0;
  }

  /** Whether it is a step of the smooth contact factor, and not a change that the user named. */
  boolean isSmoothStep(int index) {
    return kind(index) == Kind.CONTACTS && !problem.changeDays().contains(dayOf(index));
  }

  String name(int index) {
    return switch (kind(index)) {
      case TRANSMISSION -> "transmission of " + seriesOf(index).name();
      case INFECTED -> "infected in " + seriesOf(index).name() + " on day 0";
      case CONTACTS -> "contact factor from " + DayNames.of(start, dayOf(index));
    };
  }

  /** The parameter in a scenario; over several groups, the mean transmission and the sum infected. */
  double value(int index, Scenario scenario) {
    return switch (kind(index)) {
      case TRANSMISSION ->
        seriesOf(index).groups().stream()
            .mapToDouble(k -> scenario.groups().get(k).transmission())
            .average()
            .orElseThrow();
      case INFECTED ->
        seriesOf(index).groups().stream()
            .mapToDouble(k -> scenario.groups().get(k).infected())
            .sum();
      case CONTACTS ->
        scenario.contactChanges().stream()
            .filter(change -> change.day() <= dayOf(index))
            .mapToDouble(ContactChange::factor)
            .reduce(1, (earlier, later) -> later);
    };
  }

  /** The scenario at a point, to simulate recorded doses in; empty if a value is out of its range. */
  Optional<Scenario> at(double[] point) {
    try {
      return Optional.of(FitDraws.multiply(undelivered, contactDays, factors(point)));
    } catch (InvalidInputException outOfRange) {
      return Optional.empty();
    }
  }

  /** The whole scenario at the best point, with some other points as its draws. */
  Scenario fitted(double[] best, List<double[]> draws) {
    double[] factors = factors(best);
    FitDraws fit = new FitDraws(
        problem.deaths().lastDay(),
        contactDays,
        isSmooth() ? Arrays.stream(factors).skip(2L * start.size()).boxed().toList() : List.of(),
        draws.stream().map(draw -> ratios(factors(draw), factors)).toList());
    return FitDraws.multiply(start, contactDays, factors).toBuilder()
        .uncertainty(start.uncertainty().withFit(Optional.of(fit)))
        .build();
  }

  /** The chain rule: a gradient by the scenario's values, as one by the point. */
  double[] gradient(RecordedRun.Gradient by) {
    int n = start.size();
    double[] byFactor = new double[owners.length];
    System.arraycopy(by.byInfected(), 0, byFactor, n, n);
    int changes = 0;
    for (int day = 0; day < by.byTransmission().length; day++) {
      changes += changes < contactDays.size() && contactDays.get(changes) == day ? 1 : 0;
      for (int k = 0; k < n; k++) {
        byFactor[k] += by.byTransmission()[day][k];
        if (changes > 0) {
          byFactor[2 * n + changes - 1] += by.byTransmission()[day][k];
        }
      }
    }
    double[] gradient = new double[size()];
    for (int f = 0; f < owners.length; f++) {
      if (owners[f] != FIXED) {
        gradient[owners[f]] += byFactor[f];
      }
    }
    return gradient;
  }

  /** The point with one factor for each kind. */
  double[] uniform(double transmission, double infected, double contacts) {
    return IntStream.range(0, size())
        .mapToDouble(index -> Math.log(
            switch (kind(index)) {
              case TRANSMISSION -> transmission;
              case INFECTED -> infected;
              case CONTACTS -> contacts;
            }))
        .toArray();
  }

  /** For each parameter, a number that it shares with those that move with it in a rough fit. */
  int[] tiedByKind() {
    return IntStream.range(0, size())
        .map(index -> kind(index) == Kind.CONTACTS
            ? index - firstContact() + 2
            : kind(index).ordinal())
        .toArray();
  }

  /** The given scenario, long enough, with a contact change on each fitted day and without an earlier fit's traces. */
  private Scenario startingScenario() {
    Scenario given = problem.start();
    Scenario.Builder builder = given.toBuilder()
        .days(Math.max(given.days(), problem.deaths().lastDay() + 1))
        .eachGroup(group -> group
            .withTransmission(group.transmission() > 0 ? group.transmission() : SOME_TRANSMISSION)
            .withInfected(
                group.infected() > 0 ? group.infected() : SOME_INFECTED * group.population()))
        .uncertainty(given.uncertainty().withFit(Optional.empty()));
    if (isSmooth()) {
      given
          .uncertainty()
          .fit()
          .ifPresent(fit -> builder.contactChanges(fit.startingChanges(given)));
    }
    double[] ones = changeDays.stream().mapToDouble(day -> 1).toArray();
    return builder
        .contactChanges(FitDraws.multiplyContacts(builder.build(), changeDays, ones).stream()
            .map(change -> change.factor() == 0 && problem.changeDays().contains(change.day())
                ? change.withFactor(1)
                : change)
            .toList())
        .build();
  }

  private double[] factors(double[] point) {
    double[] factors = new double[owners.length];
    Arrays.setAll(factors, f -> owners[f] == FIXED ? 1 : Math.exp(point[owners[f]]));
    return factors;
  }

  /** Five digits keep the scenario's file small, and move a draw's deaths by far less than draws differ. */
  private static List<Double> ratios(double[] values, double[] base) {
    return IntStream.range(0, base.length)
        .mapToObj(f -> new BigDecimal(values[f] / base[f], new MathContext(5)).doubleValue())
        .toList();
  }

  private DeathSeries seriesOf(int index) {
    return series.get(index % series.size());
  }
}
