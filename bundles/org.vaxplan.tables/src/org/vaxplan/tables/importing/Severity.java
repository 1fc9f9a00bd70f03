package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.vaxplan.model.AgeBand;
import org.vaxplan.model.text.Message;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.TableSource;
import org.vaxplan.tables.Unit;

/** What an infection costs at each year of age, from the user's tables. */
final class Severity {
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
   * @param name what its column may be called, as for {@link Columns#value}
   */
  static IntToDoubleFunction risk(
      TableSource source, String owner, String name, Bands groups, Remarks remarks) {
    return share(source, owner, name, groups, remarks, LIKELY_PERCENT);
  }

  /** The same for a share that may well be large, such as that of the immune. */
  static IntToDoubleFunction share(
      TableSource source, String owner, String name, Bands groups, Remarks remarks) {
    return share(source, owner, name, groups, remarks, 1);
  }

  private static IntToDoubleFunction share(
      TableSource source,
      String owner,
      String name,
      Bands groups,
      Remarks remarks,
      double plausible) {
    AgeTable values = read(source, owner, name, groups, remarks);
    Table table = values.table();
    Optional<Unit> unit = table.unit(ImportRequest.RISK_UNITS);
    boolean signed = values.entries().stream()
        .anyMatch(entry -> entry.row().get(entry.column()).endsWith("%"));
    if (unit.isEmpty()
        && !signed
        && values.says("%|(?<![a-z])(?:perc|pct)(?![a-z])|per ?cent(?!ile)")) {
      unit = Optional.of(Unit.PERCENT);
      remarks.note(table.about("its heading says that the values are percent."));
    }
    boolean percent = unit.equals(Optional.of(Unit.PERCENT));
    List<AgeBand> labels = values.bands();
    Bands bands = Bands.of(labels, table, remarks);
    double[] risks = new double[bands.size()];
    for (int i = 0; i < labels.size(); i++) {
      AgeTable.Entry entry = values.entries().get(i);
      String cell = entry.row().get(entry.column());
      double risk =
          table.amount(entry.row(), entry.column(), percent && !cell.endsWith("%") ? -2 : 0);
      if (risk > 1) {
        throw table.faultAt(
            entry.row(),
            entry.column(),
            percent || cell.endsWith("%")
                ? cell + " is more than 100 percent. Check the column."
                : Message.of(
                    cell + " is more than 1, so it is no share. If the values are percent, add ",
                    table.setting("unit", "percent"),
                    "."));
      }
      risks[bands.indexOf(labels.get(i).from())] = risk;
    }
    double highest = Arrays.stream(risks).max().orElseThrow();
    if (unit.isEmpty() && !signed && highest > plausible) {
      remarks.warn(table.about(
          "read as shares, the risks reach " + Numbers.significant(100 * highest, 3)
              + "%, so they may be percent. Say which with ",
          table.setting("unit", "percent"),
          " or ",
          table.setting("unit", "share"),
          "."));
    }
    noteSplit(bands, groups, table, remarks);
    return age -> risks[bands.indexOf(age)];
  }

  /** The years left. A life table gives them at exact ages, and is read at the middle of each year. */
  static IntToDoubleFunction lifeExpectancy(TableSource source, Bands groups, Remarks remarks) {
    AgeTable values =
        read(source, "lifeExpectancy", "ex|expectancy|lifeexpectancy|le", groups, remarks);
    Table table = values.table();
    table.unit(List.of());
    List<AgeBand> labels = values.bands();
    Bands bands = Bands.of(labels, table, remarks);
    double[] years = new double[bands.size()];
    for (int i = 0; i < labels.size(); i++) {
      AgeTable.Entry entry = values.entries().get(i);
      double left = table.amount(entry.row(), entry.column());
      if (left > MOST_YEARS) {
        throw table.faultAt(
            entry.row(),
            entry.column(),
            Numbers.exact(left) + " is no number of years left to live. Check the column.");
      }
      years[bands.indexOf(labels.get(i).from())] = left;
    }
    if (2 * values.entries().stream().filter(entry -> entry.age().bare()).count() < labels.size()) {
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

  private static AgeTable read(
      TableSource source, String owner, String name, Bands groups, Remarks remarks) {
    return AgeTable.read(
        Table.read(source, owner),
        List.of(name, "obsvalue|value"),
        false,
        count -> Optional.of(groups).filter(bands -> bands.size() == count),
        remarks);
  }

  private static void noteSplit(Bands bands, Bands groups, Table table, Remarks remarks) {
    List<String> split = bands.splitAt(groups.starts());
    if (!split.isEmpty()) {
      remarks.note(table.about("the groups split " + String.join(", ", split)
          + "; each part gets the whole band's value."));
    }
  }
}
