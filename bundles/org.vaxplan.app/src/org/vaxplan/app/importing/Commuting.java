package org.vaxplan.app.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vaxplan.model.Mobility;
import org.vaxplan.model.Region;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;
import org.vaxplan.tables.importing.Trip;

/**
 * Turns commuters into mobility: they have a share of their contacts where they work, and everyone else has all at home.
 *
 * @param table the commuters, as counts or as shares of their home region's people
 * @param regions ties its names to the scenario's regions
 * @param remarks takes what was assumed
 */
record Commuting(Table table, RegionLabels regions, Remarks remarks) {
  /** Far more than any survey knows, and few enough to keep a file of a thousand regions small. */
  private static final MathContext DIGITS = new MathContext(7);

  /** Allows for shares that were rounded. */
  private static final double EVERYONE = 1.01;

  Mobility mobility(Scenario scenario, double awayShare) {
    double[][] rows = amounts(scenario.regionCount());
    Unit unit = table.unit(Additions.COMMUTING_UNITS).orElseGet(() -> guessUnit(rows));
    double commuters = 0;
    for (int r = 0; r < rows.length; r++) {
      Region home = scenario.regions().get(r);
      double[] row = rows[r];
      row[r] = 0;
      double perPerson =
          Math.pow(10, unit.powerOfTen()) / (unit == Unit.PEOPLE ? home.people() : 1);
      Arrays.setAll(row, m -> row[m] == 0 ? 0 : row[m] * perPerson);
      double leaving = Arrays.stream(row).sum();
      if (leaving > EVERYONE) {
        throw table.fault(
            "read as " + unit.word() + ", more people leave " + Cells.quote(home.name())
                + " than the " + Numbers.grouped(home.people(), 0)
                + " who live there. The rows must be the homes. If they are, say what the values count, as in ",
            table.setting("unit", (unit == Unit.PERCENT ? Unit.PEOPLE : Unit.PERCENT).word()),
            ".");
      }
      commuters += leaving * home.people();
      Arrays.setAll(row, m -> rounded(awayShare * row[m] / Math.max(1, leaving)));
      row[r] = Math.max(0, Math.rint(1e12 * (1 - Arrays.stream(row).sum())) / 1e12);
    }
    remarks.note(table.about("read as "
        + (unit == Unit.PEOPLE ? "numbers of people" : "shares of each home region's people") + ", "
        + Numbers.grouped(commuters, 0) + " work outside their own region, and have "
        + Numbers.significant(100 * awayShare, 3) + "% of their contacts there."));
    return Mobility.of(rows);
  }

  private double[][] amounts(int size) {
    refuseTripAsHeader();
    List<Trip> trips = Trip.read(table, remarks);
    List<String> labels = trips.stream()
        .flatMap(trip -> Stream.of(trip.from(), trip.to()))
        .distinct()
        .toList();
    if (!regions.unknown(labels).isEmpty()) {
      throw table.fault(
          regions.mismatch(labels),
          " A place outside the country is left out with ",
          table.setting("skip", regions.unknown(labels).get(0)),
          ".");
    }
    if (!regions.unnamed(labels).isEmpty()) {
      remarks.warn(table.about("it does not name " + RegionLabels.list(regions.unnamed(labels))
          + ", so nobody travels to or from there."));
    }
    double[][] rows = new double[size][size];
    for (Trip trip : trips) {
      if (trip.amount() > 0) {
        rows[regions.find(trip.from()).orElseThrow()][regions.find(trip.to()).orElseThrow()] +=
            trip.amount();
      }
    }
    return rows;
  }

  /** A first trip without a number looks like a header, and would be lost unseen. */
  private void refuseTripAsHeader() {
    List<String> ends = table.columns().stream()
        .filter(column -> !table.values(column).isEmpty()
            && table.mostly(
                column, cell -> !Cells.isNumber(cell) && regions.find(cell).isPresent()))
        .map(table::title)
        .filter(title -> regions.find(title).isPresent())
        .toList();
    if (ends.size() > 1) {
      throw table.fault("the trip from " + Cells.quote(ends.get(0)) + " to "
          + Cells.quote(ends.get(1)) + " has no number. Give it one, or remove its row.");
    }
  }

  private Unit guessUnit(double[][] rows) {
    double most =
        Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).max().orElse(0);
    if (most <= EVERYONE) {
      return Unit.SHARE;
    }
    if (most <= 100 * EVERYONE) {
      throw table.fault(
          "no region's values add up to more than " + Numbers.significant(most, 4)
              + ", so they may be percent of its people or numbers of people. Say which with ",
          table.setting("unit", Unit.PERCENT.word()),
          " or ",
          table.setting("unit", Unit.PEOPLE.word()),
          ".");
    }
    return Unit.PEOPLE;
  }

  private static double rounded(double share) {
    return share == 0 ? 0 : new BigDecimal(share, DIGITS).doubleValue();
  }
}
