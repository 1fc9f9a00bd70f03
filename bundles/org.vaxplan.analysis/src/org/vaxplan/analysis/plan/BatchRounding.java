package org.vaxplan.analysis.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vaxplan.model.Dose;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Simulation;
import org.vaxplan.model.State;
import org.vaxplan.model.Trajectory;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.AllocationSource;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.DoseLimits;
import org.vaxplan.model.kernel.DoseRecord;
import org.vaxplan.model.kernel.DoseSource;
import org.vaxplan.model.kernel.FairShares;
import org.vaxplan.model.kernel.Limit;

/**
 * Rounds a course's first days to whole batches. It rounds the running totals, so that what one day
 * loses the next makes up. Every batch passes through the day's {@link DoseAllocation}, which keeps the
 * upper limits. For the lower ones, doses with a longest gap are rounded up and served first, and first
 * doses leave in store what those will need.
 */
final class BatchRounding {
  /** A dose this close to a whole number is that number. */
  private static final double ROUNDING = 1e-6;

  /** Less than this is a solver's noise, for which no batch is opened. */
  private static final double NOISE = 1e-3;

  private final Trajectory planned;
  private final Epidemic epidemic;
  private final List<Vaccine> vaccines;
  private final DoseIndex index;
  private final int batch;
  private final Simulation simulation;
  private final List<Limit> longestGaps;

  /** For each column, the doses planned so far less those handed out. */
  private final double[] owed;

  /** The same, summed for each kind of dose. */
  private final double[] owedOfKind;

  /** For each vaccine, the doses without a longest gap that may still be handed out. */
  private final double[] spare;

  /** For each day from the first and each vaccine, the least that the plan leaves in store on that day or later. */
  private final double[][] slack;

  private DoseAllocation allocation;
  private DoseSource left;

  private BatchRounding(Trajectory planned, double[][] slack) {
    this.slack = slack;
    this.planned = planned;
    epidemic = planned.epidemic();
    vaccines = epidemic.scenario().vaccination().vaccines();
    index = DoseIndex.of(epidemic.scenario());
    batch = epidemic.scenario().vaccination().batch();
    simulation = epidemic.start(planned.state(planned.firstDay()));
    owed = new double[index.columns()];
    owedOfKind = new double[index.kinds()];
    spare = new double[index.vaccines()];
    longestGaps = DoseLimits.of(epidemic.scenario()).longestGaps();
    allocation = epidemic.allocation(simulation.state());
    left = new AllocationSource(allocation, index);
  }

  /** The epidemic under the rounded doses, for so many days or up to the course's end. */
  static Trajectory of(Trajectory planned, int days) {
    int count = Math.min(days, planned.lastDay() - planned.firstDay());
    double[][] slack = leastFromThenOn(IntStream.range(planned.firstDay(), planned.lastDay())
        .mapToObj(day -> {
          DoseAllocation evening = planned.epidemic().allocation(planned.state(day));
          evening.give(planned.dosesOn(day));
          return IntStream.range(0, DoseIndex.of(planned.epidemic().scenario()).vaccines())
              .mapToDouble(evening::inStore)
              .toArray();
        })
        .toArray(double[][]::new));
    double[][] stores = new BatchRounding(planned, slack).storesAfterPromisedDoses(count);
    return new BatchRounding(planned, slack).all(stores);
  }

  /** For each day and vaccine, the least that is in store on it or later if only promised doses are given. */
  private double[][] storesAfterPromisedDoses(int days) {
    double[][] stores = new double[days][index.vaccines()];
    for (double[] store : stores) {
      givePromised();
      Arrays.setAll(store, left::inStore);
      advance();
    }
    return leastFromThenOn(stores);
  }

  private static double[][] leastFromThenOn(double[][] stores) {
    for (int day = stores.length - 2; day >= 0; day--) {
      for (int v = 0; v < stores[day].length; v++) {
        stores[day][v] = Math.min(stores[day][v], stores[day + 1][v]);
      }
    }
    return stores;
  }

  private Trajectory all(double[][] stores) {
    double[] used = new double[index.vaccines()];
    for (double[] store : stores) {
      givePromised();
      Arrays.setAll(spare, v -> Math.min(unneeded(v), store[v] - used[v]));
      double[] before = left.given().clone();
      giveTheRest();
      double[] after = left.given();
      for (int c = 0; c < after.length; c++) {
        used[vaccine(c)] += after[c] - before[c];
      }
      advance();
    }
    return simulation.trajectory();
  }

  /** Starts a day with the doses that have a longest gap: the most urgent first, and then as planned. */
  private void givePromised() {
    double[] doses = planned.dosesOn(simulation.state().day()).toArray();
    for (int c = 0; c < doses.length; c++) {
      owed[c] += doses[c];
      owedOfKind[kind(c)] += doses[c];
    }
    int[] promised = longestGaps.stream().mapToInt(Limit::subject).toArray();
    int day = simulation.state().day();
    DoseRecord record = DoseRecord.of(simulation.state(), index);
    double[] required = new double[owed.length];
    for (Limit gap : longestGaps) {
      int c = gap.subject();
      required[c] = gap.allowed(day, record) - record.before(day, c);
      // Where not all the overdue can be served, the plan says who is.
      required[c] -= give(c, down(Math.min(required[c], owed[c])));
    }
    for (int c : promised) {
      give(c, Math.min(up(required[c]), Math.max(1, up(owed[c]))));
    }
    for (int c : promised) {
      give(c, down(owed[c]));
    }
    for (int c : byDosesOwed(Arrays.stream(promised))) {
      give(c, Math.min(1, down(unneeded(vaccine(c)))));
    }
  }

