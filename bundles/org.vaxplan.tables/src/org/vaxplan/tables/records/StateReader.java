package org.vaxplan.tables.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.io.StatusColumns;
import org.vaxplan.model.Compartment;
import org.vaxplan.model.Group;
import org.vaxplan.model.HealthOutcome;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Protection;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Stage;
import org.vaxplan.model.State;
import org.vaxplan.model.Status;
import org.vaxplan.model.kernel.StateLayout;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Times;

/** Turns a table into a state, and checks it against the scenario. */
final class StateReader {
  /** Surveillance and census figures differ; past this share of a group, one of them is wrong. */
  private static final double MOST_MISFIT = 0.02;

  /** People by which rounding each compartment can move a group's total. */
  private static final double ROUNDING = 3;

  private static final List<Compartment> NEEDED = List.of(
      Compartment.SUSCEPTIBLE, Compartment.INFECTED, Compartment.RECOVERED, Compartment.DECEASED);

  private final Table table;
  private final Scenario scenario;
  private final Remarks remarks;
  private final Map<Compartment, Integer> columns = new EnumMap<>(Compartment.class);
  private final Map<Stage, Integer> stages = new EnumMap<>(Stage.class);
  private final StateLayout layout;
  private final StatusReader statuses;
  private final DoseHistory doses;
  private final List<Compartment> absent;
  private final List<String> misfits = new ArrayList<>();

  StateReader(Table table, Scenario scenario, Remarks remarks) {
    this.table = table;
    this.scenario = scenario;
    this.remarks = remarks;
    for (Compartment compartment : Compartment.values()) {
      table.find(names(compartment)).ifPresent(column -> columns.put(compartment, column));
    }
    layout = StateLayout.of(scenario);
    statuses = new StatusReader(table, scenario, layout);
    doses = new DoseHistory(table, scenario, remarks);
    for (Stage stage : StatusColumns.furtherStages()) {
      Optional<Integer> column = table.find(stage.key());
      if (layout.offsets(stage).length > 0) {
        column.ifPresentOrElse(
            found -> stages.put(stage, found),
            () -> remarks.warn(
                table.about(
                    "there is no column " + stage.key()
                        + ", so nobody is taken to be in that stage. That understates the deaths to come; add the column.")));
      } else if (column
          .filter(c -> table.rows().stream()
              .anyMatch(row -> Cells.isNumber(row.get(c)) && table.amount(row, c) > 0))
          .isPresent()) {
        remarks.warn(table.about("the column " + stage.key()
            + " is left out, because the scenario's disease has no such stage."));
      }
    }
    absent =
        NEEDED.stream().filter(compartment -> !columns.containsKey(compartment)).toList();
  }

  State read(int day, Optional<Campaign> campaign) {
    if (absent.size() > 1) {
      throw table.fault("there are no values for "
          + absent.stream().map(StateReader::word).collect(Collectors.joining(" and "))
          + ". Give the columns group, susceptible, infected, recovered and deceased; one of the last four may be left out. Its columns are "
          + table.list(table.columns()) + ".");
    }
    absent.forEach(compartment -> remarks.note(table.about("there is no column " + word(compartment)
        + ", so it is what the others leave of each group's population.")));
    int labels = table
        .column(Role.AGE)
        .orElseThrow(() -> table.fault("no column names the groups. Add a column \"group\"."));
    List<Row> rows = rowsByGroup(rowsOf(day), labels);
    State.Builder state = State.builder(day, scenario);
    for (int k = 0; k < rows.size(); k++) {
      readPeople(rows.get(k), k, labels, state);
    }
    if (!misfits.isEmpty()) {
      remarks.warn(table.about("the people do not add up to the scenario's population in "
          + String.join(", ", misfits) + ". They are taken as they stand."));
    }
    campaign.ifPresentOrElse(
        record -> doses.read(campaign, day, state),
        () -> doses.read(
            day, when -> when == day ? Optional.of(rows) : earlierRows(when, labels), state));
    readIntensiveCare(rows, state);
    readCare(rows, state);
    readStatuses(rows, state);
    State read = state.build();
    table.total(
        Numbers.grouped(
                IntStream.range(0, rows.size())
                    .mapToDouble(k -> Arrays.stream(Stage.values())
                        .mapToDouble(stage -> read.people(stage, k))
                        .sum())
                    .sum(),
                0)
            + " people in " + Numbers.count(rows.size(), "group"),
        remarks);
    return read;
  }

