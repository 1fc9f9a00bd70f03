package org.vaxplan.model.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.CapacityChange;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;

/**
 * Writes a scenario's limits on doses as {@link Limit} rows. This is the one place that states them; the
 * simulator, the rules and the solver all read the rows.
 */
final class LimitTable {
  private final Scenario scenario;
  private final Vaccination supply;
  private final List<Vaccine> vaccines;
  private final DoseIndex index;
  private final List<Limit> rows = new ArrayList<>();
  private final boolean[] open;

  /** The doses from before day 0, by column. Running totals include them, but they drew on no supply. */
  private final double[] given;

  /** The vaccines are the listed ones, or else the paper's. */
  LimitTable(Scenario scenario, List<Vaccine> vaccines, DoseIndex index) {
    this.scenario = scenario;
    this.supply = scenario.vaccination();
    this.vaccines = vaccines;
    this.index = index;
    given = new double[index.columns()];
    for (GivenDoses doses : supply.given()) {
      given[index.column(supply.vaccineOf(doses), doses.dose() - 1, scenario.stratumOf(doses))] +=
          doses.doses();
    }
    open = new boolean[index.columns()];
    for (int kind = 0; kind < index.kinds(); kind++) {
      for (int k = 0; k < index.groups(); k++) {
        open[kind * index.groups() + k] = index.dose(kind) > 0 || reach(kind, k) > 0;
      }
    }
    for (int kind = 0; kind < index.kinds(); kind++) {
      addGaps(kind);
    }
    addSharedFinishers();
    int[] first = kinds(kind -> !index.isLater(kind));
    int[] all = kinds(kind -> true);
    for (int k = 0; k < index.groups(); k++) {
      addPeople(k, first, all);
    }
    addRegions(all);
    addSupply();
    rows.sort(Comparator.comparing(Limit::kind));
  }

  DoseLimits limits() {
    return new DoseLimits(index, scenario.days(), rows, open);
  }

  private void addGaps(int kind) {
    Dose dose = dose(kind);
    for (int k = 0; index.isLater(kind) && k < index.groups(); k++) {
      int column = kind * index.groups() + k;
      int[] before = columns(index.before(kind), k);
      if (open[column]) {
        rows.add(Limit.on(Limit.Kind.LEAST_GAP, column, new int[] {column}, 0)
            .following(before, dose.uptake(), dose.afterDays()));
      }
      if (open[column] && dose.withinDays().isPresent() && dose.uptake() > 0) {
        rows.add(Limit.on(Limit.Kind.LONGEST_GAP, column, new int[] {column}, 0)
            .following(before, dose.uptake(), dose.withinDays().getAsInt()));
      }
      if (index.dose(kind) == 0 && open[column] && reach(kind, k) < 1) {
        rows.add(Limit.on(
            Limit.Kind.AGES, k, new int[] {column}, reach(kind, k) * dose.uptake() * willing(k)));
      }
    }
  }

  /** A person has one booster, so boosters that follow the same vaccines share those people. */
  private void addSharedFinishers() {
    int[] boosters = kinds(kind -> index.dose(kind) == 0 && index.isLater(kind));
    Set<BitSet> pools = new LinkedHashSet<>();
    for (int booster : boosters) {
      BitSet own = followed(booster);
      for (BitSet other : List.copyOf(pools)) {
        if (other.intersects(own)) {
          BitSet both = (BitSet) other.clone();
          both.or(own);
          pools.add(both);
        }
      }
      pools.add(own);
    }
    for (BitSet pool : pools) {
      int[] rivals = Arrays.stream(boosters)
          .filter(kind -> followed(kind).stream().allMatch(pool::get))
          .toArray();
      List<Dose> doses = Arrays.stream(rivals).mapToObj(this::dose).toList();
      double uptake = doses.stream().mapToDouble(Dose::uptake).max().orElseThrow();
      int gap = doses.stream().mapToInt(Dose::afterDays).min().orElseThrow();
      for (int k = 0; rivals.length > 1 && k < index.groups(); k++) {
        rows.add(Limit.on(Limit.Kind.LEAST_GAP, columns(rivals, k)[0], columns(rivals, k), 0)
            .following(columns(pool.stream().toArray(), k), uptake, gap));
      }
    }
  }

  private void addPeople(int k, int[] first, int[] all) {
    Group group = scenario.groups().get(k);
    boolean counted = group.uptake() < 1 || !supply.vaccines().isEmpty();
    rows.add(Limit.on(
        Limit.Kind.UPTAKE, k, columns(first, k), counted ? willing(k) : Double.POSITIVE_INFINITY));
    if (group.dailyReach() < 1) {
      rows.add(
          Limit.on(Limit.Kind.REACH, k, columns(all, k), group.dailyReach() * group.population()));
    }
    addAges(k, first);
  }

