package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.analysis.streams.CountStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.FitDraws;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Message;

/**
 * The epidemics and the ways of reporting that a fit chooses among. A point starts with the logarithms of
 * factors on the scenario's values: each band's transmission, then each band's initial infections, then each
 * contact factor. The parameters of the {@link RegionalTrends} and of each {@link StreamModel} follow.
 */
final class ParameterSpace {
  /** What a parameter is. */
  enum Kind {
    TRANSMISSION,
    INFECTED,
    CONTACTS,
    REGIONAL,
    REPORTING
  }

  /** A factor on 0 stays 0, so a group without transmission starts from this. */
  private static final double SOME_TRANSMISSION = 0.01;

  /** Likewise the infected, as a share of the group. */
  private static final double SOME_INFECTED = 1e-7;

  /** In place of a parameter's index: the value is not fitted. */
  private static final int FIXED = -1;

  private final FitProblem problem;
  private final List<Message> assumed = new ArrayList<>();
  private final List<CountStream.Band> bands;
  private final Scenario start;
  private final RegionalTrends regions;
  private final Simulator simulator;
  private final List<StreamModel> streams = new ArrayList<>();

  /** The days of the fitted contact factors. */
  private final List<Integer> changeDays;

  /** For each of the factors that {@link FitDraws#multiply} takes, the parameter that sets it. */
  private final int[] owners;

  private final int days;

  ParameterSpace(FitProblem problem) {
    this.problem = problem;
    days = problem.lastDay() + 1;
    bands = finestBands(problem);
    TreeSet<Integer> fitted = new TreeSet<>(problem.changeDays());
    Scenario given = ObservedOutcomes.completed(
        problem.start(), problem.streams().stream().map(CountStream::kind).toList(), assumed);
    fitted.addAll(ContactWalk.days(problem, given));
    changeDays = List.copyOf(fitted);
    start = startingScenario(given);
    regions = RegionalTrends.of(problem, endOfContacts(), changeDays);
    simulator = new Simulator(start, problem, regions.days());
    List<Integer> contactDays = simulator.contactDays();
    int n = start.size();
    owners =
        new int[2 * n + contactDays.size() + regions.regions() * regions.days().size()];
    for (int f = 0; f < regions.regions() * regions.days().size(); f++) {
      owners[2 * n + contactDays.size() + f] =
          regions.step(f / regions.days().size(), f % regions.days().size());
    }
    for (int b = 0; b < bands.size(); b++) {
      for (int k : bands.get(b).groups()) {
        owners[k] = b;
        owners[n + k] = bands.size() + b;
      }
    }
    for (int j = 0; j < contactDays.size(); j++) {
      // A smooth factor goes on through the scenario's own changes; a single one ends at the next.
      int change = isSmooth()
          ? fitted.headSet(contactDays.get(j), true).size() - 1
          : changeDays.indexOf(contactDays.get(j));
      owners[2 * n + j] = change < 0 ? FIXED : firstContact() + change;
    }
    for (CountStream stream : problem.streams()) {
      streams.add(new StreamModel(
          problem, stream, Observable.of(stream.kind(), start, problem.reported()), size()));
    }
  }

  FitProblem problem() {
    return problem;
  }

  /** The scenario at the point 0. */
  Scenario start() {
    return start;
  }

  /** What that adds to the user's. */
  List<Message> assumed() {
    return assumed;
  }

  Simulator simulator() {
    return simulator;
  }

  RegionalTrends regions() {
    return regions;
  }

  List<StreamModel> streams() {
    return streams;
  }

  /** Where a stream begins among the cells of all. */
  int firstCell(int stream) {
    int cells = 0;
    for (int s = 0; s < stream; s++) {
      cells += streams.get(s).cells().size();
    }
    return cells;
  }

  /** The days from day 0 to the end of the reports. */
  int days() {
    return days;
  }

  boolean isSmooth() {
    return problem.contactEvery().isPresent();
  }

  int size() {
    return streams.isEmpty() ? regions.end() : streams.get(streams.size() - 1).end();
  }

  /** The index of the first contact factor. */
  int firstContact() {
    return 2 * bands.size();
  }

  /** The index after that of the last. */
  int endOfContacts() {
    return firstContact() + changeDays.size();
  }

  Kind kind(int index) {
    if (index < firstContact()) {
      return index < bands.size() ? Kind.TRANSMISSION : Kind.INFECTED;
    }
    return index < endOfContacts()
        ? Kind.CONTACTS
        : index < regions.end() ? Kind.REGIONAL : Kind.REPORTING;
  }

  /** The first day on which a parameter acts. */
  int dayOf(int index) {
    return switch (kind(index)) {
      case CONTACTS -> changeDays.get(index - firstContact());
      case REGIONAL -> regions.dayOf(index);
      default -> 0;
    };
  }

  /** Whether it is a step of the smooth contact factor, and not a change that the user named. */
  boolean isSmoothStep(int index) {
    return kind(index) == Kind.CONTACTS && !problem.changeDays().contains(dayOf(index));
  }