  private void readStatuses(List<Row> rows, State.Builder state) {
    State totals = state.build();
    boolean countsVaccinated = columns.containsKey(Compartment.VACCINATED);
    boolean estimated =
        statuses.columns().isEmpty() && layout.listsVaccines() && totals.totalDosesGiven() > 0;
    for (int k = 0; k < rows.size(); k++) {
      if (estimated) {
        statuses.estimate(k, totals, countsVaccinated, state);
      } else if (!statuses.columns().isEmpty()) {
        statuses.read(rows.get(k), k, totals, countsVaccinated, state);
      }
    }
    if (estimated) {
      remarks.note(
          table.about(
              "who has had which dose is estimated from the doses given: they are taken to have reached people of every stage alike, and none to have waned."));
    }
  }

  /** Each group's row on an earlier day, if the table counts days and has that one. */
  private Optional<List<Row>> earlierRows(int day, int labels) {
    try {
      Table then = rowsOf(day);
      return then == table ? Optional.empty() : Optional.of(rowsByGroup(then, labels));
    } catch (InvalidInputException incomplete) {
      return Optional.empty();
    }
  }

  private Table rowsOf(int day) {
    Times times = new Times(table);
    if (!table.isTimed() || times.isDated() && scenario.startDate().isEmpty()) {
      return table;
    }
    int time = day + (times.isDated() ? (int) scenario.startDate().orElseThrow().toEpochDay() : 0);
    Table today = table.keep(row -> times.of(row) == time);
    if (today.rows().isEmpty()) {
      IntSummaryStatistics known = table.rows().stream()
          .mapToInt(times::of)
          .filter(each -> each != Times.NONE)
          .summaryStatistics();
      throw table.fault("no row is for " + times.name(time)
          + (times.isDated() ? ", which is day " + day + " of the scenario" : "") + "; it has "
          + times.name(known.getMin())
          + (known.getMax() > known.getMin() ? " to " + times.name(known.getMax()) : "")
          + ". Give such a day.");
    }
    return today;
  }

  private List<Row> rowsByGroup(Table today, int column) {
    GroupLabels labels = new GroupLabels(scenario);
    Map<Integer, Row> rows = new TreeMap<>();
    for (Row row : today.rows()) {
      String region = table.meaning(row, Role.REGION);
      int group = labels
          .exact(table.meaning(row, Role.AGE), region)
          .orElseThrow(() -> scenario.regionCount() > 1
                  && labels.regionOf(region).isEmpty()
              ? table.faultAt(
                  row,
                  table.column(Role.REGION).orElse(column),
                  "the row names no region of the scenario. Add a column region, or say which one a name means, as in ",
                  table.setting(
                      "map",
                      (region.isEmpty() ? "NAME" : region) + "="
                          + scenario.regions().get(0).name()),
                  ".")
              : table.faultAt(
                  row,
                  column,
                  Cells.quote(row.get(column)) + " is not a group of the scenario. Its groups are "
                      + labels.names() + "."));
      Row earlier = rows.get(group);
      if (earlier != null) {
        throw table.faultAt(
            row,
            column,
            "group " + scenario.groups().get(group).name() + " is in row " + earlier.number()
                + " too. Keep one row for each group.");
      }
      rows.put(group, row);
    }
    List<String> missing = IntStream.range(0, scenario.size())
        .filter(k -> !rows.containsKey(k))
        .mapToObj(k -> scenario.groups().get(k).name())
        .toList();
    if (!missing.isEmpty()) {
      throw table.fault("there is no row for " + Cells.list(missing)
          + ". Give one row for each group of the scenario.");
    }
    return List.copyOf(rows.values());
  }

