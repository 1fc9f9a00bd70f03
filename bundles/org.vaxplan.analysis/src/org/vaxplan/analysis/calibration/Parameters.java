package org.vaxplan.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vaxplan.model.ContactChange;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;

/**
 * The scenarios that a fit chooses among. A point is the logarithms of factors on the starting
 * values: each series' transmission, then each series' initial infections, then each contact factor.
 */
final class Parameters {
  /** What a parameter is. */
  enum Kind {
    TRANSMISSION(0.5),
    INFECTED(2),
    CONTACTS(2);

    /** The prior's standard deviation, on the logarithm. */
    final double spread;

    Kind(double spread) {
      this.spread = spread;
    }
  }

  /** A factor on 0 stays 0, so a group without transmission starts from this. */
  private static final double SOME_TRANSMISSION = 0.01;

  /** Likewise the infected, as a share of the group. */
  private static final double SOME_INFECTED = 1e-7;

  private final Scenario given;
  private final Scenario start;
  private final List<DeathSeries> series;
  private final List<Integer> changeDays;

  Parameters(Scenario given, Observations deaths, List<Integer> changeDays) {
    this.given = given;
    this.series = deaths.series();
    this.changeDays = changeDays.stream().sorted().toList();
    Map<Integer, ContactChange> changes = new TreeMap<>();
    given.contactChanges().forEach(change -> changes.put(change.day(), change));
    for (int day : changeDays) {
      ContactChange holding = contactsOn(day, given);
      changes.put(
          day,
          new ContactChange(day, holding.factor() > 0 ? holding.factor() : 1, holding.contacts()));
    }
    start = given.toBuilder()
        .days(Math.max(given.days(), deaths.lastDay() + 1))
        .eachGroup(group -> group
            .withTransmission(group.transmission() > 0 ? group.transmission() : SOME_TRANSMISSION)
            .withInfected(
                group.infected() > 0 ? group.infected() : SOME_INFECTED * group.population()))
        .contactChanges(List.copyOf(changes.values()))
        .build();
  }

  /** The scenario as the user gave it. */
  Scenario given() {
    return given;
  }

  int size() {
    return 2 * series.size() + changeDays.size();
  }

  Kind kind(int index) {
    if (index < series.size()) {
      return Kind.TRANSMISSION;
    }
    return index < 2 * series.size() ? Kind.INFECTED : Kind.CONTACTS;
  }

  String name(int index) {
    return switch (kind(index)) {
      case TRANSMISSION -> "transmission of " + seriesOf(index).name();
      case INFECTED -> "infected in " + seriesOf(index).name() + " on day 0";
      case CONTACTS ->
        "contact factor from "
            + start
                .startDate()
                .map(date -> date.plusDays(dayOf(index)).toString())
                .orElse("day " + dayOf(index));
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
      case CONTACTS -> contactsOn(dayOf(index), scenario).factor();
    };
  }

  /** The scenario at a point; empty if a value is out of its range. */
  Optional<Scenario> at(double[] point) {
    List<Group> groups = new ArrayList<>(start.groups());
    try {
      for (int s = 0; s < series.size(); s++) {
        for (int k : series.get(s).groups()) {
          Group group = groups.get(k);
          groups.set(
              k,
              group
                  .withExposed(group.exposed() * Math.exp(point[series.size() + s]))
                  .withTransmission(group.transmission() * Math.exp(point[s]))
                  .withInfected(group.infected() * Math.exp(point[series.size() + s])));
        }
      }
      List<ContactChange> changes = start.contactChanges().stream()
          .map(change -> changeDays.contains(change.day())
              ? change.withFactor(change.factor()
                  * Math.exp(point[2 * series.size() + changeDays.indexOf(change.day())]))
              : change)
          .toList();
      return Optional.of(
          start.toBuilder().groups(groups).contactChanges(changes).build());
    } catch (InvalidInputException outOfRange) {
      return Optional.empty();
    }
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
            ? index - 2 * series.size() + 2
            : kind(index).ordinal())
        .toArray();
  }

  /**
   * The precision matrix of a weak prior: the series' factors of one kind lie around their own
   * mean. That mean is all but free, so a start at the wrong level does not bias the fit.
   */
  double[][] prior() {
    double[][] precision = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      double weight = 1 / (kind(i).spread * kind(i).spread);
      precision[i][i] = weight;
      for (int j = 0; kind(i) != Kind.CONTACTS && j < size(); j++) {
        precision[i][j] -= kind(j) == kind(i) ? 0.99 * weight / series.size() : 0;
      }
    }
    return precision;
  }

  private static ContactChange contactsOn(int day, Scenario scenario) {
    return scenario.contactChanges().stream()
        .filter(change -> change.day() <= day)
        .reduce(new ContactChange(0, 1), (earlier, later) -> later);
  }

  private DeathSeries seriesOf(int index) {
    return series.get(index % series.size());
  }

  private int dayOf(int index) {
    return changeDays.get(index - 2 * series.size());
  }
}
