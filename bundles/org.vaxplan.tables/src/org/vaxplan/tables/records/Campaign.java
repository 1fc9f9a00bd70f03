package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Column;
import org.vaxplan.tables.LayoutReader;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.VaccineNames;
import org.vaxplan.tables.guessing.Guesser;

/** A recorded vaccination campaign, laid on a scenario's days, groups and vaccines. Immutable. */
public final class Campaign {

  /** Stands for a vaccine or a dose that the table does not tell. */
  public static final int ANY = -1;

  /** Stands for one that the scenario does not have. */
  private static final int UNKNOWN = -2;

  /** One day's doses of a kind, by stratum. The vaccine and the dose count from 0, or are {@link #ANY}. */
  public record Recorded(int vaccine, int dose, double[] byStratum) {}

  /** The vaccine and the dose of some records; either may be {@link #ANY}. */
  private record Kind(int vaccine, int dose) {
    boolean isExact() {
      return vaccine >= 0 && dose >= 0;
    }

    boolean matches(DoseIndex index, int kind) {
      return (vaccine < 0 || vaccine == index.vaccine(kind))
          && (dose < 0 || dose == index.dose(kind));
    }
  }

  private final Map<Integer, Map<Kind, double[]>> doses = new TreeMap<>();
  private final Map<String, Double> unplaced = new LinkedHashMap<>();

  /** The unplaced doses of a known vaccine, by their day and that vaccine. */
  private final Map<List<Integer>, Double> withoutGroup = new HashMap<>();

  private final Map<Integer, Campaign> earlier = new HashMap<>();
  private final Table opened;
  private final Remarks remarks;
  private final int zero;
  private final int lastDay;
  private final int lastPeriod;
  private final boolean hasVersions;
  private final Scenario scenario;
  private final DoseIndex index;

  private Campaign(
      Table opened, Scenario scenario, Optional<CountTable> counts, int zero, Remarks remarks) {
    this.opened = opened;
    this.scenario = scenario;
    this.zero = zero;
    this.remarks = remarks;
    index = DoseIndex.of(scenario);
    lastDay = counts.map(known -> known.last() - zero).orElse(-1);
    lastPeriod = counts.map(CountTable::lastPeriod).orElse(1);
    hasVersions =
        counts.flatMap(known -> known.table().column(Role.REPORT_DATE)).isPresent();
    counts.ifPresent(this::place);
  }

  /**
   * Reads doses by date or day, and by age or group.
   *
   * @param startDate the date of day 0, in place of the scenario's
   * @throws InvalidInputException if the table is at fault
   */
  public static Campaign read(
      TableSource source, Scenario scenario, Optional<LocalDate> startDate) {
    return read(Guesser.open(source, "doses"), scenario, startDate, new Remarks());
  }

  /** The same from a table that has been opened, with its remarks added to these. */
  public static Campaign read(
      Table opened, Scenario scenario, Optional<LocalDate> startDate, Remarks remarks) {
    CountTable counts = CountTable.all(opened, Optional.of(scenario), remarks);
    return new Campaign(
        opened,
        scenario,
        Optional.of(counts),
        counts.dayZero(scenario, startDate, remarks),
        remarks);
  }

  /** Reads a table of doses without a scenario, for its {@link Table#findings}. */
  public static void readAlone(Table opened, Remarks remarks) {
    CountTable.all(opened, Optional.empty(), remarks);
  }

  /** The campaign as it was known after a day of the scenario. A week that ends later is left out whole. */
  public synchronized Campaign upTo(int day) {
    return day > lastDay && !hasVersions
        ? this
        : Objects.requireNonNull(earlier.computeIfAbsent(day, this::known));
  }

  /** As {@link #upTo}, with the days of an unfinished week taken to be as those of the week before. */
  public Campaign carriedOnTo(int day) {
    Campaign known = known(day);
    if (known.lastDay >= 0 && known.lastDay < day && day - known.lastDay < known.lastPeriod) {
      IntStream.rangeClosed(known.lastDay + 1, day)
          .forEach(each ->
              known.doses.put(each, known.doses.getOrDefault(each - known.lastPeriod, Map.of())));
      known.remarks.note(about("its last whole period ends on "
          + scenario
              .startDate()
              .map(start -> start.plusDays(known.lastDay).toString())
              .orElse("day " + known.lastDay)
          + ", so the days since are taken to have had as many doses."));
    }
    return known;
  }

  private Campaign known(int day) {
    Remarks own = new Remarks();
    return new Campaign(
        opened,
        scenario,
        CountTable.read(
            opened, Optional.of(scenario), (int) Math.min(LayoutReader.EVER, day + 1L + zero), own),
        zero,
        own);
  }

