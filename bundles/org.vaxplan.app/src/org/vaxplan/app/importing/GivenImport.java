package org.vaxplan.app.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Harm;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.records.Campaign;
import org.vaxplan.tables.records.Campaign.Recorded;

/**
 * Turns a record of doses into a scenario's doses before day 0. A later dose that is recorded before enough people
 * have had the dose before it waits until they have, as real records are seldom exact.
 */
final class GivenImport {
  /** Doses are kept in hundredths, since a record's ages may be shared among groups. */
  private static final double PARTS = 100;

  /** If more than this share of a record cannot be, the record does not suit the scenario. */
  private static final double MANY_LEFT_OUT = 0.05;

  private final Scenario scenario;
  private final Vaccination supply;
  private final DoseIndex index;
  private final List<GivenDoses> given = new ArrayList<>();

  /** The running totals by the columns of the index: so far, and at the end of each day. */
  private final double[] had;

  private final TreeMap<Integer, double[]> byDay = new TreeMap<>();

  /** What is recorded but not placed yet, by vaccine and dose. */
  private final List<Recorded> waiting = new ArrayList<>();

  private GivenImport(Scenario scenario) {
    this.scenario = scenario;
    supply = scenario.vaccination();
    index = DoseIndex.of(scenario);
    had = new double[index.columns()];
    byDay.put(Integer.MIN_VALUE, had.clone());
  }

  /** The scenario with the table's doses before day 0, in place of those that it had. */
  static Scenario onto(Scenario scenario, Table table, Remarks remarks) {
    if (scenario.vaccination().vaccines().isEmpty()) {
      throw new InvalidInputException(
          Setting.of("given"),
              "earlier doses need their vaccine, and the scenario lists none. Add one, as in ",
          Setting.of("vaccine").to("mRNA=" + VaccinePreset.MRNA.key()), ".");
    }
    Campaign campaign = Campaign.read(table, scenario, Optional.empty(), remarks);
    List<Integer> days = campaign.days().stream().filter(day -> day < 0).toList();
    List<String> lost = campaign.unplaced().entrySet().stream()
        .filter(doses -> doses.getValue() >= 0.5)
        .map(doses -> Numbers.grouped(doses.getValue(), 0) + " doses " + doses.getKey())
        .toList();
    if (campaign.days().isEmpty() && !lost.isEmpty()) {
      throw table.fault(
          "none of its doses suits the scenario: it has " + String.join("; ", lost)
              + ". Name the vaccines as the table does, or say what a label means, as in ",
          table.setting(
              "map", "LABEL=" + scenario.vaccination().vaccines().get(0).name()),
          ".");
    }
    if (days.isEmpty() || days.get(0) < -Scenario.MAX_DAYS) {
      throw table.fault(
          days.isEmpty()
              ? "it has no doses of the scenario's vaccines and ages before day 0"
              : "it begins over " + Numbers.count(Scenario.MAX_DAYS, "day") + " before day 0",
          ". Check the table, or give the date of day 0 with ",
          Setting.of("startDate").to("DATE"),
          ".");
    }
    GivenImport earlier = new GivenImport(scenario);
    for (int day = days.get(0); day < 0; day++) {
      earlier.place(day, campaign.records(day));
    }
    earlier.tell(campaign, table, remarks);
    lost.forEach(doses -> remarks.warn(table.about("left out: " + doses + ".")));
    return scenario.toBuilder()
        .vaccination(scenario.vaccination().withGiven(earlier.given))
        .build();
  }

  private void place(int day, List<Recorded> records) {
    records.forEach(this::addWaiting);
    double[] today = new double[had.length];
    for (Recorded recorded : waiting) {
      for (int kind : kindsOf(recorded)) {
        // Where the record does not number its doses, only the gap tells a later one from a first.
        int gap = recorded.dose() == Campaign.ANY
            ? vaccine(kind).doses().get(index.dose(kind)).afterDays()
            : 0;
        double[] before =
            Objects.requireNonNull(byDay.floorEntry(day - Math.max(1, gap))).getValue();
        for (int k = 0; k < scenario.size(); k++) {
          if (recorded.byStratum()[k] > 0) {
            double doses = Math.max(
                    0,
                    Math.min(
                        Math.rint(recorded.byStratum()[k] * PARTS),
                        Math.floor(room(kind, k, before) * PARTS + 1e-4)))
                / PARTS;
            recorded.byStratum()[k] -= doses;
            had[column(kind, k)] += doses;
            today[column(kind, k)] += doses;
          }
        }
      }
    }
    byDay.put(day, had.clone());
    for (int kind = 0; kind < index.kinds(); kind++) {
      for (int k = 0; k < scenario.size(); k++) {
        if (today[column(kind, k)] > 0) {
          given.add(entry(day, kind, k, Math.rint(today[column(kind, k)] * PARTS) / PARTS));
        }
      }
    }
  }

