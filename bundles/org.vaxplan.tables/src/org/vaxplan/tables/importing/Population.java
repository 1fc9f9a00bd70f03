package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Role;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** People by single year of age, so that they can be counted in any bands and none is lost. */
final class Population {
  private static final List<String> NAMES = List.of(
      "total|poptotal|both",
      "pop|population|people|persons|inhabitants",
      "obsvalue|value|count|number|n");

  /** No country has this many thousands of people. */
  private static final double MOST_THOUSANDS = 2e6;

  private static final double FEW_PEOPLE = 1e5;

  private final Bands bands;
  private final double[] years = new double[Bands.YEARS];

  Population(Bands bands, double[] people) {
    this.bands = bands;
    for (int band = 0; band < people.length; band++) {
      spread(band, people[band]);
    }
  }

  static Population read(Table whole, IntFunction<Optional<Bands>> unlabelled, Remarks remarks) {
    return Objects.requireNonNull(read(whole, false, unlabelled, remarks).get(""));
  }

  /** The people of each region, in the table's order, for a table in which a column has the role region. */
  static Map<String, Population> byRegion(
      Table whole, IntFunction<Optional<Bands>> unlabelled, Remarks remarks) {
    return read(whole, true, unlabelled, remarks);
  }

  private static Map<String, Population> read(
      Table whole, boolean byRegion, IntFunction<Optional<Bands>> unlabelled, Remarks remarks) {
    AgeTable values = AgeTable.read(whole, NAMES, byRegion, unlabelled, remarks);
    Table table = values.table();
    Optional<Unit> unit = table.unit(ImportRequest.POPULATION_UNITS);
    int power = unit.map(Unit::powerOfTen).orElse(0);
    Bands bands = values.bands(remarks);
    double[] people = new double[bands.size()];
    Map<String, double[]> regions = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    Optional<Integer> column = table.column(Role.REGION).filter(any -> byRegion);
    for (AgeTable.Entry entry : values.entries()) {
      String region = column
          .map(c -> spellings.computeIfAbsent(
              Cells.fold(entry.row().get(c)), any -> entry.row().get(c)))
          .orElse("");
      double count = table.amount(entry.row(), Row.VALUE, power);
      people[bands.indexOf(entry.band().from())] += count;
      Objects.requireNonNull(regions.computeIfAbsent(region, any -> new double[bands.size()]))[
          bands.indexOf(entry.band().from())] += count;
    }
    check(people, unit.isPresent(), table, remarks);
    double unknown = values.unknown().stream()
            .mapToDouble(row -> table.numberOrNan(row, Row.VALUE))
            .filter(Double::isFinite)
            .sum()
        * Math.pow(10, power);
    table.findings().add("Unit", unit.orElse(Unit.PEOPLE).word());
    table.total(
        Numbers.grouped(Arrays.stream(people).sum(), 0) + " people in "
            + Numbers.count(bands.size(), "band")
            + (unknown > 0 ? ", without " + Numbers.grouped(unknown, 0) + " of unknown age" : ""),
        remarks);
    Map<String, Population> all = new LinkedHashMap<>();
    regions.forEach((region, own) -> all.put(region, new Population(bands, own)));
    return all;
  }

  /** The bands of the user's table. */
  Bands bands() {
    return bands;
  }

  double at(int age) {
    return years[age];
  }

  double total() {
    return Arrays.stream(years).sum();
  }

  double[] in(Bands other) {
    return IntStream.range(0, other.size())
        .mapToDouble(band -> other.years(band).mapToDouble(this::at).sum())
        .toArray();
  }

  /** The mean of a value by age over a band's people, or over its years if it has nobody. */
  double mean(Bands other, int band, IntToDoubleFunction value) {
    double people = other.years(band).mapToDouble(this::at).sum();
    if (other.years(band).mapToDouble(value).distinct().count() == 1) {
      return value.applyAsDouble(other.get(band).from());
    }
    return people > 0
        ? other
                .years(band)
                .mapToDouble(age -> years[age] * value.applyAsDouble(age))
                .sum()
            / people
        : other.years(band).mapToDouble(value).average().orElseThrow();
  }

  /** Evenly, or in the open band by survival. Whole people stay whole, so that sums are exact. */
  private void spread(int band, double people) {
    IntToDoubleFunction weight = bands.get(band).isOpen() ? Population::survival : age -> 1;
    int[] ages = bands.years(band).toArray();
    double total = Arrays.stream(ages).mapToDouble(weight).sum();
    double share = 0;
    double placed = 0;
    for (int age : ages) {
      share += weight.applyAsDouble(age) / total;
      double upTo = age == ages[ages.length - 1]
          ? people
          : Math.min(people, people >= 100 ? Math.rint(share * people) : share * people);
      years[age] = upTo - placed;
      placed = upTo;
    }
  }

  /** Gompertz's law, with a death rate of 10% a year at 85 that doubles every seven years. */
  private static double survival(int age) {
    return Math.exp(-Math.exp(0.1 * (age - 85)));
  }

  private static void check(double[] people, boolean unitKnown, Table table, Remarks remarks) {
    double total = Arrays.stream(people).sum();
    if (total == 0) {
      throw table.fault("it counts nobody. Check the column and the rows chosen.");
    }
    if (unitKnown) {
      return;
    }
    boolean fractions = Arrays.stream(people).anyMatch(count -> count != Math.rint(count));
    Message choice =
        Message.of(table.setting("unit", "thousands"), " or ", table.setting("unit", "people"));
    if (fractions && total < MOST_THOUSANDS) {
      throw table.fault(
          "its counts have fractions and add up to " + Numbers.grouped(total, 3)
              + ", so they do not look like people. Say what they are with ",
          choice,
          "; shares must be turned into people first.");
    }
    if (total < FEW_PEOPLE) {
      remarks.warn(table.about(
          "it counts only " + Numbers.grouped(total, 0)
              + " people, and may be in thousands. Say which with ",
          choice,
          "."));
    }
  }
}