  /** A sentence about the table, led by its file's name. */
  public Message about(Object... text) {
    return opened.about(text);
  }

  /** The last day that the table covers, or -1 if it covers none. */
  public int lastDay() {
    return lastDay;
  }

  /** The days that its last row covers. */
  public int lastPeriod() {
    return lastPeriod;
  }

  /** The doses of a day as they are recorded. */
  public List<Recorded> records(int day) {
    return doses.getOrDefault(day, Map.of()).entrySet().stream()
        .map(kind -> new Recorded(
            kind.getKey().vaccine, kind.getKey().dose, kind.getValue().clone()))
        .toList();
  }

  /** The doses of a vaccine on a day that are among the {@link #unplaced}. They too have left its store. */
  public double withoutGroup(int day, int vaccine) {
    return withoutGroup.getOrDefault(List.of(day, vaccine), 0.0);
  }

  /** The days with records, in order; they may lie outside the scenario. */
  public List<Integer> days() {
    return List.copyOf(doses.keySet());
  }

  /** Whether every record tells its vaccine and its dose, or needs not. */
  public boolean isExact() {
    return doses.values().stream().flatMap(day -> day.keySet().stream()).allMatch(Kind::isExact);
  }

  /** The doses recorded for a day that tell their vaccine and their dose. */
  public Doses on(int day) {
    double[] recorded = new double[index.columns()];
    doses.getOrDefault(day, Map.of()).forEach((kind, byGroup) -> {
      if (kind.isExact()) {
        System.arraycopy(
            byGroup, 0, recorded, index.column(kind.vaccine(), kind.dose(), 0), byGroup.length);
      }
    });
    return Doses.of(scenario, recorded);
  }

  /** All the doses recorded for a day. Those of an untold kind become what can be given on that day. */
  public Doses on(int day, DoseAllocation available) {
    DoseAllocation left = available.withCapacity(Double.POSITIVE_INFINITY);
    left.give(on(day));
    double[] recorded = on(day).toArray();
    doses.getOrDefault(day, Map.of()).forEach((kind, byGroup) -> {
      int[] choices = Arrays.stream(index.order(true))
          .filter(each -> kind.matches(index, each))
          .toArray();
      for (int k = 0; !kind.isExact() && k < byGroup.length; k++) {
        double rest = byGroup[k];
        for (int each : choices) {
          double given = left.give(index.vaccine(each), index.dose(each), k, rest);
          recorded[each * byGroup.length + k] += given;
          rest -= given;
        }
        recorded[choices[choices.length - 1] * byGroup.length + k] += rest;
      }
    });
    return Doses.of(scenario, recorded);
  }

  /** The doses that belong to no day or group, by a phrase such as {@code with no age}. */
  public Map<String, Double> unplaced() {
    return Collections.unmodifiableMap(unplaced);
  }

  /** What was assumed in reading the table. */
  public List<Message> notes() {
    return remarks.notes();
  }

  /** What is probably wrong in it. */
  public List<Message> warnings() {
    return remarks.warnings();
  }

  /** The warnings, and then the notes. */
  public List<Message> remarks() {
    return Stream.concat(warnings().stream(), notes().stream()).toList();
  }

  private void place(CountTable counts) {
    Table table = counts.table();
    GroupLabels labels = new GroupLabels(scenario);
    VaccineNames names = new VaccineNames(scenario.vaccination().vaccines());
    checkRegions(counts, labels);
    Set<String> split = new TreeSet<>();
    counts.parts().forEach((key, part) -> {
      double[] share = labels.shares(key.label(), key.region());
      int[] strata = IntStream.range(0, share.length).filter(k -> share[k] > 0).toArray();
      int vaccine = key.vaccine().isEmpty() || scenario.vaccination().vaccines().isEmpty()
          ? index.vaccines() > 1 ? ANY : 0
          : names.find(key.vaccine()).orElse(UNKNOWN);
      Kind kind = new Kind(vaccine, dose(table, part.row(), key.dose(), vaccine));
      String lost = strata.length == 0
          ? key.label().equals(Counts.NO_AGE) ? "with no age" : "for ages that no group has"
          : vaccine == UNKNOWN
              ? "of " + Cells.quote(key.vaccine()) + ", which is not a vaccine of the scenario"
              : kind.dose == UNKNOWN ? "beyond the last dose of their vaccine's course" : "";
      if (vaccine == UNKNOWN
          && strata.length > 0
          && unplaced.keySet().stream().noneMatch(why -> why.startsWith("of "))) {
        remarks.warn(table.about(
            "if " + Cells.quote(key.vaccine())
                + " is one of the scenario's vaccines, say which, as in ",
            table.setting(
                "map",
                table.label(part.row(), table.column(Role.VACCINE).orElseThrow()) + "="
                    + scenario.vaccination().vaccines().get(0).name()),
            "."));
      }
      split.addAll(
          Arrays.stream(strata).map(scenario::groupOf).distinct().count() > 1
              ? List.of(key.label())
              : List.of());
      Periods.daily(part.pieces()).forEach((time, count) -> {
        if (lost.isEmpty()) {
          Map<Kind, double[]> today = Objects.requireNonNull(
              doses.computeIfAbsent(time - zero, any -> new LinkedHashMap<>()));
          double[] byStratum =
              Objects.requireNonNull(today.computeIfAbsent(kind, any -> new double[share.length]));
          Arrays.stream(strata).forEach(k -> byStratum[k] += count * share[k]);
        } else {
          unplaced.merge(lost, count, (a, b) -> a + b);
          withoutGroup.merge(List.of(time - zero, vaccine), count, (a, b) -> a + b);
        }
      });
    });
    unplaced.put("with no date", counts.undated());
    tell(counts, split);
  }

