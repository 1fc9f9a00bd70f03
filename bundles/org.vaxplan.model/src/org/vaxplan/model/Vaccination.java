package org.vaxplan.model;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.vaxplan.model.keys.KeySet;
import org.vaxplan.model.keys.VaccinationKeys;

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
 * @param batch a week's plan hands out whole multiples of this many doses
 * @param given the doses before day 0
 * @param budget the most that is spent on doses, if there is a limit
 * @param fairShare each week, every region has had at least this much of its population's share of the doses
 */
public record Vaccination(
    int startDay,
    double dailyCapacity,
    Protection protection,
    OptionalDouble stock,
    List<CapacityChange> capacityChanges,
    List<Vaccine> vaccines,
    StopRule stop,
    int batch,
    List<GivenDoses> given,
    OptionalDouble budget,
    double fairShare) {

  /** The most vaccines in a scenario. */
  public static final int MAX_VACCINES = 8;

  /** Checks the ranges and sorts the changes. */
  public Vaccination {
    VaccinationKeys.START_DAY.check(startDay);
    VaccinationKeys.DAILY_CAPACITY.check(dailyCapacity);
    stock.ifPresent(VaccinationKeys.STOCK::check);
    VaccinationKeys.BATCH.check(batch);
    budget.ifPresent(VaccinationKeys.BUDGET::check);
    VaccinationKeys.FAIR_SHARE.check(fairShare);
    given = List.copyOf(given);
    capacityChanges = Check.schedule("capacityChanges", capacityChanges, CapacityChange::day);
    vaccines = List.copyOf(vaccines);
    VaccinationKeys.VACCINES.check(vaccines);
    Set<String> names = new HashSet<>();
    for (int v = 0; v < vaccines.size(); v++) {
      if (!names.add(vaccines.get(v).name().strip().toLowerCase(Locale.ROOT))) {
        throw new InvalidInputException(
            "vaccines[" + v + "].name",
            "\"" + vaccines.get(v).name() + "\" names two vaccines. Give each its own name.");
      }
    }
  }

  /** A supply with no batches, earlier doses, budget or promise to regions. */
  public Vaccination(
      int startDay,
      double dailyCapacity,
      Protection protection,
      OptionalDouble stock,
      List<CapacityChange> capacityChanges,
      List<Vaccine> vaccines,
      StopRule stop) {
    this(
        startDay,
        dailyCapacity,
        protection,
        stock,
        capacityChanges,
        vaccines,
        stop,
        1,
        List.of(),
        OptionalDouble.empty(),
        0);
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

  /** The index of the vaccine with this name, in any letter case; -1 if there is none. */
  public int indexOf(String vaccine) {
    return IntStream.range(0, vaccines.size())
        .filter(v -> vaccines.get(v).name().strip().equalsIgnoreCase(vaccine.strip()))
        .findFirst()
        .orElse(-1);
  }

  /** The indices of the vaccines that a vaccine follows; none unless it is a booster. */
  public List<Integer> followed(int vaccine) {
    return vaccines.get(vaccine).follows().stream().map(this::indexOf).toList();
  }

  /** The index of the vaccine of some of the {@link #given} doses. */
  public int vaccineOf(GivenDoses doses) {
    return doses.vaccine().map(this::indexOf).orElse(0);
  }

  /** A copy with another start. */
  public Vaccination withStartDay(int value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.START_DAY, value);
  }

  /** A copy with another first capacity. */
  public Vaccination withDailyCapacity(double value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.DAILY_CAPACITY, value);
  }

  /** A copy with another kind of protection. */
  public Vaccination withProtection(Protection value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.PROTECTION, value);
  }

  /** A copy with another stock, or with no limit. */
  public Vaccination withStock(OptionalDouble value) {
    return VaccinationKeys.ALL
        .of(this)
        .put(VaccinationKeys.STOCK, KeySet.boxed(value))
        .make();
  }

  /** A copy with other changes of capacity. */
  public Vaccination withCapacityChanges(List<CapacityChange> value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.CAPACITY_CHANGES, value);
  }

  /** A copy with other vaccines. */
  public Vaccination withVaccines(List<Vaccine> value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.VACCINES, value);
  }

  /** A copy with another rule for when the doses end. */
  public Vaccination withStop(StopRule value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.STOP, value);
  }

  /** A copy with another size of batches. */
  public Vaccination withBatch(int value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.BATCH, value);
  }

  /** A copy with other doses before day 0. */
  public Vaccination withGiven(List<GivenDoses> value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.GIVEN, value);
  }

  /** A copy with another budget, or with no limit. */
  public Vaccination withBudget(OptionalDouble value) {
    return VaccinationKeys.ALL
        .of(this)
        .put(VaccinationKeys.BUDGET, KeySet.boxed(value))
        .make();
  }

  /** A copy with another promise to the regions. */
  public Vaccination withFairShare(double value) {
    return VaccinationKeys.ALL.with(this, VaccinationKeys.FAIR_SHARE, value);
  }
}