  private void addWaiting(Recorded recorded) {
    Optional<Recorded> same = waiting.stream()
        .filter(other -> other.vaccine() == recorded.vaccine() && other.dose() == recorded.dose())
        .findFirst();
    if (same.isPresent()) {
      double[] sum = same.get().byStratum();
      Arrays.setAll(sum, k -> sum[k] + recorded.byStratum()[k]);
    } else {
      waiting.add(recorded);
      waiting.sort(Comparator.comparing((Recorded each) -> each.vaccine() == Campaign.ANY)
          .thenComparing(each -> each.dose() == Campaign.ANY));
    }
  }

  /** What a record may be, with the later doses first. A dose 1 of no named vaccine starts a course. */
  private int[] kindsOf(Recorded recorded) {
    return Arrays.stream(index.order(true))
        .filter(kind -> recorded.dose() == Campaign.ANY || recorded.dose() == index.dose(kind))
        .filter(kind -> recorded.vaccine() == Campaign.ANY
            ? recorded.dose() == Campaign.ANY || !vaccine(kind).isBooster()
            : recorded.vaccine() == index.vaccine(kind))
        .toArray();
  }

  /** The people of a stratum who can still have a dose, given the totals by which they must have had the one before. */
  private double room(int kind, int stratum, double[] before) {
    Group group = scenario.groups().get(stratum);
    if (!vaccine(kind).isFor(group)) {
      return 0;
    }
    List<Integer> earlier = kindsBefore(kind);
    double room = earlier.isEmpty()
        ? group.population()
        : earlier.stream().mapToDouble(each -> before[column(each, stratum)]).sum();
    for (int other = 0; other < index.kinds(); other++) {
      boolean samePeople = earlier.isEmpty()
          ? !index.isLater(other)
          : !Collections.disjoint(earlier, kindsBefore(other));
      room -= samePeople ? had[column(other, stratum)] : 0;
    }
    return room;
  }

  private List<Integer> kindsBefore(int kind) {
    return Arrays.stream(index.before(kind)).boxed().toList();
  }

  private int column(int kind, int stratum) {
    return index.column(index.vaccine(kind), index.dose(kind), stratum);
  }

  private Vaccine vaccine(int kind) {
    return supply.vaccines().get(index.vaccine(kind));
  }

  private GivenDoses entry(int day, int kind, int stratum, double doses) {
    Optional<String> region = scenario.regions().isEmpty()
        ? Optional.empty()
        : Optional.of(scenario.regions().get(scenario.regionOf(stratum)).name());
    return new GivenDoses(
        day,
        scenario.nationalGroups().get(scenario.groupOf(stratum)).name(),
        Optional.of(vaccine(kind).name()),
        index.dose(kind) + 1,
        doses,
        region);
  }

  private void tell(Campaign campaign, Table table, Remarks remarks) {
    double placed = Arrays.stream(had).sum();
    remarks.note(table.about(Numbers.grouped(placed, 0) + " doses count as given before day 0"
        + (supply.given().isEmpty()
            ? "."
            : ", in place of the earlier doses that the scenario had.")));
    double later = campaign.days().stream()
        .filter(day -> day >= 0)
        .flatMap(day -> campaign.records(day).stream())
        .mapToDouble(GivenImport::sum)
        .sum();
    if (later >= 0.5) {
      remarks.note(table.about(
          Numbers.grouped(later, 0) + " doses are from day 0 on, and are left to the strategies."));
    }
    double impossible = waiting.stream().mapToDouble(GivenImport::sum).sum();
    if (impossible >= 0.5) {
      remarks.warn(
          impossible > MANY_LEFT_OUT * placed ? Harm.WRONG : Harm.FILE,
          table.about(
              Numbers.grouped(impossible, 0)
                  + " doses are left out: they went to ages that their vaccine is not for, to more people than a group has, or to people without the dose before. Check the vaccines' ages, and that the table begins with the campaign."));
    }
  }

  private static double sum(Recorded recorded) {
    return Arrays.stream(recorded.byStratum()).sum();
  }
}