  /** The index of a dose in a vaccine's course, {@link #ANY} or {@link #UNKNOWN}. */
  private int dose(Table table, Row row, String label, int vaccine) {
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    int longest = IntStream.range(0, vaccines.size())
        .filter(v -> vaccine < 0 || v == vaccine)
        .map(v -> vaccines.get(v).doses().size())
        .max()
        .orElse(1);
    if (label.isEmpty() || vaccines.isEmpty()) {
      return longest > 1 ? ANY : 0;
    }
    if (!label.matches("[1-9]\\d?")) {
      String typed = table.label(row, table.column(Role.DOSE).orElseThrow());
      throw table.faultAt(
          row,
          table.column(Role.DOSE).orElseThrow(),
          Cells.quote(label) + " does not say which dose it is. Give its number, as in ",
          table.setting("map", typed + "=1"),
          " for a first dose, or leave it out with ",
          table.setting("skip", typed),
          ".");
    }
    return Integer.parseInt(label) <= longest ? Integer.parseInt(label) - 1 : UNKNOWN;
  }

  private void checkRegions(CountTable counts, GroupLabels labels) {
    Table table = counts.table();
    List<String> all =
        counts.parts().keySet().stream().map(CountTable.Key::region).distinct().toList();
    List<String> strange = all.stream()
        .filter(name -> !name.isEmpty()
            && !name.equals(Column.UNKNOWN)
            && labels.regionOf(name).isEmpty())
        .toList();
    if (!strange.isEmpty()) {
      throw table.fault(
          "the scenario has no region " + Cells.list(strange) + ". Say which each is, as in ",
          table.setting("map", strange.get(0) + "=" + scenario.regions().get(0).name()),
          ", or share all doses among the regions by their people with ",
          table.setting("role", table.title(table.column(Role.REGION).orElseThrow()) + "=part"),
          ".");
    }
    if (scenario.regionCount() > 1
        && all.stream().anyMatch(name -> labels.regionOf(name).isEmpty())) {
      remarks.note(table.about(
          "doses of no known region are shared among the regions, in proportion to their people."));
    }
  }

  private void tell(CountTable counts, Set<String> split) {
    Table table = counts.table();
    if (!isExact()) {
      remarks.note(
          table.about(
              "not every row tells its vaccine and dose, so within a group the later doses that are due go first, and the vaccines in the scenario's order."));
    }
    if (!split.isEmpty()) {
      remarks.note(table.about("the doses of " + String.join(", ", split)
          + " are shared among the groups with those ages, in proportion to their people."));
    }
    if (counts.parts().values().stream()
        .anyMatch(part -> Periods.summed(part.pieces().stream()).stream()
            .anyMatch(piece -> piece.value() <= -0.5))) {
      remarks.note(
          table.about("corrections leave some days below 0; that is taken off the days before."));
    }
    table
        .column(Role.DOSE)
        .filter(c -> scenario.vaccination().vaccines().isEmpty()
            && !table.isSelectedBy(c)
            && table.values(c).size() > 1)
        .ifPresent(c -> remarks.warn(table.about(
            "the doses " + Cells.list(table.values(c))
                + " are added up. The model vaccinates a person once, so choose first and single doses, as in ",
            c > Row.VALUE
                ? table.setting("column", table.title(table.counts().get(0)))
                : table.setting("where", table.title(c) + "=" + table.values(c).get(0)),
            ".")));
  }
}
