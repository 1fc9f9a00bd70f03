package org.vaxplan.model;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The vaccines and their supply. Make one with {@link #of} and the {@code with} methods.
 *
 * @param startDay the first day with doses, and the day from which outcomes count
 * @param dailyCapacity doses a day, until the first change
 * @param protection how an imperfect vaccine protects
 * @param stock the most doses in all, if there is a limit
 * @param capacityChanges later capacities, in order of their days
 * @param vaccines the products; if there are none, the paper's single dose with each group's efficacy
 * @param stop when the doses end
 */
public record Vaccination(
    int startDay,
    double dailyCapacity,
    Protection protection,
    OptionalDouble stock,
    List<CapacityChange> capacityChanges,
    List<Vaccine> vaccines,
    StopRule stop) {

  /** The most vaccines in a scenario. */
  public static final int MAX_VACCINES = 8;

  /** Checks the ranges and sorts the changes. */
  public Vaccination {
    Check.day("startDay", startDay);
    Check.nonNegative("dailyCapacity", dailyCapacity);
    stock.ifPresent(doses -> Check.nonNegative("stock", doses));
    capacityChanges = Check.schedule("capacityChanges", capacityChanges, CapacityChange::day);
    vaccines = List.copyOf(vaccines);
    if (vaccines.size() > MAX_VACCINES) {
      throw new InvalidInputException(
          "vaccines",
          "there are " + vaccines.size() + ". Give at most " + MAX_VACCINES + " vaccines.");
    }
    Set<String> names = new HashSet<>();
    for (int v = 0; v < vaccines.size(); v++) {
      if (!names.add(vaccines.get(v).name().strip().toLowerCase(Locale.ROOT))) {
        throw new InvalidInputException(
            "vaccines[" + v + "].name",
            "\"" + vaccines.get(v).name() + "\" names two vaccines. Give each its own name.");
      }
    }
  }

  /** The supply of the paper's single dose. */
  public Vaccination(
      int startDay,
      double dailyCapacity,
      Protection protection,
      OptionalDouble stock,
      List<CapacityChange> capacityChanges) {
    this(
        startDay, dailyCapacity, protection, stock, capacityChanges, List.of(), StopRule.WHEN_SAFE);
  }

  /** A steady, unlimited supply. */
  public static Vaccination of(int startDay, double dailyCapacity) {
    return new Vaccination(
        startDay, dailyCapacity, Protection.ALL_OR_NOTHING, OptionalDouble.empty(), List.of());
  }

  /** The most doses that can be given on a day, leaving the stock aside; 0 before the start. */
  public double capacityOn(int day) {
    if (day < startDay) {
      return 0;
    }
    double capacity = dailyCapacity;
    for (CapacityChange change : capacityChanges) {
      if (change.day() > day) {
        break;
      }
      capacity = change.dailyCapacity();
    }
    return capacity;
  }

  /** A copy with another start. */
  public Vaccination withStartDay(int value) {
    return new Vaccination(
        value, dailyCapacity, protection, stock, capacityChanges, vaccines, stop);
  }

  /** A copy with another first capacity. */
  public Vaccination withDailyCapacity(double value) {
    return new Vaccination(startDay, value, protection, stock, capacityChanges, vaccines, stop);
  }

  /** A copy with another kind of protection. */
  public Vaccination withProtection(Protection value) {
    return new Vaccination(startDay, dailyCapacity, value, stock, capacityChanges, vaccines, stop);
  }

  /** A copy with another stock, or with no limit. */
  public Vaccination withStock(OptionalDouble value) {
    return new Vaccination(
        startDay, dailyCapacity, protection, value, capacityChanges, vaccines, stop);
  }

  /** A copy with other changes of capacity. */
  public Vaccination withCapacityChanges(List<CapacityChange> value) {
    return new Vaccination(startDay, dailyCapacity, protection, stock, value, vaccines, stop);
  }

  /** A copy with other vaccines. */
  public Vaccination withVaccines(List<Vaccine> value) {
    return new Vaccination(
        startDay, dailyCapacity, protection, stock, capacityChanges, value, stop);
  }

  /** A copy with another rule for when the doses end. */
  public Vaccination withStop(StopRule value) {
    return new Vaccination(
        startDay, dailyCapacity, protection, stock, capacityChanges, vaccines, value);
  }
}
