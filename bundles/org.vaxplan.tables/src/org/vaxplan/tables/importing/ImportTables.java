package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.AgeColumns;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Columns;
import org.vaxplan.tables.NamedUnit;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** Reads one of the tables of an import by itself, for its {@link Table#findings}. */
public final class ImportTables {
  private static final Bands ALL_AGES = new Bands(List.of(0));

  /** Nobody has this many years left, and no percentage is so large. */
  private static final double FEWEST_PEOPLE = 150;

  private ImportTables() {}

  /** Whether the table has ages on both sides, or is a square of numbers or a stack of squares. */
  public static boolean isMatrix(Table table) {
    if (RawMatrix.pairs(table).size() > 1) {
      return true;
    }
    List<Integer> down = RawMatrix.pairs(table);
    int numbers = (int) table.columns().stream()
        .filter(c -> !down.contains(c) && table.mostly(c, Cells::isNumber))
        .count();
    if (!down.isEmpty()) {
      return new AgeColumns(table, name -> false).size() > 1
          || numbers == table.values(down.get(0)).size()
              && numbers > 2
              && table.name(down.get(0)).isEmpty();
    }
    int rows = table.rows().size();
    return numbers > 2
        && (rows % numbers == 0 || rows == numbers - 1)
        && table.columns().stream()
            .allMatch(
                c -> table.mostly(c, Cells::isNumber) || table.values(c).size() * numbers <= rows);
  }

  /** Whether the table's numbers are large enough to be people, and nothing calls them a rate. */
  public static boolean countsPeople(Table table) {
    List<Integer> columns = table
        .source()
        .column()
        .filter(any -> new AgeColumns(table, name -> false).size() < 2)
        .map(typed -> Columns.typed(table, typed))
        .orElseGet(() -> Columns.measures(table, List.of()));
    Set<Unit> units = columns.stream()
        .flatMap(c -> NamedUnit.of(table, c).stream())
        .map(NamedUnit::unit)
        .collect(Collectors.toSet());
    return !units.isEmpty() && units.stream().noneMatch(Unit::isRate)
        || columns.stream()
            .filter(c -> NamedUnit.of(table, c).isEmpty())
            .anyMatch(c ->
                table.rows().stream().anyMatch(row -> table.numberOrNan(row, c) > FEWEST_PEOPLE));
  }

  /** Whether its heading or its title speaks of the years left to live. */
  public static boolean isLifeTable(Table table) {
    return Stream.concat(table.columns().stream().map(table::name), Stream.of(table.caption()))
        .anyMatch(text -> Cells.hasWord(text, "ex|expectancy|expectation"));
  }

  /** Reads contacts. Without a population, their unit and their direction cannot be checked. */
  public static void contacts(Table table, Remarks remarks) {
    RawMatrix matrix = RawMatrix.read(table, Optional.empty(), remarks);
    if (matrix.bands().isEmpty()) {
      table
          .findings()
          .add(
              "Bands",
              "not labelled; an import takes them from the population or from the matrix's size");
    }
    DoubleSummaryStatistics sums = Arrays.stream(matrix.cells())
        .mapToDouble(row -> Arrays.stream(row).sum())
        .summaryStatistics();
    table
        .findings()
        .add(
            "Unit",
            table.unit(ImportRequest.CONTACT_UNITS).orElse(Unit.PER_PERSON).word());
    table.total(
        Numbers.count(matrix.cells().length, "band") + ", whose rows add up to between "
            + Numbers.significant(sums.getMin(), 3) + " and "
            + Numbers.significant(sums.getMax(), 3),
        remarks);
    if (table.source().unit().isEmpty() && sums.getMax() < Contacts.FEWEST_DAILY) {
      remarks.warn(table.about(
          "the values are so small that they look divided by the population. If so, read it with ",
          table.setting("unit", Unit.PER_CAPITA.word()),
          "."));
    } else if (table.source().unit().isEmpty() && Contacts.isSymmetric(matrix.cells())) {
      remarks.warn(table.about(
          "the matrix is symmetric. Unless its groups are of one size, it has been divided by each group's share of the population; then read it with ",
          table.setting("unit", Unit.PER_SHARE.word()),
          "."));
    }
  }

  /** Reads people by age. */
  public static void population(Table table, Remarks remarks) {
    Population.read(table, Contacts::usualBands, remarks);
  }

  /** Reads any share by age, such as the risk of death. */
  public static void risks(Table table, Remarks remarks) {
    String names = switch (table.subject()) {
      case "fatality" -> Severity.FATALITY;
      case "icuRisk" -> Severity.ICU_RISK;
      default -> String.join("|", Severity.FATALITY, Severity.ICU_RISK, Severity.IMMUNE);
    };
    Severity.risk(table, names, ALL_AGES, remarks);
  }

  /** Reads the years left by age. */
  public static void lifeExpectancy(Table table, Remarks remarks) {
    Severity.lifeExpectancy(table, ALL_AGES, remarks);
  }
}
