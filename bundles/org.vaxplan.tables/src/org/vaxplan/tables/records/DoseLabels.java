package org.vaxplan.tables.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vaxplan.model.Scenario;
import org.vaxplan.model.Vaccine;
import org.vaxplan.tables.Cells;
import org.vaxplan.tables.Row;
import org.vaxplan.tables.Table;

/** Ties a table's columns of the vaccine and the dose to a scenario's vaccines. */
final class DoseLabels {
  /** Stands for a vaccine or a dose that the table does not tell. */
  static final int ANY = -1;

  /** Stands for one that the scenario does not have. */
  static final int UNKNOWN = -2;

  /** By dose. The letters are Sciensano's: A and B of a course of two, C a single dose, E the boosters. */
  private static final List<String> WORDS = List.of(
      "first|one|single|a|c",
      "second|two|b",
      "third|three|booster|e",
      "fourth|e2",
      "fifth|e3",
      "sixth|e4");

  private static final Pattern NUMBERED = Pattern.compile("d?(\\d{1,2})(?:st|nd|rd|th|e|re|eme)?");

  private final Table table;
  private final List<Vaccine> vaccines;
  private final Optional<Integer> vaccineColumn;
  private final Optional<Integer> doseColumn;
  private final VaccineNames names;
  private final Map<String, Optional<Integer>> numbers = new HashMap<>();

  DoseLabels(Table table, Scenario scenario) {
    this.table = table;
    vaccines = scenario.vaccination().vaccines();
    List<Integer> columns = vaccines.isEmpty() ? List.of() : table.columns();
    names = new VaccineNames(vaccines);
    vaccineColumn = vaccines.isEmpty() ? Optional.empty() : names.column(table);
    doseColumn = columns.stream()
        .filter(c -> Cells.hasWord(table.name(c), "dose|dosis|impfserie"))
        .filter(c -> !Objects.equals(table.source().column().orElse(""), table.name(c)))
        .filter(c -> table.mostly(
            c, cell -> number(cell).filter(dose -> dose <= Vaccine.MAX_DOSES).isPresent()))
        .findFirst();
  }

  /** The columns that tell the vaccine and the dose, as far as the table has them, each with its known labels. */
  Map<Integer, Predicate<String>> columns() {
    Map<Integer, Predicate<String>> columns = new TreeMap<>();
    vaccineColumn.ifPresent(c -> columns.put(c, label -> names.find(label).isPresent()));
    doseColumn.ifPresent(c -> columns.put(c, label -> number(label).isPresent()));
    return columns;
  }

  /** The row's vaccine, {@link #ANY} or {@link #UNKNOWN}. */
  int vaccine(Row row) {
    String name = vaccineName(row);
    if (Cells.isMissing(name) || Cells.isTotal(name)) {
      return vaccines.size() > 1 ? ANY : 0;
    }
    return names.find(name).orElse(UNKNOWN);
  }

  String vaccineName(Row row) {
    return vaccineColumn.map(row::get).orElse("");
  }

  /**
   * The index of the row's dose in a vaccine's course, {@link #ANY} or {@link #UNKNOWN}.
   *
   * @throws InvalidInputException if its label cannot be read
   */
  int dose(Row row, int vaccine) {
    int longest = vaccine >= 0 && !vaccines.isEmpty()
        ? vaccines.get(vaccine).doses().size()
        : vaccines.stream().mapToInt(each -> each.doses().size()).max().orElse(1);
    String label = doseColumn.map(row::get).orElse("");
    if (Cells.isMissing(label) || Cells.isTotal(label)) {
      return longest > 1 ? ANY : 0;
    }
    int dose = Objects.requireNonNull(numbers.computeIfAbsent(label, DoseLabels::number))
        .orElseThrow(() -> table.faultAt(
            row,
            doseColumn.orElseThrow(),
            Cells.quote(label) + " does not say which dose it is. Give its number, as in ",
            table.setting("map", label + "=1"),
            " for a first dose, or leave it out with ",
            table.setting("skip", label),
            "."));
    return dose <= longest ? dose - 1 : UNKNOWN;
  }

  private static Optional<Integer> number(String label) {
    String key = Cells.key(label.replaceFirst("[.,]0+$", "")).replaceAll("dose|dosis", "");
    Matcher numbered = NUMBERED.matcher(key);
    if (numbered.matches()) {
      return Optional.of(Integer.valueOf(numbered.group(1))).filter(dose -> dose > 0);
    }
    return IntStream.range(0, WORDS.size())
        .filter(i -> key.matches(WORDS.get(i)))
        .mapToObj(i -> i + 1)
        .findFirst();
  }
}