  private void readPeople(Row row, int k, int labels, State.Builder state) {
    Group group = scenario.groups().get(k);
    double total = 0;
    for (Map.Entry<Compartment, Integer> column : columns.entrySet()) {
      double people = table.amount(row, column.getValue());
      state.set(column.getKey(), k, people);
      total += people;
    }
    for (Map.Entry<Stage, Integer> column : stages.entrySet()) {
      double people = table.amount(row, column.getValue());
      state.people(column.getKey(), Status.NO_DOSE, k, people);
      total += people;
    }
    double rest = group.population() - total;
    if (!absent.isEmpty() && rest >= 0) {
      // What rounding leaves must not become people, least of all infected ones.
      state.set(absent.get(0), k, rest < 1e-12 * group.population() ? 0 : rest);
    } else if (Math.abs(rest) > Math.max(ROUNDING, MOST_MISFIT * group.population())) {
      throw table.faultAt(
          row,
          labels,
          "the people of " + group.name() + " add up to " + Numbers.grouped(total, 0)
              + ", but its population in the scenario is "
              + Numbers.grouped(group.population(), 0)
              + ". Count everyone once, as people and not as shares"
              + (columns.containsKey(Compartment.VACCINATED)
                  ? "; vaccinated is only for those who can still be infected, and the immune are recovered."
                  : "."));
    } else if (Math.abs(rest) > ROUNDING) {
      misfits.add(group.name() + " (" + Numbers.grouped(Math.abs(rest), 0)
          + (rest > 0 ? " too few)" : " too many)"));
    }
    checkVaccinated(row, group);
  }

  /** The model would count them as unprotected, and never offer them a dose. */
  private void checkVaccinated(Row row, Group group) {
    Integer column = columns.get(Compartment.VACCINATED);
    if (column != null
        && !layout.listsVaccines()
        && group.efficacy() == 1
        && scenario.vaccination().protection() == Protection.ALL_OR_NOTHING
        && table.amount(row, column) > 0) {
      remarks.warn(
          table.about(
              "the vaccinated of " + group.name()
                  + " are taken as people whom the vaccine failed, although its efficacy is 1. Count the immune as recovered."));
    }
  }

  private void readCare(List<Row> rows, State.Builder state) {
    for (int o = 0; o < scenario.outcomes().size(); o++) {
      HealthOutcome outcome = scenario.outcomes().get(o);
      Optional<Integer> column = StatusReader.find(table, "inCare:" + outcome.name());
      for (int k = 0; k < rows.size() && column.isPresent(); k++) {
        state.inCare(o, k, table.amount(rows.get(k), column.get()));
      }
      if (column.isEmpty() && outcome.beds().isPresent()) {
        remarks.warn(table.about("there is no column inCare:" + outcome.name()
            + ", so its beds start empty. Add each group's people in care."));
      }
    }
  }

  private void readIntensiveCare(List<Row> rows, State.Builder state) {
    if (scenario.icu().isEmpty()) {
      return;
    }
    Optional<Integer> total = table.find("totalicu");
    Optional<Integer> byGroup = table.find("icu", "intensivecare");
    if (total.isPresent()) {
      List<Row> given =
          rows.stream().filter(row -> !row.get(total.get()).isEmpty()).toList();
      double[] values = given.stream()
          .mapToDouble(row -> table.amount(row, total.get()))
          .distinct()
          .toArray();
      if (values.length != 1) {
        throw table.fault(
            table.describe(total.get())
                + " must hold one number, that of all groups together. Name the column icu if it counts each group.");
      }
      state.intensiveCare(values[0]);
    } else if (byGroup.isPresent()) {
      state.intensiveCare(
          rows.stream().mapToDouble(row -> table.amount(row, byGroup.get())).sum());
    } else {
      remarks.warn(
          table.about(
              "there is no column icu or totalIcu, so intensive care starts empty. Add the beds in use."));
    }
  }

  private static String[] names(Compartment compartment) {
    return switch (compartment) {
      case SUSCEPTIBLE -> new String[] {"susceptible", "susceptibles", "s"};
      case VACCINATED -> new String[] {"vaccinated", "v"};
      case INFECTED -> new String[] {"infected", "infectious", "i"};
      case RECOVERED -> new String[] {"recovered", "immune", "r"};
      case DECEASED -> new String[] {"deceased", "dead", "deaths", "d"};
    };
  }

  private static String word(Compartment compartment) {
    return names(compartment)[0];
  }
}
