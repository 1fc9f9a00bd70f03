package org.vaxplan.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vaxplan.model.text.Setting;

/** Finds a table's columns of ages and of values, by their content and then by their names. */
public final class Columns {
  private static final String AGE_WORDS =
      "ages?|agegr.*|ageband.*|agecl.*|agecat.*|leeftijd.*|alter|altersgruppe|edad|eta|idade";

  /** Numbers that label a row rather than measure something. */
  private static final String LABEL_WORDS =
      "year|annee|jahr|jaar|time|period|month|week|day|date|index|id|code|iso|nis|fips|notes?|unnamed|midperiod|locid|varid";

  private Columns() {}

  /** The columns that label rows by age, the likeliest first. */
  public static List<Integer> ages(Table table) {
    List<Integer> possible = table.columns().stream()
        .filter(c -> table.mostly(c, cell -> AgeLabel.parse(cell).isPresent()))
        .toList();
    List<Integer> found = new ArrayList<>(possible.stream()
        .filter(c -> !table.mostly(c, Cells::isNumber))
        .sorted(Comparator.comparing(c -> !isNamedAge(table, c)))
        .toList());
    possible.stream()
        .filter(c -> !found.contains(c)
            && (isNamedAge(table, c) || Cells.key(table.name(c)).matches("group(name)?|x")))
        .sorted(Comparator.comparing(c -> !hasNewborns(table, c)))
        .forEach(found::add);
    return found;
  }

  /** Whether the column holds ages from 0 up, whatever its name. */
  public static boolean hasNewborns(Table table, int column) {
    List<String> values = table.values(column);
    return values.size() > 1
        && table.mostly(column, cell -> AgeLabel.parse(cell).isPresent())
        && values.stream()
            .flatMap(cell -> AgeLabel.parse(cell).stream())
            .anyMatch(label -> label.band().from() == 0);
  }

  /** The columns whose names are ages. */
  public static List<Integer> namedByAge(Table table) {
    return table.columns().stream()
        .filter(c -> AgeLabel.parse(table.name(c)).isPresent())
        .toList();
  }

  /** The columns of numbers that may be what the table is about. */
  public static List<Integer> measures(Table table, List<Integer> taken) {
    return table.columns().stream()
        .filter(c -> !taken.contains(c)
            && !table.isSelectedBy(c)
            && table.mostly(c, Cells::isNumber)
            && !isLabel(table, c)
            && !(isNamedAge(table, c)
                && table.mostly(c, cell -> AgeLabel.parse(cell).isPresent())))
        .toList();
  }

  /**
   * The column of values: the user's choice, the only one, or the one with a fitting name.
   *
   * @param names regular expressions for a word of that name, the most telling first
   * @throws InvalidInputException if that leaves none or several
   */
  public static int value(Table table, List<Integer> taken, List<String> names, Remarks remarks) {
    Optional<Integer> chosen = table.chosenColumn();
    if (chosen.isPresent()) {
      return chosen.get();
    }
    List<Integer> measures = measures(table, taken);
    if (measures.size() == 1) {
      return measures.get(0);
    }
    for (String name : names) {
      List<Integer> named =
          measures.stream().filter(c -> Cells.key(table.name(c)).matches(name)).toList();
      if (named.size() == 1) {
        return named.get(0);
      }
      named = measures.stream().filter(c -> Cells.hasWord(table.name(c), name)).toList();
      if (named.size() == 1) {
        remarks.note(table.about(
            "the values are those of " + table.describe(named.get(0)) + "; ",
            table.setting("column", "NAME"),
            " takes another."));
        return named.get(0);
      }
    }
    Setting cure = table.setting("column", "NAME");
    throw measures.isEmpty()
        ? table.fault(
            "none of the columns " + table.list(table.columns())
                + " holds the values. Add them, or name their column with ",
            cure,
            ".")
        : table.fault(
            "there are " + measures.size() + " columns of numbers. Choose one with ",
            cure,
            ": " + table.list(measures) + ".");
  }

  /**
   * The age in a cell.
   *
   * @throws InvalidInputException if there is none
   */
  public static AgeLabel age(Table table, Row row, int column) {
    String cell = row.get(column);
    boolean date = DateReader.isDate(cell) || cell.matches("\\d+-\\p{L}{3,4}|\\p{L}{3,4}-\\d+");
    return AgeLabel.parse(cell)
        .orElseThrow(() -> table.faultAt(
            row,
            column,
            Cells.quote(cell) + " is not an age"
                + (date ? "; a spreadsheet may have turned a band such as 5-9 into a date" : "")
                + ". Write it as 0-4, 7 or 75+."));
  }

  static boolean isLabel(Table table, int column) {
    String name = table.name(column);
    boolean numbering =
        name.isEmpty() && column == table.columns().get(0) && table.columns().size() > 2;
    return numbering
        || Cells.hasWord(name, LABEL_WORDS)
            && !Cells.hasWord(name, "per|pop.*|deaths|doses|contacts");
  }

  private static boolean isNamedAge(Table table, int column) {
    return Cells.hasWord(table.name(column), AGE_WORDS);
  }
}
