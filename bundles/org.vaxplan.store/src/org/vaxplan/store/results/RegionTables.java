package org.vaxplan.store.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.analysis.plan.DoseWeek;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.RegionOutcomes;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.strategy.run.Run;

/** Runs and weeks by region. A table for people begins with the nation. */
public final class RegionTables {
  /** The name of the row of all regions. */
  public static final String NATION = "All regions";

  private RegionTables() {}

  /** One run's figures in each region. */
  public static ResultTable of(Run.Completed run) {
    Scenario scenario = run.course().epidemic().scenario();
    List<Map.Entry<String, ToDoubleFunction<RegionOutcomes>>> counts = new ArrayList<>(List.of(
        Map.entry("People", RegionOutcomes::population),
        Map.entry(Measure.ALL_DEATHS.title(), RegionOutcomes::allDeaths),
        Map.entry(Measure.INFECTIONS.title(), RegionOutcomes::infections)));
    IntStream.range(0, scenario.outcomes().size())
        .forEach(o -> counts.add(Map.entry(
            Measure.total(scenario.outcomes().get(o).name()).title(), region -> region.total(o))));
    counts.add(Map.entry(Measure.DOSES.title(), RegionOutcomes::doses));
    List<RegionOutcomes> all = outcomes(run);
    List<List<String>> rows = new ArrayList<>();
    for (int r = -1; r < all.size(); r++) {
      List<RegionOutcomes> parts = r < 0 ? all : List.of(all.get(r));
      List<String> row =
          new ArrayList<>(List.of(r < 0 ? NATION : scenario.regions().get(r).name()));
      counts.forEach(count ->
          row.add(Numbers.grouped(parts.stream().mapToDouble(count.getValue()).sum(), 0)));
      double people = parts.stream().mapToDouble(RegionOutcomes::population).sum();
      double dosed = parts.stream()
          .mapToDouble(part -> part.coverage() * part.population())
          .sum();
      row.add(people > 0 ? Numbers.grouped(100 * dosed / people, 1) + "%" : "-");
      rows.add(row);
    }
    List<String> header = new ArrayList<>(List.of("Region"));
    counts.forEach(count -> header.add(count.getKey()));
    header.add("Had a dose");
    return new ResultTable(header, rows, 1);
  }

  /** For each region and vaccine, the doses that it gives in the week. */
  public static long[][] shipped(DoseWeek week) {
    Scenario scenario = week.scenario();
    long[][] doses = new long[scenario.regionCount()][DoseIndex.of(scenario).vaccines()];
    week.portions()
        .forEach(each -> doses[scenario.regionOf(each.group())][each.vaccine()] += each.doses());
    return doses;
  }

  /** Each region's shipment for the week, by vaccine. */
  public static ResultTable shipments(DoseWeek week) {
    Scenario scenario = week.scenario();
    long[][] doses = shipped(week);
    int listed = scenario.vaccination().vaccines().size();
    List<Integer> used = IntStream.range(0, listed > 1 ? listed : 0)
        .filter(v -> Arrays.stream(doses).anyMatch(region -> region[v] > 0))
        .boxed()
        .toList();
    List<String> header = new ArrayList<>(List.of("Region"));
    used.forEach(v -> header.add(StatusColumns.vaccine(scenario, v)));
    header.addAll(List.of("All doses", "Per 100 people"));
    List<List<String>> rows = new ArrayList<>();
    for (int r = -1; r < doses.length; r++) {
      int[] parts = r < 0 ? IntStream.range(0, doses.length).toArray() : new int[] {r};
      List<String> row =
          new ArrayList<>(List.of(r < 0 ? NATION : scenario.regions().get(r).name()));
      used.forEach(v -> row.add(
          Numbers.grouped(Arrays.stream(parts).mapToLong(i -> doses[i][v]).sum(), 0)));
      long all =
          Arrays.stream(parts).mapToLong(i -> Arrays.stream(doses[i]).sum()).sum();
      double people = Arrays.stream(parts)
          .mapToDouble(i -> scenario.regions().get(i).people())
          .sum();
      row.addAll(List.of(
          Numbers.grouped(all, 0), people > 0 ? Numbers.grouped(100 * all / people, 1) : "-"));
      rows.add(row);
    }
    return new ResultTable(header, rows, 1);
  }

  /** A row for each region and vaccine, with the week's first day. */
  static List<Map<String, Object>> shipmentFields(DoseWeek week) {
    Scenario scenario = week.scenario();
    int day = week.course().firstDay();
    long[][] doses = shipped(week);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int r = 0; r < scenario.regions().size(); r++) {
      for (int v = 0; v < doses[r].length; v++) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("day", day);
        row.put("date", scenario.startDate().map(start -> start.plusDays(day)));
        row.put("region", scenario.regions().get(r).name());
        row.put("vaccine", StatusColumns.vaccine(scenario, v));
        row.put("doses", doses[r][v]);
        rows.add(row);
      }
    }
    return rows;
  }

  /** A row for each region of a run; none without regions. */
  static List<Map<String, Object>> fields(Run.Completed run) {
    Scenario scenario = run.course().epidemic().scenario();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (RegionOutcomes region : outcomes(run)) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("strategy", run.strategy());
      row.put("region", scenario.regions().get(rows.size()).name());
      row.put("population", region.population());
      row.put(Measure.ALL_DEATHS.key(), region.allDeaths());
      row.put(Measure.DEATHS.key(), region.deaths());
      row.put(Measure.LATER_DEATHS.key(), region.laterDeaths());
      row.put(Measure.INFECTIONS.key(), region.infections());
      row.put(Measure.DOSES.key(), region.doses());
      row.put("coverage", region.coverage());
      for (int o = 0; o < scenario.allOutcomes().size(); o++) {
        String name = scenario.allOutcomes().get(o).name();
        row.put(Measure.total(name).key(), region.total(o));
        row.put(Measure.peak(name).key(), region.peak(o));
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<RegionOutcomes> outcomes(Run.Completed run) {
    return IntStream.range(0, run.course().epidemic().scenario().regions().size())
        .mapToObj(run.outcomes()::inRegion)
        .toList();
  }
}
