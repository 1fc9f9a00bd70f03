package org.vaxplan.tables.records;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Doses;
import org.vaxplan.model.Epidemic;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.State;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.kernel.DoseIndex;
import org.vaxplan.model.kernel.Dynamics;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** The doses before a state's day, by vaccine and dose: from the state's table, or from a record of the campaign. */
final class DoseHistory {
  private static final Setting DOSES = Setting.of("doses").to("FILE");

  private final Table table;
  private final Scenario scenario;
  private final DoseIndex index;
  private final int memory;
  private final Remarks remarks;
  private final Map<Integer, Integer> given = new TreeMap<>();
  private final Map<Integer, Integer> waiting = new TreeMap<>();

  DoseHistory(Table table, Scenario scenario, Remarks remarks) {
    this.table = table;
    this.scenario = scenario;
    this.index = DoseIndex.of(scenario);
    this.memory = Dynamics.of(scenario).rules().memory();
    this.remarks = remarks;
    for (int kind = 0; kind < index.kinds(); kind++) {
      int each = kind;
      StatusReader.find(table, name(StatusColumns.GIVEN, kind)).ifPresent(c -> given.put(each, c));
      StatusReader.find(table, name(StatusColumns.WAITING, kind))
          .ifPresent(c -> waiting.put(each, c));
    }
    if (given.isEmpty() && index.kinds() == 1) {
      total().ifPresent(column -> given.put(0, column));
    }
  }

  /** The columns of doses that the table has. */
  List<Integer> columns() {
    return Stream.concat(given.values().stream(), waiting.values().stream()).toList();
  }

  /** Takes the doses from a record of the campaign. Unless it starts before day 0, the scenario's given doses come first. */
  void read(Optional<Campaign> campaign, int day, State.Builder state) {
    Map<Integer, double[]> byDay = new TreeMap<>();
    campaign.ifPresent(record ->
        record.days().forEach(earlier -> byDay.put(earlier, record.on(earlier).toArray())));
    Vaccination supply = scenario.vaccination();
    for (GivenDoses each : byDay.keySet().stream().anyMatch(earlier -> earlier < 0)
        ? List.<GivenDoses>of()
        : supply.given()) {
      Objects.requireNonNull(byDay.computeIfAbsent(each.day(), any -> new double[index.columns()]))[
              index.column(supply.vaccineOf(each), each.dose() - 1, scenario.stratumOf(each))] +=
          each.doses();
    }
    double[] sums = new double[index.columns()];
    byDay.forEach(
        (earlier, doses) -> Arrays.setAll(sums, c -> earlier < day ? sums[c] + doses[c] : sums[c]));
    set(sums, state);
    state.recentDoses(IntStream.range(day - memory, day)
        .mapToObj(
            earlier -> Doses.of(scenario, byDay.getOrDefault(earlier, new double[sums.length])))
        .toList());
  }

  /**
   * Takes the doses from the table. Its rows of the days before tell when they were given.
   *
   * @param rowsOn each group's row on a day, if the table has that day
   */
  void read(int day, IntFunction<Optional<List<Row>>> rowsOn, State.Builder state) {
    List<Row> rows = rowsOn.apply(day).orElseThrow();
    if (given.isEmpty()) {
      tellOfNoDoses(rows, day);
      if (!scenario.vaccination().given().isEmpty()) {
        read(Optional.empty(), day, state);
      }
      return;
    }
    double[] later = totals(rows);
    set(later, state);
    waiting.forEach((kind, column) -> {
      for (int k = 0; k < rows.size(); k++) {
        state.dosesWaiting(
            index.vaccine(kind), index.dose(kind), k, table.amount(rows.get(k), column));
      }
    });
    State start = Epidemic.of(scenario).initialState();
    Deque<Doses> recent = new ArrayDeque<>();
    for (int earlier = day - 1;
        earlier >= day - memory && Arrays.stream(later).sum() > 0;
        earlier--) {
      Optional<double[]> before = rowsOn.apply(earlier).map(this::totals);
      if (earlier < 0 && !scenario.vaccination().given().isEmpty()) {
        // The table cannot go back before day 0, but the scenario does.

        int when = earlier;
        int n = index.groups();
        before = Optional.of(IntStream.range(0, index.columns())
            .mapToDouble(
                c -> start.dosesGivenBefore(when, index.vaccine(c / n), index.dose(c / n), c % n))
            .toArray());
      }
      if (before.isEmpty()) {
        remarks.warn(table.about(
            "it does not tell when the doses before day " + (earlier + 1)
                + " were given, so they all count as working, and their next doses as due. Give the doses by date with ",
            DOSES,
            "."));
        break;
      }
      double[] doses = later.clone();
      double[] then = before.get();
      Arrays.setAll(doses, c -> Math.max(0, doses[c] - then[c]));
      recent.addFirst(Doses.of(scenario, doses));
      later = before.get();
    }
    state.recentDoses(List.copyOf(recent));
  }

  private void tellOfNoDoses(List<Row> rows, int day) {
    Vaccination supply = scenario.vaccination();
    boolean some = Stream.concat(total().stream(), table.find("vaccinated", "v").stream())
        .anyMatch(column -> rows.stream().anyMatch(row -> table.amount(row, column) > 0));
    if (some && !supply.vaccines().isEmpty()) {
      throw table.fault(
          "it does not say which vaccines and doses were given. Add the columns "
              + Cells.list(IntStream.range(0, index.kinds())
                  .mapToObj(kind -> name(StatusColumns.GIVEN, kind))
                  .toList())
              + ", or give the doses by date with ",
          DOSES,
          ".");
    }
    if (day <= supply.startDay() || total().isPresent()) {
      return;
    }
    if (!supply.vaccines().isEmpty()) {
      remarks.warn(table.about(
          "it has no doses, so nobody counts as vaccinated"
              + (supply.given().isEmpty() ? "" : " since day 0,")
              + " and all deliveries as in store. Add columns such as "
              + name(StatusColumns.GIVEN, 0) + ", or give the doses by date with ",
          DOSES,
          "."));
    } else if (supply.stock().isPresent()
        || scenario.groups().stream().anyMatch(group -> group.uptake() < 1)) {
      remarks.warn(table.about(
          "there is no column dosesGiven, so the scenario's stock and uptake count as untouched. Add each group's doses before day "
              + day + "."));
    }
  }

  private Optional<Integer> total() {
    return table.find("dosesgiven", "cumulativedoses", "totaldoses", "dosessofar");
  }

  private double[] totals(List<Row> rows) {
    double[] doses = new double[index.columns()];
    given.forEach((kind, column) -> {
      for (int k = 0; k < rows.size(); k++) {
        doses[kind * rows.size() + k] = table.amount(rows.get(k), column);
      }
    });
    return doses;
  }

  private void set(double[] doses, State.Builder state) {
    int n = index.groups();
    for (int c = 0; c < doses.length; c++) {
      state.dosesGiven(index.vaccine(c / n), index.dose(c / n), c % n, doses[c]);
    }
  }

  private String name(String what, int kind) {
    return StatusColumns.ofDose(what, scenario, index.vaccine(kind), index.dose(kind));
  }
}
