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
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vaxplan.model.DoseAllocation;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Message;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;

/** A recorded vaccination campaign, laid on a scenario's days, groups and vaccines. Immutable. */
public final class Campaign {
  /** What a column of doses may be called. */
  public static final List<String> NAMES =
      List.of("doses", "count|vaccinations|vaccinated|administered|value|n");

  /** The vaccine and the dose of some records; either may be {@link DoseLabels#ANY}. */
  private record Kind(int vaccine, int dose) {
    boolean isExact() {
      return vaccine >= 0 && dose >= 0;
    }

    boolean matches(DoseIndex index, int kind) {
      return (vaccine < 0 || vaccine == index.vaccine(kind))
          && (dose < 0 || dose == index.dose(kind));
    }
  }

  /** A table that has been read, and how its times are the scenario's days. */
  private record Records(
      Scenario scenario, CountReader reader, DoseLabels kinds, int zero, Remarks remarks) {}

  private final Map<Integer, Map<Kind, double[]>> doses = new TreeMap<>();
  private final Map<String, Double> unplaced = new LinkedHashMap<>();

  /** The unplaced doses of a known vaccine, by their day and that vaccine. */
  private final Map<List<Integer>, Double> withoutGroup = new HashMap<>();

  private final Records records;
  private final Scenario scenario;
  private final DoseIndex index;

  private Campaign(Records records, Optional<Counts> counts) {
    this.records = records;
    scenario = records.scenario;
    index = DoseIndex.of(scenario);
    counts.ifPresent(known -> {
      GroupLabels labels = new GroupLabels(scenario, known.labels());
      Map<String, double[]> shares = new HashMap<>();
      for (Counts.Entry entry : known.entries()) {
        place(
            entry,
            entry.time() - records.zero,
            records.kinds,
            Objects.requireNonNull(shares.computeIfAbsent(entry.label(), labels::shares)));
      }
      unplaced.put("with no date", known.undated());
    });
  }

  /**
   * Reads doses by date or day, and by age or group.
   *
   * @param startDate the date of day 0, in place of the scenario's
   * @throws InvalidInputException if the table is at fault
   */
  public static Campaign read(
      TableSource source, Scenario scenario, Optional<LocalDate> startDate) {
    return read(Table.read(source, "doses"), scenario, startDate, new Remarks());
  }

  /** The same from a table that has been read, with its remarks added to these. */
  public static Campaign read(
      Table whole, Scenario scenario, Optional<LocalDate> startDate, Remarks remarks) {
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    DoseLabels kinds = new DoseLabels(whole, vaccines, !vaccines.isEmpty());
    Table table = kinds.table();
    CountReader reader = new CountReader(table, scenario, remarks);
    Counts counts = reader.read(NAMES, kinds.columns(), true);
    int zero = counts.dayZero(scenario, startDate, table, remarks);
    Campaign campaign =
        new Campaign(new Records(scenario, reader, kinds, zero, remarks), Optional.of(counts));
    if (!campaign.isExact()) {
      remarks.note(
          table.about(
              "not every row tells its vaccine and dose, so within a group the later doses that are due go first, and the vaccines in the scenario's order."));
    }
    kinds.tell(counts, remarks);
    GroupLabels labels = new GroupLabels(scenario, counts.labels());
    List<String> split = counts.labels().stream()
        .filter(label ->
            Arrays.stream(labels.shares(label)).filter(share -> share > 0).count() > 1)
        .sorted()
        .toList();
    if (!split.isEmpty()) {
      remarks.note(table.about("the doses of " + String.join(", ", split)
          + " are shared among the groups with those ages, in proportion to their people."));
    }
    return campaign;
  }

  /** Reads a table of doses without a scenario, for its {@link Table#findings}. */
  public static void readAlone(Table whole, Remarks remarks) {
    DoseLabels kinds = new DoseLabels(whole, List.of(), true);
    kinds.tell(
        new CountReader(kinds.table(), List.of(), remarks).read(NAMES, kinds.columns(), true),
        remarks);
  }

  /** The campaign as it would be had its table ended on a day of the scenario; see {@link CountReader#upTo}. */
  public Campaign upTo(int day) {
    return new Campaign(
        records, records.reader.upTo((int) Math.min(Integer.MAX_VALUE, (long) day + records.zero)));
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
    return records.remarks.notes();
  }

  /** What is probably wrong in it. */
  public List<Message> warnings() {
    return records.remarks.warnings();
  }

  /** The warnings, and then the notes. */
  public List<Message> remarks() {
    return Stream.concat(warnings().stream(), notes().stream()).toList();
  }

  private void place(Counts.Entry entry, int day, DoseLabels kinds, double[] share) {
    int vaccine = kinds.vaccine(entry.row());
    int dose = kinds.dose(entry.row(), vaccine);
    String lost = "";
    if (Arrays.stream(share).sum() == 0) {
      lost = entry.label().equals(Counts.NO_AGE) ? "with no age" : "for ages that no group has";
    } else if (vaccine == DoseLabels.UNKNOWN) {
      lost = "of " + Cells.quote(kinds.vaccineName(entry.row()))
          + ", which is not a vaccine of the scenario";
    } else if (dose == DoseLabels.UNKNOWN) {
      lost = "beyond the last dose of their vaccine's course";
    }
    if (lost.isEmpty()) {
      Map<Kind, double[]> today =
          Objects.requireNonNull(doses.computeIfAbsent(day, any -> new LinkedHashMap<>()));
      double[] byGroup = Objects.requireNonNull(
          today.computeIfAbsent(new Kind(vaccine, dose), any -> new double[share.length]));
      Arrays.setAll(byGroup, k -> byGroup[k] + entry.count() * share[k]);
    } else {
      unplaced.merge(lost, entry.count(), (a, b) -> a + b);
      withoutGroup.merge(List.of(day, vaccine), entry.count(), (a, b) -> a + b);
    }
  }
}
