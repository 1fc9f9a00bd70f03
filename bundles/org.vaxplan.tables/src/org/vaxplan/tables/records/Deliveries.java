package org.vaxplan.tables.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.Dose;
import org.vaxplan.model.Efficacy;
import org.vaxplan.model.GivenDoses;
import org.vaxplan.model.Group;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccination;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.model.text.Setting;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.VaccineNames;

/**
 * Gives a scenario the deliveries of a table by date and vaccine. A negative row is a transfer or a return. It
 * is set against the other rows of its day, and what is left of it is taken off the deliveries before it, so
 * that no plan counts on doses that were sent away.
 */
public final class Deliveries {

  /** What a table of deliveries may count. */
  public static final List<Unit> UNITS =
      List.of(Unit.DAILY, Unit.CUMULATIVE, Unit.PEOPLE, Unit.THOUSANDS, Unit.MILLIONS);

  private static final String UNNAMED = "vaccine";

  private final Remarks remarks;
  private final Table table;

  private final Optional<Integer> column;
  private final CountTable counts;
  private final List<Arrival> arrivals = new ArrayList<>();

  /** One day's doses of a vaccine, and one of that vaccine's rows. */
  private record Arrival(int time, double count, Row row) {}

  /**
   * Reads the table. What a running total has gained is in store on its date, and not before.
   *
   * @param scenario the one whose vaccines its names may refer to
   * @throws InvalidInputException if the table is at fault
   */
  public Deliveries(Table opened, Optional<Scenario> scenario, Remarks remarks) {
    this.remarks = remarks;
    counts = CountTable.all(opened, scenario, remarks);
    table = counts.table();
    column = table.column(Role.VACCINE);
    boolean cumulative = table.layout().has(Layout.Feature.CUMULATIVE);
    counts.parts().entrySet().stream()
        .collect(Collectors.groupingBy(
            part -> part.getKey().vaccine(),
            LinkedHashMap::new,
            Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
        .values()
        .forEach(parts -> Periods.daily(parts.stream()
                .flatMap(part -> part.pieces().stream())
                .map(piece -> {
                  int time = cumulative ? piece.last() + (counts.isDated() ? 0 : 1) : piece.first();
                  return new Periods.Piece(time, time, piece.value());
                })
                .toList())
            .forEach((time, count) ->
                arrivals.add(new Arrival(time, count, parts.get(0).row()))));
  }

  /**
   * A copy of the scenario with these deliveries.
   *
   * @throws InvalidInputException if a row's vaccine is not one of the scenario's
   */
  public Scenario onto(Scenario scenario) {
    int zero = counts.dayZero(scenario, Optional.empty(), remarks);
    Scenario listed =
        scenario.vaccination().vaccines().isEmpty() ? withVaccines(scenario) : scenario;
    List<Vaccine> vaccines = listed.vaccination().vaccines();
    VaccineNames known = new VaccineNames(vaccines);
    List<TreeMap<Integer, Double>> doses =
        vaccines.stream().map(any -> new TreeMap<Integer, Double>()).toList();
    Set<String> renamed = new LinkedHashSet<>();
    for (Arrival entry : arrivals) {
      int vaccine = vaccine(entry.row(), known, vaccines);
      if (column.isPresent() && !name(entry.row()).equals(vaccines.get(vaccine).name())) {
        renamed.add(
            Cells.quote(name(entry.row())) + " as " + vaccines.get(vaccine).name());
      }
      if (entry.count() > 0 && entry.time() - zero <= Scenario.MAX_DAYS) {
        doses.get(vaccine).merge(Math.max(0, entry.time() - zero), entry.count(), (a, b) -> a + b);
      }
    }
    if (!renamed.isEmpty()) {
      remarks.note(table.about("the vaccines are read so: " + String.join(", ", renamed) + "."));
    }
    tellOfDays(zero, scenario, takeGiven(listed, zero, known, doses));
    return listed.toBuilder()
        .startDate(
            counts.isDated() ? Optional.of(LocalDate.ofEpochDay(zero)) : scenario.startDate())
        .vaccination(listed
            .vaccination()
            .withVaccines(IntStream.range(0, vaccines.size())
                .mapToObj(v -> supplied(vaccines.get(v), doses.get(v)))
                .toList()))
        .build();
  }

  /** The table's vaccines that are none of these, as it spells them. */
  public List<String> unknown(List<Vaccine> vaccines) {
    VaccineNames known = new VaccineNames(vaccines);
    return counts.parts().keySet().stream()
        .map(CountTable.Key::vaccine)
        .distinct()
        .filter(name -> !name.isEmpty() && known.find(name).isEmpty())
        .toList();
  }

  /** Only a listed vaccine has a store, so the scenario's single dose is listed under each name. */
  private Scenario withVaccines(Scenario scenario) {
    Map<String, String> different = new LinkedHashMap<>();
    arrivals.forEach(
        entry -> different.putIfAbsent(Cells.key(name(entry.row())), name(entry.row())));
    List<String> all = List.copyOf(different.values());
    if (all.size() > Vaccination.MAX_VACCINES) {
      throw table.fault(
          "it names " + all.size() + " vaccines, and a scenario has at most "
              + Vaccination.MAX_VACCINES + ". Join some, as in ",
          table.setting("map", all.get(all.size() - 1) + "=" + all.get(0)),
          ".");
    }
    List<Double> shares = scenario.groups().stream().map(Group::efficacy).toList();
    Dose dose = Dose.of(
        Set.copyOf(shares).size() == 1 ? Efficacy.of(shares.get(0)) : Efficacy.byGroup(shares));
    remarks.warn(
        "The scenario listed no vaccines. It now lists " + Cells.list(all)
            + ", where one dose is a whole course. If a course has two doses, add the second to the vaccine, or twice too many people will be protected.");
    return scenario.toBuilder()
        .eachGroup(group -> group.withEfficacy(1))
        .vaccination(scenario
            .vaccination()
            .withVaccines(
                all.stream().map(name -> Vaccine.of(name, List.of(dose))).toList()))
        .build();
  }

  private int vaccine(Row row, VaccineNames known, List<Vaccine> vaccines) {
    String all = Cells.list(vaccines.stream().map(Vaccine::name).toList());
    if (column.isEmpty()) {
      if (vaccines.size() == 1) {
        return 0;
      }
      String label = table.columns().stream()
          .map(row::get)
          .filter(cell -> !cell.isEmpty() && !Cells.isNumber(cell) && !Cells.isDate(cell))
          .findFirst()
          .orElseGet(() -> table.title(row.inFile(Row.VALUE)));
      throw table.fault(
          "no column names one of the scenario's vaccines, " + all
              + ". Say which vaccine a label means, as in ",
          table.setting("map", label + "=" + vaccines.get(0).name()),
          ".");
    }
    return known
        .find(name(row))
        .orElseThrow(() -> table.faultAt(
            row,
            column.get(),
            Cells.quote(row.get(column.get())) + " is none of the scenario's vaccines, " + all
                + ". Say which it is, as in ",
            table.setting(
                "map", table.label(row, column.get()) + "=" + vaccines.get(0).name()),
            ", or leave it out with ",
            table.setting("skip", table.label(row, column.get())),
            "."));
  }

  private String name(Row row) {
    return column.map(row::get).filter(name -> !name.isEmpty()).orElse(UNNAMED);
  }

  /** A vaccine without a list of deliveries is unlimited, which a real supply must not leave it. */
  private Vaccine supplied(Vaccine vaccine, TreeMap<Integer, Double> doses) {
    if (doses.isEmpty()) {
      remarks.warn(table.about("it has no doses of " + vaccine.name() + ", which "
          + (vaccine.deliveries().isPresent()
              ? "keeps the deliveries that it had."
              : "therefore has no supply.")));
      return vaccine.withDeliveries(vaccine.deliveries().orElse(List.of()));
    }
    return vaccine.withDeliveries(doses.entrySet().stream()
        .map(day -> new Delivery(day.getKey(), day.getValue()))
        .toList());
  }

  /** Takes the doses given before day 0, from their vaccine's first delivery on, out of its store; returns how many. */
  private double takeGiven(
      Scenario scenario, int zero, VaccineNames known, List<TreeMap<Integer, Double>> doses) {
    Vaccination supply = scenario.vaccination();
    double taken = 0;
    for (int v = 0; v < doses.size(); v++) {
      int own = v;
      List<Arrival> early = arrivals.stream()
          .filter(arrival -> arrival.time < zero
              && arrival.count > 0
              && vaccine(arrival.row, known, supply.vaccines()) == own)
          .toList();
      int first = early.stream().mapToInt(Arrival::time).min().orElse(zero) - zero;
      double used = Math.min(
          early.stream().mapToDouble(Arrival::count).sum(),
          supply.given().stream()
              .filter(given -> supply.vaccineOf(given) == own && given.day() >= first)
              .mapToDouble(GivenDoses::doses)
              .sum());
      doses.get(v).computeIfPresent(0, (day, store) -> Math.max(0, store - used));
      taken += used;
    }
    return taken;
  }

  private void tellOfDays(int zero, Scenario scenario, double given) {
    double early = sum(time -> time < zero);
    double late = sum(time -> time - zero > scenario.days());
    if (late > 0 && sum(time -> time - zero <= scenario.days()) == 0) {
      throw table.fault(
          "all its deliveries come after the scenario's last day. Check its dates, or give the date of day 0 with ",
          Setting.of("startDate").to("DATE"),
          ".");
    }
    if (given >= 0.5) {
      remarks.note(table.about(
          Numbers.grouped(early, 0) + " doses arrived before day 0. " + Numbers.grouped(given, 0)
              + " had been given by then, and the rest are in store on that day."));
    } else if (early >= 0.5) {
      remarks.warn(
          table.about(
              Numbers.grouped(early, 0)
                  + " doses arrived before day 0, and are all in store on that day, as if none had been given."));
    }
    if (late >= 0.5) {
      remarks.note(table.about(Numbers.grouped(late, 0)
          + " doses arrive after the scenario's last day, and matter only if it is made longer."));
    }
    if (counts.undated() >= 0.5) {
      remarks.warn(table.about(
          Numbers.grouped(counts.undated(), 0) + " doses have no date, and are left out."));
    }
  }

  private double sum(IntPredicate time) {
    return arrivals.stream()
        .filter(entry -> time.test(entry.time()))
        .mapToDouble(Arrival::count)
        .sum();
  }
}
