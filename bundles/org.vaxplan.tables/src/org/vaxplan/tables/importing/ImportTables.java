package org.vaxplan.tables.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.text.Numbers;
import org.vaxplan.tables.Remarks;
import org.vaxplan.tables.Table;
import org.vaxplan.tables.Unit;

/** Reads one of the tables of an import by itself, for its {@link Table#findings}. */
public final class ImportTables {
  private static final Bands ALL_AGES = new Bands(List.of(0));

  private ImportTables() {}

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
    if (table.layout().get(Unit.class).isEmpty() && sums.getMax() < Contacts.FEWEST_DAILY) {
      remarks.warn(table.about(
          "the values are so small that they look divided by the population. If so, read it with ",
          table.setting("unit", Unit.PER_CAPITA.word()),
          "."));
    } else if (table.layout().get(Unit.class).isEmpty() && Contacts.isSymmetric(matrix.cells())) {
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

  /** Reads any number by age that has no unit, such as a relative risk. */
  public static void factors(Table table, Remarks remarks) {
    Severity.factor(table, "factor|relative|susceptibility", ALL_AGES, remarks);
  }

  /** Reads the years left by age. */
  public static void lifeExpectancy(Table table, Remarks remarks) {
    Severity.lifeExpectancy(table, ALL_AGES, remarks);
  }
}