  /** The vaccines that are for some years of a group alone share the people of those years. */
  private void addAges(int k, int[] first) {
    int[] partial = Arrays.stream(first)
        .filter(kind -> reach(kind, k) > 0 && reach(kind, k) < 1)
        .toArray();
    Set<AgeBand> spans = new LinkedHashSet<>();
    for (int one : partial) {
      for (int other : partial) {
        spans.add(new AgeBand(
            Math.min(years(one, k).from(), years(other, k).from()),
            Math.max(years(one, k).until(), years(other, k).until())));
      }
    }
    for (AgeBand span : spans) {
      AgeBand whole = scenario.groups().get(k).ages().orElseThrow();
      int[] within = Arrays.stream(partial)
          .filter(kind ->
              years(kind, k).from() >= span.from() && years(kind, k).until() <= span.until())
          .toArray();
      double share = (span.until() - span.from()) / (double) (whole.until() - whole.from());
      rows.add(Limit.on(Limit.Kind.AGES, k, columns(within, k), share * willing(k)));
    }
  }

  private void addRegions(int[] all) {
    int[] everything = IntStream.range(0, index.columns()).toArray();
    double people = scenario.regions().stream().mapToDouble(Region::people).sum();
    for (int r = 0; r < scenario.regions().size(); r++) {
      Region region = scenario.regions().get(r);
      int place = r;
      int[] columns = IntStream.range(0, scenario.groupCount())
          .flatMap(group -> Arrays.stream(columns(all, scenario.stratum(place, group))))
          .sorted()
          .toArray();
      if (region.dailyCapacity().isPresent()) {
        rows.add(Limit.on(
            Limit.Kind.REGION_CAPACITY, r, columns, region.dailyCapacity().getAsDouble()));
      }
      if (supply.fairShare() > 0 && scenario.regionCount() > 1 && people > 0) {
        rows.add(Limit.on(Limit.Kind.FAIR_SHARE, r, columns, 0)
            .following(everything, supply.fairShare() * region.people() / people, 0));
      }
    }
  }

  private void addSupply() {
    int[] everything = IntStream.range(0, index.columns()).toArray();
    for (int v = 0; v < vaccines.size(); v++) {
      addStore(v);
    }
    int[] priced = Arrays.stream(everything).filter(column -> cost(column) > 0).toArray();
    if (supply.budget().isPresent() && priced.length > 0) {
      addFromDay0(Limit.on(Limit.Kind.BUDGET, 0, priced, supply.budget().getAsDouble())
          .weighted(Arrays.stream(priced).mapToDouble(this::cost).toArray()));
    }
    addFromDay0(
        Limit.on(Limit.Kind.STOCK, 0, everything, supply.stock().orElse(Double.POSITIVE_INFINITY)));
    int lastChange = supply.capacityChanges().stream()
        .mapToInt(CapacityChange::day)
        .reduce(supply.startDay(), Math::max);
    rows.add(Limit.on(
        Limit.Kind.CAPACITY,
        0,
        everything,
        IntStream.rangeClosed(0, lastChange).mapToDouble(supply::capacityOn).toArray()));
  }

  private void addStore(int v) {
    Vaccine vaccine = vaccines.get(v);
    vaccine.deliveries().ifPresent(deliveries -> {
      int first = index.column(v, 0, 0);
      addFromDay0(Limit.on(
          Limit.Kind.STORE,
          v,
          IntStream.range(first, first + index.doses(v) * index.groups()).toArray(),
          IntStream.rangeClosed(
                  0, deliveries.stream().mapToInt(Delivery::day).max().orElse(0))
              .mapToDouble(day -> vaccine.deliveredBy(day) * (1 - vaccine.wastage()))
              .toArray()));
    });
  }

  private void addFromDay0(Limit limit) {
    double earlier = limit.counted(given);
    rows.add(limit.withBounds(
        Arrays.stream(limit.bounds()).map(most -> most + earlier).toArray()));
  }

  private BitSet followed(int kind) {
    BitSet kinds = new BitSet();
    Arrays.stream(index.before(kind)).forEach(kinds::set);
    return kinds;
  }

  private AgeBand years(int kind, int k) {
    AgeBand group = scenario.groups().get(k).ages().orElseThrow();
    AgeBand range = vaccines.get(index.vaccine(kind)).ages().orElseThrow();
    return new AgeBand(
        Math.max(group.from(), range.from()), Math.min(group.until(), range.until()));
  }

  private int[] kinds(IntPredicate wanted) {
    return IntStream.range(0, index.kinds()).filter(wanted).toArray();
  }

  private int[] columns(int[] kinds, int k) {
    int[] columns = new int[kinds.length];
    Arrays.setAll(columns, i -> kinds[i] * index.groups() + k);
    return columns;
  }

  private Dose dose(int kind) {
    return vaccines.get(index.vaccine(kind)).doses().get(index.dose(kind));
  }

  private double reach(int kind, int k) {
    return vaccines.get(index.vaccine(kind)).reach(scenario.groups().get(k));
  }

  private double willing(int k) {
    return scenario.groups().get(k).uptake() * scenario.groups().get(k).population();
  }

  private double cost(int column) {
    return vaccines.get(index.vaccine(column / index.groups())).cost();
  }
}
