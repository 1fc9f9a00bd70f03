package org.vaxplan.workbench.editing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.vaxplan.model.Delivery;
import org.vaxplan.model.InvalidInputException;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.model.text.Numbers;

/** The deliveries of all vaccines, in the order of their days. */
public final class DeliveriesSheet extends ListSheet {
  private record Arrival(String vaccine, Delivery delivery) {}

  /** A sheet with a row for each delivery. */
  public DeliveriesSheet() {
    super(
        "deliveries",
        List.of(
            new SheetColumn(
                "day",
                "Date",
                SheetColumn.Kind.DAY,
                "The first day on which the doses can be given, as a date or a day's number. Delete removes the delivery."),
            new SheetColumn(
                "vaccine", "Vaccine", SheetColumn.Kind.TEXT, "The name of one of the vaccines."),
            new SheetColumn(
                "doses",
                "Doses",
                SheetColumn.Kind.COUNT,
                "The doses that arrive. They are kept until used.")));
  }

  /**
   * The scenario with every delivery multiplied.
   *
   * @throws InvalidInputException if there is none
   */
  public static Scenario scaled(Scenario scenario, double factor) {
    if (arrivals(scenario).isEmpty()) {
      throw new InvalidInputException("", "there are no deliveries yet. Add or import some first.");
    }
    return Courses.eachVaccine(scenario, vaccine -> scaled(vaccine, factor));
  }

  /** A sentence on each vaccine's deliveries in all. */
  public static String sums(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .map(vaccine -> vaccine.name() + ": "
            + (vaccine.deliveries().isPresent()
                ? Numbers.grouped(vaccine.deliveredBy(scenario.days()), 0)
                    + " doses by the last day."
                : "no deliveries are listed, so there is no limit."))
        .collect(Collectors.joining(" "));
  }

  static Vaccine scaled(Vaccine vaccine, double factor) {
    return vaccine
        .deliveries()
        .map(all -> vaccine.withDeliveries(all.stream()
            .map(delivery -> new Delivery(delivery.day(), delivery.doses() * factor))
            .toList()))
        .orElse(vaccine);
  }

  @Override
  List<List<String>> rows(Scenario scenario) {
    return arrivals(scenario).stream()
        .map(arrival -> List.of(
            DayText.of(scenario, arrival.delivery().day()),
            arrival.vaccine(),
            NumberStyle.plain(arrival.delivery().doses())))
        .toList();
  }

  @Override
  List<String> nextRow(Scenario scenario, List<List<String>> rows) {
    List<Vaccine> vaccines = scenario.vaccination().vaccines();
    if (vaccines.isEmpty()) {
      throw new InvalidInputException("", "the scenario lists no vaccine yet. Add one first.");
    }
    return rows.isEmpty()
        ? List.of(
            DayText.of(scenario, scenario.vaccination().startDay()),
            vaccines.get(0).name(),
            "0")
        : rows.get(rows.size() - 1);
  }

  /** A vaccine whose last delivery is removed has no doses: it does not become unlimited. */
  @Override
  Scenario build(Scenario scenario, List<List<String>> rows) {
    List<Arrival> arrivals = items(
        rows,
        (row, index) -> new Arrival(
            known(
                "vaccine",
                row.get(1),
                scenario.vaccination().vaccines().stream().map(Vaccine::name).toList()),
            new Delivery(DayText.read(scenario, row.get(0)), Double.parseDouble(row.get(2)))));
    return Courses.eachVaccine(scenario, vaccine -> {
      List<Delivery> own = arrivals.stream()
          .filter(arrival -> arrival.vaccine().equals(vaccine.name()))
          .map(Arrival::delivery)
          .toList();
      return own.isEmpty() && vaccine.deliveries().isEmpty()
          ? vaccine
          : vaccine.withDeliveries(own);
    });
  }

  private static List<Arrival> arrivals(Scenario scenario) {
    return scenario.vaccination().vaccines().stream()
        .flatMap(vaccine -> vaccine.deliveries().stream()
            .flatMap(List::stream)
            .map(delivery -> new Arrival(vaccine.name(), delivery)))
        .sorted(Comparator.comparingInt(arrival -> arrival.delivery().day()))
        .toList();
  }
}
