package org.vaxplan.tables.importing;

import java.util.List;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.guessing.Guesser;

/**
 * The commuters from one region to another, as a table has them.
 *
 * @param from their home
 * @param to where they work, which may be their home too
 * @param amount their number or their share; it may be 0
 */
public record Trip(String from, String to, double amount) {

  /**
   * Reads a labelled square with the homes in its rows, or a row for each pair of regions.
   *
   * @throws InvalidInputException if the table is at fault
   */
  public static List<Trip> read(Table opened, Remarks remarks) {
    Table table = Guesser.trips(opened, remarks);
    if (table.column(Role.REGION).isEmpty() || table.column(Role.PART).isEmpty()) {
      throw table.fault(
          "its layout needs the role region for the homes, and part for the places of work. Give them, as in ",
          table.setting("role", "COLUMN=region"),
          ".");
    }
    int from = table.column(Role.REGION).orElseThrow();
    int to = table.column(Role.PART).orElseThrow();
    List<Trip> trips = table.rows().stream()
        .map(row -> new Trip(row.get(from), row.get(to), table.amount(row, Row.VALUE)))
        .toList();
    table.total(
        "trips from " + Numbers.count(table.values(from).size(), "region") + ", which add up to "
            + Numbers.significant(trips.stream().mapToDouble(Trip::amount).sum(), 7),
        remarks);
    return trips;
  }
}
