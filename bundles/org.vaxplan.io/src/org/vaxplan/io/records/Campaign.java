package org.vaxplan.io.records;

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
import org.vaxplan.io.tables.Flags;
import org.vaxplan.io.tables.Remarks;
import org.vaxplan.io.tables.Table;
import org.vaxplan.io.tables.TableSource;
import org.vaxplan.model.Scenario;

/** A recorded vaccination campaign, laid on a scenario's days and groups. Immutable. */
public final class Campaign {
  private static final List<String> NAMES =
      List.of("doses", "count|vaccinations|vaccinated|administered|value|n");

  private final Map<Integer, double[]> doses = new TreeMap<>();
  private final Map<String, Double> unplaced = new LinkedHashMap<>();
  private final int groups;
  private final List<String> remarks;

  private Campaign(Table table, Scenario scenario, Optional<LocalDate> startDate) {
    Remarks said = new Remarks();
    Counts counts = new CountReader(table, scenario, said).read(NAMES);
    int zero = counts.dated() ? zero(counts, scenario, startDate, table, said) : 0;
    GroupLabels labels = new GroupLabels(scenario, counts.labels());
    Map<String, double[]> shares = new HashMap<>();
    groups = scenario.size();
    for (Counts.Entry entry : counts.entries()) {
      double[] share =
          Objects.requireNonNull(shares.computeIfAbsent(entry.label(), labels::shares));
      if (Arrays.stream(share).sum() == 0) {
        unplaced.merge(
            entry.label().equals(Counts.NO_AGE) ? "with no age" : "for ages that no group has",
            entry.count(),
            (a, b) -> a + b);
      } else {
        double[] day = Objects.requireNonNull(
            doses.computeIfAbsent(entry.time() - zero, any -> new double[groups]));
        Arrays.setAll(day, k -> day[k] + entry.count() * share[k]);
      }
    }
    unplaced.put("with no date", counts.undated());
    List<String> split = counts.labels().stream()
        .filter(label ->
            Arrays.stream(labels.shares(label)).filter(share -> share > 0).count() > 1)
        .sorted()
        .toList();
    if (!split.isEmpty()) {
      said.note(table.about("the doses of " + String.join(", ", split)
          + " are shared among the groups with those ages, in proportion to their people."));
    }
    remarks = Stream.concat(said.warnings().stream(), said.notes().stream()).toList();
  }

  /**
   * Reads doses by date or day, and by age or group. Messages name a strategy's options.
   *
   * @param startDate the date of day 0, in place of the scenario's
   * @throws InvalidInputException if the table is at fault
   */
  public static Campaign read(
      TableSource source, Scenario scenario, Optional<LocalDate> startDate) {
    return new Campaign(Table.read(source, Flags.OPTIONS), scenario, startDate);
  }

  /** The days with records, in order; they may lie outside the scenario. */
  public List<Integer> days() {
    return List.copyOf(doses.keySet());
  }

  /** The doses recorded for each group on a day. */
  public double[] on(int day) {
    double[] recorded = doses.get(day);
    return recorded == null ? new double[groups] : recorded.clone();
  }

  /** The doses that belong to no day or group, by a phrase such as {@code with no age}. */
  public Map<String, Double> unplaced() {
    return Collections.unmodifiableMap(unplaced);
  }

  /** What was assumed in reading the table. */
  public List<String> remarks() {
    return remarks;
  }

  /** The table's time on day 0. */
  private static int zero(
      Counts counts,
      Scenario scenario,
      Optional<LocalDate> startDate,
      Table table,
      Remarks remarks) {
    Optional<LocalDate> date = startDate.or(scenario::startDate);
    if (date.isPresent()) {
      return (int) date.get().toEpochDay();
    }
    int startDay = scenario.vaccination().startDay();
    remarks.note(table.about("the scenario has no startDate, so the first date, "
        + LocalDate.ofEpochDay(counts.first()) + ", is taken as the start of vaccination on day "
        + startDay + ". " + table.flags().set("start-date", "DATE") + " gives the date of day 0."));
    return counts.first() - startDay;
  }
}