  /** Each is rounded down, and the batches that this frees go to those that lost most, first in the regions that need them for their fair share. */
  private void giveTheRest() {
    int[] others = IntStream.range(0, owed.length).filter(c -> !isPromised(c)).toArray();
    double total = Arrays.stream(others).mapToDouble(c -> owed[c]).sum();
    double[] lacking = lackingOfFairShare();
    for (boolean upwards : List.of(false, true)) {
      for (int c : byDosesOwed(Arrays.stream(others))) {
        int region = epidemic.scenario().regionOf(group(c));
        double batches = Math.min(upwards ? 1 : down(owed[c]), up(lacking[region] - NOISE));
        double doses = giveWithin(c, batches, total);
        lacking[region] -= doses;
        total -= doses;
      }
    }
    // Rounding other doses up may have taken capacity, which the largest portions can spare best.
    List<Integer> queue = byDosesOwed(Arrays.stream(others));
    for (int i = queue.size() - 1; i >= 0; i--) {
      total -= giveWithin(queue.get(i), down(owed[queue.get(i)]), total);
    }
    for (int c : byDosesOwed(Arrays.stream(others))) {
      total -= giveWithin(c, 1, total);
    }
  }

  /** Gives some batches, as far as the plan has so many doses left in all, and returns their doses. */
  private double giveWithin(int column, double batches, double total) {
    // A further first dose would promise a later one that the plan has not provided for.
    boolean promises = !vaccines.isEmpty()
        && vaccines.get(vaccine(column)).doses().stream()
            .anyMatch(dose -> dose.withinDays().isPresent());
    if (promises && batches > down(owed[column]) && isBookedUp(group(column))) {
      return 0;
    }
    double most = Math.min(
        spare[vaccine(column)], promises ? Math.min(total, owedOfKind[kind(column)]) : total);
    double doses = give(column, Math.min(batches, down(most)));
    spare[vaccine(column)] -= doses;
    return doses;
  }

  /** For each region, the doses owed to it that it needs for its fair share, when that is next counted. */
  private double[] lackingOfFairShare() {
    Scenario scenario = epidemic.scenario();
    double[] lacking = new double[scenario.regionCount()];
    int day = simulation.state().day();
    while (!FairShares.endsWeek(day)) {
      day++;
    }
    if (scenario.vaccination().fairShare() > 0 && day < planned.lastDay()) {
      State then = planned.state(day + 1);
      double[] shares = FairShares.shares(scenario, then);
      for (int c = 0; c < owed.length; c++) {
        lacking[scenario.regionOf(group(c))] += owed[c];
      }
      for (int k = 0; k < scenario.size(); k++) {
        int r = scenario.regionOf(k);
        double above = shares[r] > 0 ? 1 - scenario.vaccination().fairShare() / shares[r] : 0;
        lacking[r] -= Math.max(0, above) * then.dosesGiven(k);
      }
    }
    return lacking;
  }

  /** Whether, on some day of the plan, promised doses take all of a group's reach. */
  private boolean isBookedUp(int group) {
    Group people = epidemic.scenario().groups().get(group);
    for (int day = simulation.state().day(); day < planned.lastDay(); day++) {
      double promised = 0;
      for (int c = group; c < owed.length; c += index.groups()) {
        promised += isPromised(c) ? planned.dosesOn(day).get(vaccine(c), dose(c), group) : 0;
      }
      if (promised > 0 && promised + batch > people.dailyReach() * people.population()) {
        return true;
      }
    }
    return false;
  }

  /** A vaccine's doses that can be handed out now without taking any that the plan needs on a later day. */
  private double unneeded(int vaccine) {
    int first = index.kind(vaccine, 0);
    return slack[simulation.state().day() - planned.firstDay()][vaccine]
        + Arrays.stream(owedOfKind, first, first + index.doses(vaccine)).sum();
  }

  /** Gives as many of these batches as the limits allow, and returns the doses. */
  private double give(int column, double batches) {
    if (batches <= 0 || !simulation.isVaccinating()) {
      return 0;
    }
    double[] room = {batch * batches};
    left.fit(kind(column), new int[] {group(column)}, room);
    double doses = batch * down(room[0]);
    left.give(kind(column), group(column), doses);
    owed[column] -= doses;
    owedOfKind[kind(column)] -= doses;
    return doses;
  }

  private void advance() {
    simulation.advanceWith(allocation.doses());
    allocation = epidemic.allocation(simulation.state());
    left = new AllocationSource(allocation, index);
  }

  private List<Integer> byDosesOwed(IntStream columns) {
    return columns
        .filter(c -> owed[c] > NOISE)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> -owed[c]))
        .toList();
  }

  private boolean isPromised(int column) {
    if (vaccines.isEmpty()) {
      return false;
    }
    Dose dose = vaccines.get(vaccine(column)).doses().get(dose(column));
    return dose.withinDays().isPresent();
  }

  private double down(double doses) {
    return Math.max(0, Math.floor((doses + ROUNDING) / batch));
  }

  private double up(double doses) {
    return Math.max(0, Math.ceil((doses - ROUNDING) / batch));
  }

  private int kind(int column) {
    return column / index.groups();
  }

  private int vaccine(int column) {
    return index.vaccine(kind(column));
  }

  private int dose(int column) {
    return index.dose(kind(column));
  }

  private int group(int column) {
    return column % index.groups();
  }
}
