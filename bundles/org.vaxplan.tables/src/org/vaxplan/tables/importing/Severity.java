package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Layout;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** What an infection costs at each year of age, from the user's tables. */
final class Severity {
  /** What each column of values may be called, as for {@link Guesser#byAge}. */
  static final String FATALITY = "ifr|fatality|cfr";

  static final String ICU_RISK = "icu|icurisk|critical|risk";
  static final String IMMUNE = "immune|immunity|seroprevalence|prevalence|recovered";

  /** Past this age Levin's formula would exceed 100%. */
  private static final int LEVIN_OLDEST = 100;

  /** Few diseases kill or admit this share of any age group, while many do as a percentage. */
  private static final double LIKELY_PERCENT = 0.4;

  private static final int MOST_YEARS = 150;

  private Severity() {}

  /** COVID-19's infection fatality, after Levin et al. (2020): log10 of the percentage is linear in age. */
  static double levin(int age) {
    return Math.pow(10, -3.27 + 0.0524 * Math.min(age, LEVIN_OLDEST)) / 100;
  }

  /**
   * A risk from 0 to 1, the same throughout each of the table's bands.
   *
   * @param name what its column may be called, as for {@link Guesser#byAge}
   */
  static IntToDoubleFunction risk(Table table, String name, Bands groups, Remarks remarks) {
    return share(read(table, name, groups, remarks), groups, remarks, LIKELY_PERCENT);
  }

  /** The same for a share that may well be large, such as that of the immune. */
  static IntToDoubleFunction share(Table table, String name, Bands groups, Remarks remarks) {
    return share(read(table, name, groups, remarks), groups, remarks, 1);
  }

  private static IntToDoubleFunction share(
      AgeTable values, Bands groups, Remarks remarks, double plausible) {
    Table table = values.table();
    Optional<Unit> unit = table.unit(ImportRequest.RISK_UNITS);
    Bands bands = values.bands(remarks);
    double[] risks = new double[bands.size()];
    for (AgeTable.Entry entry : values.entries()) {
      String cell = entry.row().get(Row.VALUE);
      double risk = table.amount(
          entry.row(),
          Row.VALUE,
          cell.endsWith("%") ? 0 : unit.map(Unit::powerOfTen).orElse(0));
      if (risk > 1) {
        throw table.faultAt(
            entry.row(),
            Row.VALUE,
            unit.filter(Unit::isRate).isPresent()
                ? cell + " is more than 100 percent. Check the column."
                : Message.of(
                    cell + " is more than 1, so it is no share. If the values are percent, add ",
                    table.setting("unit", "percent"),
                    "."));
      }
      risks[bands.indexOf(entry.band().from())] = risk;
    }
    DoubleSummaryStatistics range = Arrays.stream(risks).summaryStatistics();
    // Words in brackets are often a unit, and may be percent in a language that is not known.
    boolean bracketed =
        table.counts().stream().anyMatch(c -> table.name(c).matches(".*[(\\[]\\D+[)\\]]"));
    if (unit.isEmpty() && range.getMax() > (bracketed ? plausible / 10 : plausible)) {
      remarks.warn(table.about(
          "read as shares, the risks reach " + percent(range.getMax())
              + ", so they may be percent. Say which with ",
          table.setting("unit", "percent"),
          " or ",
          table.setting("unit", "share"),
          "."));
    }
    table.findings().add("Unit", unit.orElse(Unit.SHARE).word());
    table.total(
        "shares from " + percent(range.getMin()) + " to " + percent(range.getMax()) + " in "
            + Numbers.count(bands.size(), "band"),
        remarks);
    noteSplit(bands, groups, table, remarks);
    return age -> risks[bands.indexOf(age)];
  }

  /** Any number from 0 up, such as a relative risk, the same throughout each of the table's bands. */
  static IntToDoubleFunction factor(Table whole, String name, Bands groups, Remarks remarks) {
    AgeTable values = read(whole, name, groups, remarks);
    Bands bands = values.bands(remarks);
    double[] factors = new double[bands.size()];
    values
        .entries()
        .forEach(entry -> factors[bands.indexOf(entry.band().from())] =
            values.table().amount(entry.row(), Row.VALUE));
    DoubleSummaryStatistics range = Arrays.stream(factors).summaryStatistics();
    values
        .table()
        .total(
            "factors from " + Numbers.significant(range.getMin(), 3) + " to "
                + Numbers.significant(range.getMax(), 3) + " in "
                + Numbers.count(bands.size(), "band"),
            remarks);
    noteSplit(bands, groups, values.table(), remarks);
    return age -> factors[bands.indexOf(age)];
  }

  private static String percent(double share) {
    return Numbers.significant(100 * share, 3) + "%";
  }

  /** The years left. A life table gives them at exact ages, and is read at the middle of each year. */
  static IntToDoubleFunction lifeExpectancy(Table whole, Bands groups, Remarks remarks) {
    AgeTable values = read(whole, "ex|expectancy|lifeexpectancy|le", groups, remarks);
    Table table = values.table();
    table.unit(List.of());
    Bands bands = values.bands(remarks);
    double[] years = new double[bands.size()];
    for (AgeTable.Entry entry : values.entries()) {
      double left = table.amount(entry.row(), Row.VALUE);
      if (left > MOST_YEARS) {
        throw table.faultAt(
            entry.row(),
            Row.VALUE,
            Numbers.exact(left) + " is no number of years left to live. Check the column.");
      }
      years[bands.indexOf(entry.band().from())] = left;
    }
    table.findings().add("Unit", "years");
    table.total(
        Numbers.significant(years[0], 3) + " years left at age 0 and "
            + Numbers.significant(years[years.length - 1], 3) + " at "
            + bands.get(years.length - 1).label(),
        remarks);
    if (!table.layout().has(Layout.Feature.EXACT_AGES)) {
      noteSplit(bands, groups, table, remarks);
      return age -> years[bands.indexOf(age)];
    }
    return age -> {
      int below = bands.indexOf(age);
      AgeBand band = bands.get(below);
      return band.isOpen()
          ? years[below]
          : years[below]
              + (years[below + 1] - years[below])
                  * (age + 0.5 - band.from())
                  / (band.until() - band.from());
    };
  }

  private static AgeTable read(Table table, String name, Bands groups, Remarks remarks) {
    AgeTable values = AgeTable.read(
        table,
        List.of(name, "obsvalue|value"),
        false,
        count -> Optional.of(groups).filter(bands -> bands.size() == count),
        remarks);
    Set<AgeBand> seen = new HashSet<>();
    for (AgeTable.Entry entry : values.entries()) {
      if (!seen.add(entry.band())) {
        throw table.faultAt(
            entry.row(),
            Row.VALUE,
            "the ages " + entry.band().label()
                + " have another value too, and such values cannot be added up. Choose one, as in ",
            table.setting("where", "COLUMN=VALUE"),
            ".");
      }
    }
    return values;
  }

  private static void noteSplit(Bands bands, Bands groups, Table table, Remarks remarks) {
    List<String> split = bands.splitAt(groups.starts());
    if (!split.isEmpty()) {
      remarks.note(table.about("the groups split " + String.join(", ", split)
          + "; each part gets the whole band's value."));
    }
  }
}