  /** The name of one of the epidemic's parameters. */
  String name(int index) {
    return switch (kind(index)) {
      case TRANSMISSION -> "transmission of " + bandOf(index).name();
      case INFECTED -> "infected in " + bandOf(index).name() + " on day 0";
      default -> "contact factor from " + DayNames.of(start, dayOf(index));
    };
  }

  /** Its value in a scenario; over several groups, the mean transmission and the sum infected. */
  double value(int index, Scenario scenario) {
    return switch (kind(index)) {
      case TRANSMISSION ->
        bandOf(index).groups().stream()
            .mapToDouble(k -> scenario.groups().get(k).transmission())
            .average()
            .orElseThrow();
      case INFECTED ->
        bandOf(index).groups().stream()
            .mapToDouble(k -> scenario.groups().get(k).infected())
            .sum();
      default ->
        scenario.contactChanges().stream()
            .filter(change -> change.day() <= dayOf(index))
            .mapToDouble(ContactChange::factor)
            .reduce(1, (earlier, later) -> later);
    };
  }

  /** A point's factors on the start, as {@link FitDraws#multiply} takes them. */
  double[] factors(double[] point) {
    double[] factors = new double[owners.length];
    for (int f = 0; f < factors.length; f++) {
      factors[f] = owners[f] == FIXED ? 1 : Math.exp(point[owners[f]]);
    }
    for (int k = 0; regions.regions() > 0 && k < start.size(); k++) {
      factors[start.size() + k] *= Math.exp(point[regions.infected(start.regionOf(k))]);
    }
    return factors;
  }

  /** The nearest point whose factors on the best one's a scenario's file holds exactly. */
  double[] rounded(double[] point, double[] best) {
    double[] rounded = point.clone();
    for (int p = 0; p < regions.end(); p++) {
      rounded[p] = best[p] + Math.log(FittedScenario.rounded(Math.exp(point[p] - best[p])));
    }
    return rounded;
  }

  /** The chain rule: a gradient by the scenario's values, as one by the point. */
  double[] gradient(RecordedRun.Gradient by) {
    int n = start.size();
    List<Integer> contactDays = simulator.contactDays();
    double[] gradient = new double[size()];
    double[] byFactor = new double[owners.length];
    System.arraycopy(by.byInfected(), 0, byFactor, n, n);
    int changes = 0;
    int step = 0;
    for (int day = 0; day < by.byTransmission().length; day++) {
      changes += changes < contactDays.size() && contactDays.get(changes) == day ? 1 : 0;
      step += step + 1 < regions.days().size() && regions.days().get(step + 1) == day ? 1 : 0;
      for (int k = 0; k < n; k++) {
        byFactor[k] += by.byTransmission()[day][k];
        if (regions.regions() > 0) {
          gradient[regions.step(start.regionOf(k), step)] += by.byInfectiousness()[day][k];
        }
        if (changes > 0) {
          byFactor[2 * n + changes - 1] += by.byTransmission()[day][k];
        }
      }
    }
    for (int k = 0; regions.regions() > 0 && k < n; k++) {
      gradient[regions.infected(start.regionOf(k))] += by.byInfected()[k];
    }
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
              case REGIONAL, REPORTING -> 1;
            }))
        .toArray();
  }

  /** For each parameter, a number that it shares with those that move with it in a rough fit. */
  int[] tiedByKind() {
    return IntStream.range(0, size())
        .map(index ->
            index >= firstContact() ? index - firstContact() + 2 : kind(index).ordinal())
        .toArray();
  }

  /** The same where each moves by itself. */
  int[] untied() {
    return IntStream.range(0, size()).toArray();
  }

  /** The ages of the stream that tells the most apart, over all regions, and a band for the groups that it leaves out. */
  private static List<CountStream.Band> finestBands(FitProblem problem) {
    Scenario scenario = problem.start();
    List<CountStream.Band> finest = new ArrayList<>();
    List<Integer> others =
        new ArrayList<>(IntStream.range(0, scenario.size()).boxed().toList());
    for (CountStream.Band band : problem.streams().stream()
        .map(stream -> stream.bands().stream()
            .filter(one -> one.region().equals(stream.bands().get(0).region()))
            .toList())
        .max(Comparator.comparingInt(List::size))
        .orElseThrow()) {
      Set<Integer> ages = band.groups().stream().map(scenario::groupOf).collect(Collectors.toSet());
      List<Integer> strata =
          others.stream().filter(k -> ages.contains(scenario.groupOf(k))).toList();
      finest.add(new CountStream.Band(band.name(), strata, 0));
      others.removeAll(Set.copyOf(strata));
    }
    if (!others.isEmpty()) {
      finest.add(new CountStream.Band("the other groups", others, 0));
    }
    return finest;
  }

  /** The given scenario, long enough, with a contact change on each fitted day and without an earlier fit's traces. */
  private Scenario startingScenario(Scenario given) {
    Scenario.Builder builder = given.toBuilder()
        .days(Math.max(given.days(), days))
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

  private CountStream.Band bandOf(int index) {
    return bands.get(index % bands.size());
  }
}
